"""Starts a project: a library, and the files that help an editor with it."""

from pathlib import Path

from tariff_pub.api.arguments import FilePath
from tariff_pub.bundled import bundled
from tariff_pub.errors import Source, TariffError
from tariff_pub.library.schema.editors import editor_files
from tariff_pub.library.write.staging import put_in_place

_LIBRARY = "tariffs"


def init(folder: FilePath, *, sample: bool = False) -> Path:
    """Writes a starter library, or a copy of the sample one, and returns its folder. No existing file is changed."""
    project = Path(folder)
    library = project / _LIBRARY
    if library.is_file() or (library.is_dir() and any(library.glob("[!.]*"))):
        raise TariffError("this already exists, and is left as it is. Name another folder.", Source(str(library)))
    original = bundled("tariffs") if sample else bundled("templates") / "starter"
    files = {
        f"{_LIBRARY}/{path.relative_to(original).as_posix()}": path.read_bytes()
        for path in sorted(original.rglob("*"))
        if path.is_file()
    }
    helpers = editor_files(_LIBRARY) | {".gitignore": b"build/\n~$*\n"}
    put_in_place(project, files | {name: content for name, content in helpers.items() if not (project / name).exists()})
    return library
