"""Text files in whichever encoding and line ends they were saved with."""

import codecs
import re
import unicodedata
from pathlib import Path

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.files import read_bytes

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BY_ZERO_BYTES = {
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
    encoding = encoding or sniff_encoding(content)
    if content.startswith(_BINARY_SIGNATURES):
        raise TariffError(f"this is not a text file. {_REMEDY}", Source(file))
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(encoding, "replace").count("\n") + 1
        raise TariffError(
            f"this line is damaged, or not in the encoding of the rest of the file. Retype its special signs. {_REMEDY}",
            Source(file, line),
        ) from None
    if "\0" in text:
        raise TariffError(f"this is not a text file. {_REMEDY}", Source(file))
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text)


def sniff_encoding(content: bytes) -> str:
    """The codec for a file, or for its opening bytes. The codec named drops a byte-order mark."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:4096]
    if b"\0" in head:
        zeros = tuple(head[place::4].count(0) * 2 > len(head[place::4]) for place in range(4))
        return _BY_ZERO_BYTES.get(zeros, "utf-8")  # type: ignore[arg-type]
    try:
        content.decode("utf-8")
    except UnicodeDecodeError as error:
        cut_short = error.reason == "unexpected end of data" and len(content) > len(head)
        # A file in two encodings is refused as UTF-8; read as Windows-1252 it would be garbled in silence.
        if not cut_short and not _UTF8_SEQUENCE.search(content):
            return "cp1252"
    return "utf-8"
