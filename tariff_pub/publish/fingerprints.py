"""Digests of a build's inputs. They hold no path or time, so that equal inputs give equal keys on any machine."""

import hashlib
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from functools import cache, cached_property
from importlib.metadata import version
from pathlib import Path

from tariff_pub.bundled import bundled
from tariff_pub.library.library import Library
from tariff_pub.library.seal.seals import SEAL_FILE
from tariff_pub.model.book import EditionEntry

_RENDERERS = ("reportlab", "python-docx", "openpyxl", "mkdocs", "mkdocs-material", "markdown-it-py")


def digest(*parts: str | bytes) -> str:
    hasher = hashlib.sha256()
    for part in parts:
        content = part if isinstance(part, bytes) else part.encode("utf-8", "surrogatepass")
        hasher.update(b"%d:%b" % (len(content), content))
    return hasher.hexdigest()[:32]


def tree_digest(tree: object) -> str:
    """Of records, tuples and scalars. Fields that take no part in comparing, such as sources, are left out."""
    parts: list[str] = []

    def visit(node: object) -> None:
        if isinstance(node, tuple | list):
            parts.append(f"[{len(node)}")
            for each in node:
                visit(each)
        elif names := _compared_fields(type(node)):  # type: ignore[arg-type]
            parts.append(type(node).__name__)
            for name in names:
                visit(getattr(node, name))
        else:
            parts.append(repr(node))

    visit(tree)
    return digest("\n".join(parts))


@cache
def _compared_fields(kind: type) -> tuple[str, ...]:
    return tuple(each.name for each in fields(kind) if each.compare) if is_dataclass(kind) else ()


def content_digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]


def file_digest(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()[:32]


class Fingerprints:
    def __init__(self, library: Library) -> None:
        self.library = library
        self._files: dict[str, dict[str, str]] = {}
        self._editions: dict[str, dict[str, str]] = {}

    @cached_property
    def tools(self) -> str:
        """The program, the libraries that render for it, and the templates: the bundled ones and the user's."""
        package, root = Path(__file__).parents[1], self.library.root
        beside = root.resolve().parent if root.name in ("", "..") else root.parent
        folders = [_files(package, "*.py"), *map(_files, (bundled("templates"), bundled("site"), beside / "templates"))]
        return digest(
            *map(version, _RENDERERS), *(digest(*(f"{name}={value}" for name, value in each)) for each in folders)
        )

    def salted(self, key: str) -> str:
        return digest(self.tools, key)

    def book(self, book: str) -> str:
        """Every file of the book."""
        return digest(book, *(f"{name}={value}" for name, value in self._book_files(book).items()))

    def edition(self, book: str, entry: EditionEntry) -> str:
        """The files of this edition and of those before it, and the book's own. Seals are left out."""
        if book not in self._editions:
            entries = self.library.book(book).editions
            groups: dict[str, list[str]] = {"": [book], **{each.name: [] for each in entries}}
            for name, value in self._book_files(book).items():
                folder = name.partition("/")[0]
                if folder not in ("methods", "adjustments") and name != f"{folder}/{SEAL_FILE}":
                    groups[folder if folder in groups else ""].append(f"{name}={value}")
            running, self._editions[book] = digest(*groups[""]), {}
            for each in entries:
                running = self._editions[book][each.name] = digest(running, *groups[each.name])
        return self._editions[book][entry.name]

    def _book_files(self, book: str) -> dict[str, str]:
        if book not in self._files:
            self._files[book] = dict(_files(self.library.root / book))
        return self._files[book]


def _files(folder: Path, pattern: str = "*") -> Iterator[tuple[str, str]]:
    """Hidden files, and the lock files of Word and Excel, are no input."""
    named = sorted((path.relative_to(folder).as_posix(), path) for path in folder.rglob(pattern))
    return ((name, file_digest(path)) for name, path in named if path.name[0] not in ".~" and path.is_file())
