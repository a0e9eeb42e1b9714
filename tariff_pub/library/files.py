"""A book's files, each read from the disk once, so that its digest is always of the bytes that were parsed."""

import hashlib
import re
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.intake.files import inside, read_bytes
from tariff_pub.intake.limits import DOCUMENT_BYTES, TEXT_BYTES, YAML_BYTES
from tariff_pub.intake.values.text import decode
from tariff_pub.intake.values.words import read_id
from tariff_pub.library.digests import digest, files_under
from tariff_pub.library.log import FaultLog
from tariff_pub.model.document import DocumentKind

BOOK_FILE = "book.yaml"
EDITION_FILE = "edition.yaml"
SEAL_FILE = "seal.json"
SHEETS_FILE = "sheets.json"
WITHDRAWN_FOLDER = "withdrawn"  # of filings that were taken back
TAX_FOLDER = "taxes"
FOLDERS: dict[str, DocumentKind] = {"terms": "terms", "schedules": "schedule", "riders": "rider", "clauses": "clauses"}
RESERVED_DOCUMENTS = ("edition", "book")  # prose uses these names
_PICTURES = (".png", ".jpg", ".jpeg", ".gif")


class DocumentFiles(NamedTuple):
    """The documents in an edition's folder, by id, and the faults of files there that cannot be one."""

    paths: dict[str, Path]
    log: FaultLog


class BookFiles:
    """Lists and reads the files of one book as they are first asked for, and sees no later edit."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._contents: dict[Path, bytes | TariffError] = {}
        self._documents: dict[str, DocumentFiles] = {}

    def content(self, path: Path) -> bytes:
        """The file's bytes. One that is missing or too large raises the same error each time."""
        if isinstance(found := self._read(path), TariffError):
            raise TariffError(found.faults)
        return found

    def exists(self, path: Path) -> bool:
        """Whether there is such a file, even one that cannot be read."""
        return isinstance(self._contents.get(path), bytes) or path.exists()

    def text(self, path: Path) -> str:
        """The file's text, in whichever encoding it was saved."""
        return decode(self.content(path), str(path))

    def key(self, path: Path) -> str:
        """A digest of the file's path, which its records hold, and of its content or the reason why it has none."""
        found = self._read(path)
        return digest(str(path), *(("unread", str(found)) if isinstance(found, TariffError) else (found,)))

    @cached_property
    def book_key(self) -> str:
        """A digest of what holds across the editions."""
        return digest(self.key(self.folder / BOOK_FILE), self.tax_tables_key)

    @cached_property
    def tax_tables_key(self) -> str:
        """A digest of the tables of taxes, as they were when this was first asked for."""
        return digest(*(self.key(self.folder / TAX_FOLDER / name) for name in files_under(self.folder / TAX_FOLDER)))

    @cached_property
    def edition_folders(self) -> list[Path]:
        """A dated folder, or one that holds documents, counts even with no edition.yaml, so that it is not missed."""
        return [
            folder
            for folder in sorted(self.folder.iterdir())
            if not folder.name.startswith(".")
            and (
                (re.match(r"\d{4}-\d\d-\d\d", folder.name) and folder.is_dir())
                or any((folder / name).exists() for name in (EDITION_FILE, *FOLDERS))
            )
        ]

    def documents(self, edition: str) -> DocumentFiles:
        """Those in the folder of that name."""
        if edition not in self._documents:
            self._documents[edition] = _document_files(self.folder / edition)
        return self._documents[edition]

    def edition_key(self, edition: str) -> str:
        """A digest of what the folder of that name adds to the editions before it."""
        paths, log = self.documents(edition)
        files = (self.folder / edition / EDITION_FILE, *paths.values())
        return digest(*map(self.key, files), *map(str, log.faults))

    @cached_property
    def pictures(self) -> dict[str, str]:
        """The `picture_digest` of each file in the book that has a picture's name, by its path from the book."""
        return {name: self.picture_digest(name) for name in files_under(self.folder, _PICTURES)}

    def picture_digest(self, name: str) -> str:
        """As a seal records it. It is empty for a picture that cannot be read."""
        try:
            return hashlib.sha256(read_bytes(inside(self.folder, name), DOCUMENT_BYTES)).hexdigest()
        except TariffError:
            return ""

    def _read(self, path: Path) -> bytes | TariffError:
        if path not in self._contents:
            is_yaml = path.suffix.lower() in (".yaml", ".yml")
            limit = YAML_BYTES if is_yaml else DOCUMENT_BYTES if path.name == SHEETS_FILE else TEXT_BYTES
            try:
                self._contents[path] = read_bytes(path, limit)
            except TariffError as error:
                self._contents[path] = error
        return self._contents[path]


def _document_files(folder: Path) -> DocumentFiles:
    paths: dict[str, Path] = {}
    log, library = FaultLog(), folder.parent.parent
    confined: set[Path] = set()  # folders known to lie in the library; following links is slow
    for path in sorted(folder.glob("*/*"), key=str):
        if path.name[0] in ".~" or not re.search(r"\.ya?ml(\.txt)?$", path.name, re.IGNORECASE):
            continue
        with log.catching(Source(str(path))):
            if path.parent.name.lower() not in FOLDERS:
                remedy = suggest(path.parent.name, FOLDERS)
                raise TariffError(f"documents are not read from {path.parent.name}/. {remedy}")
            if path.suffix.lower() == ".txt":
                raise TariffError("this file's name ends in .txt, so it is not read. Rename it to end in .yaml.")
            if path.parent not in confined or path.is_symlink():
                inside(library, path.relative_to(library).as_posix())
            if not path.is_symlink():
                confined.add(path.parent)
            name = read_id(path.stem.lower())
            if name in RESERVED_DOCUMENTS or name in paths:
                raise TariffError(f"the id {name} is already taken. Rename this file.")
            paths[name] = path
    return DocumentFiles(paths, log)
