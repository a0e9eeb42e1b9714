"""Reads and writes whole files with plain messages, and keeps paths inside their folder."""

import os
import re
import stat
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PureWindowsPath
from typing import BinaryIO

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.limits import in_words

_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_NAME_CHARACTERS = 80


@contextmanager
def reading(path: Path, limit: int | None) -> Iterator[BinaryIO]:
    """Opens an ordinary file of at most `limit` bytes."""
    source = Source(str(path))
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise TariffError("this is a folder. Name a file.", source)
        if not stat.S_ISREG(status.st_mode):
            raise TariffError("this is not an ordinary file. Save the data to a file and name that.", source)
        if limit is not None and status.st_size > limit:
            raise TariffError(f"the file is larger than the limit of {in_words(limit)}. Split it up.", source)
        stream = path.open("rb")
    except (FileNotFoundError, NotADirectoryError):
        raise TariffError("there is no such file. Check the name and the folder.", source) from None
    except PermissionError:
        raise TariffError("the file cannot be read. If it is open in Word or Excel, close it.", source) from None
    except (OSError, ValueError) as error:
        raise TariffError(f"the file cannot be read: {_reason(error)}.", source) from None
    with stream:
        yield stream


def read_bytes(path: Path, limit: int) -> bytes:
    with reading(path, limit) as stream:
        return stream.read()


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a scratch path to write, which takes the place of `path` only if the block ends well."""
    scratch = path.parent / f".{os.urandom(6).hex()}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        with suppress(OSError):  # a file that others may edit stays so
            scratch.chmod(stat.S_IMODE(path.stat().st_mode))
        scratch.replace(path)
    except OSError as error:
        raise unwritable(path, error) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_file(path: Path, content: bytes) -> None:
    """Writes the whole file or leaves the old one as it was."""
    with replacing(path) as scratch:
        scratch.write_bytes(content)


def unwritable(path: Path, error: OSError) -> TariffError:
    """The plain message for a failure to write `path`."""
    if isinstance(error, PermissionError):
        message = "this cannot be written. If it is open in Word, Excel or a PDF reader, close it and try again."
        message += " Otherwise check that you may write to the folder."
    elif isinstance(error, IsADirectoryError):
        message = "this is a folder. Name a file."
    elif isinstance(error, FileExistsError | NotADirectoryError):
        message = "this cannot be written, because a file stands where a folder is needed. Choose another place."
    else:
        message = f"this cannot be written: {_reason(error)}."
    return TariffError(message, Source(str(path)))


def inside(root: Path, relative: str) -> Path:
    """`root / relative`, provided that it stays within `root` once links are followed."""
    path = root / relative.replace("\\", "/")
    try:
        stays = not PureWindowsPath(relative).anchor and path.resolve().is_relative_to(root.resolve())
    except (OSError, RuntimeError, ValueError):  # a loop of links, or a character that no path may hold
        stays = False
    if not stays:
        raise TariffError(
            f"{relative} leads outside {root}. Keep the file in that folder and give its path from there."
        )
    return path


def safe_name(text: str) -> str:
    """One file name, valid on every system, that resembles `text`. Different texts may give the same name."""
    unaccented = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    name = re.sub(r"[^\w.-]+|\.{2,}", "-", unaccented, flags=re.ASCII)
    name = re.sub(r"-+", "-", name)[:_NAME_CHARACTERS].strip(".-") or "unnamed"
    return f"_{name}" if _WINDOWS_DEVICES.match(name) else name


def _reason(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()
