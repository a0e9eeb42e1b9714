"""Digests of a build's inputs. They hold no path or time, so that equal inputs give equal keys on any machine."""

import hashlib
from collections.abc import Collection
from dataclasses import fields, is_dataclass
from functools import cache, cached_property
from importlib.metadata import version
from operator import attrgetter

from tariff_pub.bundled import bundled
from tariff_pub.doctree.text import Run
from tariff_pub.library.digests import digest, folder_digest, folder_digests, source_digest
from tariff_pub.library.library import Library
from tariff_pub.library.seal.register import REGISTER_FILE
from tariff_pub.model.book import EditionEntry

_RENDERERS = ("reportlab", "python-docx", "openpyxl", "mkdocs", "mkdocs-material", "markdown-it-py", "babel")
_SCALARS, _SEQUENCES = {str, int, bool, type(None)}, (tuple, list)
_RUN_FIELDS = attrgetter(*(each.name for each in fields(Run)))


def tree_digest(tree: object) -> str:
    """Of records, tuples and scalars. Fields that take no part in comparing, such as sources, are left out."""
    return digest(repr(_bare(tree)))


def _bare(node: object) -> object:
    """The tree in Python's own types, which are quick to print. A record becomes its name and a list of its fields."""
    if type(node) is Run:  # most of a document, and it holds only scalars
        return _RUN_FIELDS(node)
    if isinstance(node, _SEQUENCES):
        return [each if type(each) in _SCALARS else _bare(each) for each in node]
    if names := _compared_fields(type(node)):  # type: ignore[arg-type]
        return type(node).__name__, _bare([getattr(node, name) for name in names])
    return node


@cache
def _compared_fields(kind: type) -> tuple[str, ...]:
    return tuple(each.name for each in fields(kind) if each.compare) if is_dataclass(kind) else ()


def content_digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]


class Fingerprints:
    def __init__(self, library: Library) -> None:
        self.library = library
        self._files: dict[str, dict[str, str]] = {}
        self._folders: dict[str, dict[str, str]] = {}

    @cached_property
    def tools(self) -> str:
        """The program, the libraries that render for it, and the templates: the bundled ones and the user's."""
        root = self.library.root
        beside = root.resolve().parent if root.name in ("", "..") else root.parent
        folders = bundled("templates"), bundled("site"), beside / "templates"
        return digest(source_digest(), *map(version, _RENDERERS), *map(folder_digest, folders))

    def salted(self, key: str) -> str:
        return digest(self.tools, key)

    def book(self, book: str) -> str:
        """Every file of the book."""
        return digest(book, *(f"{name}={value}" for name, value in self._book_files(book).items()))

    def edition(self, book: str, entry: EditionEntry) -> str:
        """The files of this edition and of those before it, and the book's own."""
        entries = self.library.book(book).editions
        return self.editions(book, entries[: entries.index(entry) + 1])

    def editions(self, book: str, entries: Collection[EditionEntry]) -> str:
        """The files of these editions alone, and the book's own."""
        if book not in self._folders:
            groups: dict[str, list[str]] = {"": [book], **{each.name: [] for each in self.library.book(book).editions}}
            for name, value in self._book_files(book).items():
                folder = name.partition("/")[0]
                if folder not in ("methods", "adjustments", REGISTER_FILE):
                    groups[folder if folder in groups else ""].append(f"{name}={value}")
            self._folders[book] = {name: digest(*files) for name, files in groups.items()}
        return digest(*(self._folders[book][name] for name in ("", *(each.name for each in entries))))

    def _book_files(self, book: str) -> dict[str, str]:
        if book not in self._files:
            self._files[book] = folder_digests(self.library.root / book)
        return self._files[book]
