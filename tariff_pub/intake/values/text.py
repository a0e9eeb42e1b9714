"""Text files in whichever encoding and line ends they were saved with."""

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.files import read_bytes
from tariff_pub.intake.limits import MB

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODECS_AFTER_MARKS = {
    "\ufeff".encode(codec): codec for codec in ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be")
}
_BY_ZERO_BYTES: dict[tuple[bool, ...], str] = {
    (False, True, True, True): "utf-32-le",
    (True, True, True, False): "utf-32-be",
    (False, True, False, True): "utf-16-le",
    (True, False, True, False): "utf-16-be",
}
_BINARY_SIGNATURES = (b"PK\x03\x04", b"%PDF-", b"\xd0\xcf\x11\xe0", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")
_UTF8_SEQUENCE = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]")
_REMEDY = "Save it again as plain text in UTF-8."


def read_text(path: Path, limit: int) -> str:
    """The file's text in composed form (NFC), with `\\n` line ends and no byte-order mark."""
    return decode(read_bytes(path, limit), str(path))


def decode(content: bytes, file: str, encoding: str | None = None) -> str:
    """Like `read_text`, for bytes already read from `file`."""
    encoding = encoding or sniff_encoding(io.BytesIO(content), file)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        raise damaged(Source(file, error.object[: error.start].decode(encoding, "replace").count("\n") + 1)) from None
    if "\0" in text:
        raise _not_text(file)
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text)


def sniff_encoding(stream: BinaryIO, file: str) -> str:
    """The codec for a file of any size. The codec named drops a byte-order mark."""
    head = stream.read(4096)
    if head.startswith(_BINARY_SIGNATURES):
        raise _not_text(file)
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if b"\0" in head:
        zeros = tuple(head[place::4].count(0) * 2 > len(head[place::4]) for place in range(4))
        if zeros not in _BY_ZERO_BYTES:
            raise _not_text(file)
        return _BY_ZERO_BYTES[zeros]
    if _is_utf8(stream):
        return "utf-8"
    # A file in two encodings is refused as UTF-8; read as Windows-1252 it would be garbled in silence.
    return "utf-8" if any(map(_UTF8_SEQUENCE.search, _chunks(stream))) else "cp1252"


def saved_as(content: bytes, file: str) -> tuple[bytes, str]:
    """A text file's byte-order mark, if it has one, and the codec of what follows: all it takes to save it alike."""
    for mark, codec in _CODECS_AFTER_MARKS.items():
        if content.startswith(mark):
            return mark, codec
    return b"", sniff_encoding(io.BytesIO(content), file)


def damaged(source: Source) -> TariffError:
    return TariffError(f"the text is damaged or mixes two encodings. Retype its special signs. {_REMEDY}", source)


def _not_text(file: str) -> TariffError:
    return TariffError(f"this is not a text file. {_REMEDY}", Source(file))


def _is_utf8(stream: BinaryIO) -> bool:
    try:
        for _ in codecs.iterdecode(_chunks(stream), "utf-8"):
            pass
    except UnicodeDecodeError:
        return False
    return True


def _chunks(stream: BinaryIO) -> Iterator[bytes]:
    stream.seek(0)
    return iter(lambda: stream.read(MB), b"")
