"""Digests of files and of the program, which key the cache and a build's jobs."""

import hashlib
import os
import sys
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path

# The libraries that have a say in what a book reads as.
_READERS = ("yaml", "pydantic", "pydantic_core", "jinja2", "babel", "openpyxl", "markdown_it")


def digest(*parts: str | bytes) -> str:
    """One short text that changes if any part does, or their order."""
    hasher = hashlib.sha256()
    for part in parts:
        content = part if isinstance(part, bytes) else part.encode("utf-8", "surrogatepass")
        hasher.update(b"%d:%b" % (len(content), content))
    return hasher.hexdigest()[:32]


def file_digest(path: Path) -> str:
    """Of a file's content, whatever its size."""
    hasher = hashlib.sha256()
    with path.open("rb", buffering=0) as stream:
        while chunk := stream.read(2**16):
            hasher.update(chunk)
    return hasher.hexdigest()[:32]


def files_under(folder: Path, suffixes: tuple[str, ...] = ("",)) -> Iterator[str]:
    """The paths from `folder`, in order, of the files below it whose names end in one of `suffixes`."""
    seen: set[int] = set()
    for parent, folders, names in os.walk(folder, followlinks=True):
        # A linked folder counts, but a link may lead round in a circle.
        identity = Path(parent).stat().st_ino
        inner = [] if identity and identity in seen else folders
        folders[:] = sorted(each for each in inner if each[0] != "." and each != "__pycache__")
        seen.add(identity)
        start = parent[len(str(folder)) + 1 :].replace(os.sep, "/")
        for name in sorted(names):
            # Hidden files are no input, nor is the ~$ lock file that Word or Excel keeps beside one that is open.
            if name[0] not in ".~" and name.lower().endswith(suffixes):
                yield f"{start}/{name}" if start else name


def folder_digests(folder: Path, suffixes: tuple[str, ...] = ("",)) -> dict[str, str]:
    """The digest of each ordinary file below `folder`, by its path from there."""
    return {name: file_digest(path) for name in files_under(folder, suffixes) if (path := folder / name).is_file()}


def folder_digest(folder: Path, suffixes: tuple[str, ...] = ("",)) -> str:
    """One digest of the names and contents of the files below `folder`."""
    return digest(*(f"{name}={value}" for name, value in folder_digests(folder, suffixes).items()))


@cache
def source_digest() -> str:
    """Of this program's own code. It is the same on any machine."""
    return folder_digest(Path(__file__).parents[1], (".py",))


@cache
def program_digest() -> str:
    """Of this program as it is installed here: its code, its Python, and the libraries that it reads with."""
    return digest(source_digest(), sys.version, *map(_installed, _READERS))


def _installed(module: str) -> str:
    """Changes when a library is upgraded. Importing it, or looking up its version, would take longer than a bill."""
    spec = find_spec(module)
    if spec is None or spec.origin is None:
        return ""
    status = Path(spec.origin).stat()
    return f"{spec.origin} {status.st_size} {status.st_mtime_ns} {status.st_ino}"
