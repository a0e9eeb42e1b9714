"""Zip files whose bytes repeat on every system."""

from collections.abc import Mapping
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo


def pack(members: Mapping[str, bytes]) -> bytes:
    """Zips files by name, with no time stamp or mark of the system."""
    packed = BytesIO()
    with ZipFile(packed, "w") as archive:
        for name, content in members.items():
            entry = ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, content, ZIP_DEFLATED, 3)
    return packed.getvalue()


def unpack(packed: bytes) -> dict[str, bytes]:
    """The files of a zip, by name."""
    with ZipFile(BytesIO(packed)) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}
