"""Checks a DOCX or XLSX, which is a zip archive, before a library unpacks it."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake import limits
from tariff_pub.intake.files import reading

ZIP_SIGNATURE = b"PK\x03\x04"
OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"  # .doc and .xls, and any Office file with a password


@contextmanager
def office_file(path: Path, kind: str, unpacked_limit: int = limits.ARCHIVE_BYTES) -> Iterator[BinaryIO]:
    """Opens a `kind` ("DOCX" or "XLSX") file. Whatever a library raises over its content becomes a plain message."""
    source = Source(str(path))
    with reading(path, unpacked_limit) as stream:
        if stream.read(4) == OLD_OFFICE_SIGNATURE:
            raise TariffError(
                f"this is an older Office file, or it has a password. Save it as {kind} with no password.", source
            )
        try:
            with zipfile.ZipFile(stream) as archive:
                _check_sizes(archive.infolist(), unpacked_limit, source)
                if "mimetype" in archive.namelist():
                    raise TariffError(f"this is an OpenDocument file. Open it and save it as {kind}.", source)
            stream.seek(0)
            yield stream
        except TariffError:
            raise
        except Exception as error:  # the readers of these formats raise a dozen unrelated types
            raise TariffError(f"this is not a sound {kind} file. Open it and save it as {kind}.", source) from error


def _check_sizes(members: list[zipfile.ZipInfo], limit: int, source: Source) -> None:
    # The stated sizes can be trusted: zipfile reads no more of a member than its entry states.
    if len(members) > limits.ARCHIVE_MEMBERS:
        raise TariffError(
            f"the file holds more than the limit of {limits.ARCHIVE_MEMBERS:,} parts. Split it up.", source
        )
    unpacked = sum(member.file_size for member in members)
    if unpacked > limit:
        raise TariffError(
            f"unpacked, the file is larger than the limit of {limits.in_words(limit)}. Split it up.", source
        )
    if unpacked > max(10 * limits.MB, limits.ARCHIVE_RATIO * sum(member.compress_size for member in members)):
        raise TariffError(
            f"the file unpacks to more than the limit of {limits.ARCHIVE_RATIO} times its size."
            " Copy its content into a new file.",
            source,
        )
