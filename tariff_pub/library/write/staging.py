"""Tries new files out on a copy of their book, and then puts them in place so that none is seen half written."""

import os
import shutil
import tempfile
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.intake.files import inside, unwritable, write_file
from tariff_pub.library.cache import Cache
from tariff_pub.library.library import Library
from tariff_pub.model.edition import Edition


def try_out(book_folder: Path, files: Mapping[str, bytes], order: str) -> Edition:
    """The edition as it would be with `files`, whose paths run from the book's folder. The book is not touched."""
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch) / book_folder.name
        if book_folder.is_dir():
            shutil.copytree(book_folder, copy, symlinks=True, ignore=shutil.ignore_patterns(".*", "~$*", "adjustments"))
        for name, content in files.items():
            write_file(inside(copy, name), content)
        library = Library(scratch)
        library.cache = Cache(None)  # nothing will be read from this folder again
        try:
            return replace(library.quiet_edition(copy.name, library.entry(copy.name, order)), key="")
        except TariffError as error:
            faults = [_moved(fault, copy, book_folder) for fault in error.faults]
            raise TariffError([*faults, Fault("Nothing was written.")]) from None


def put_in_place(folder: Path, files: Mapping[str, bytes]) -> None:
    """Writes `files`, whose paths run from `folder`. A folder that is new appears whole or not at all."""
    if not folder.exists():
        _create_whole(folder, files)
        return
    below: dict[str, dict[str, bytes]] = {}
    for name, content in files.items():
        first, _, rest = name.partition("/")
        if rest:
            below.setdefault(first, {})[rest] = content
        else:
            write_file(inside(folder, name), content)
    for first, inner in below.items():
        put_in_place(inside(folder, first), inner)


def _create_whole(folder: Path, files: Mapping[str, bytes]) -> None:
    scratch = folder.parent / f".{os.urandom(6).hex()}.part"  # a library passes over names that start with a dot
    try:
        for name, content in files.items():
            path = inside(scratch, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        scratch.rename(folder)
    except OSError as error:
        raise unwritable(folder, error) from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _moved(fault: Fault, copy: Path, original: Path) -> Fault:
    source = fault.source and Source(fault.source.file.replace(str(copy), str(original)), fault.source.line)
    return replace(fault, message=fault.message.replace(str(copy), str(original)), source=source)
