"""Drafts documents from an existing handbook or schedule."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from tariff_pub.api.arguments import Day, FilePath, as_day
from tariff_pub.errors import TariffError, UsageError
from tariff_pub.importers.handbook import particulars
from tariff_pub.importers.handbook.drafts import Drafted, draft_documents, new_book_text
from tariff_pub.importers.names import make_id
from tariff_pub.intake.documents.reader import read_document
from tariff_pub.library.files import EDITION_FILE
from tariff_pub.library.library import Library
from tariff_pub.library.write.draft import checked_order, edition_text, edition_to_amend, open_edition
from tariff_pub.library.write.staging import put_in_place, try_out
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.document import Document, all_sections


@dataclass(frozen=True, slots=True)
class ImportedDocument:
    """One drafted file, with how many sections and charges it has."""

    id: str
    title: str
    file: Path
    sections: int
    charges: int


@dataclass(frozen=True, slots=True)
class ImportedText:
    """What was drafted from an existing handbook. `review` lists what needs a person."""

    book: str
    effective: date
    order: str
    documents: tuple[ImportedDocument, ...]
    review: tuple[str, ...]


def import_text(
    library: Library,
    file: FilePath,
    *,
    book: str | None = None,
    effective: Day | None = None,
    order: str | None = None,
    code: str | None = None,
    overwrite: bool = False,
) -> ImportedText:
    """Writes a draft edition, or adds to the draft of that date. Open the library again to see it."""
    extract, effective = read_document(Path(file)), None if effective is None else as_day(effective)
    texts = particulars.statements(extract.passages)
    folder = _book_folder(library, book, Path(file))
    existing = library.book(folder.name) if (folder / "book.yaml").exists() else None
    unit = existing.volume_unit if existing else particulars.volume_unit(texts)
    drafted = draft_documents(extract, existing, unit, code and code.strip())
    review = [
        f"{extract.where(place).capitalize()} holds {what}, which was not read." for place, what in extract.unread
    ]

    day = effective or particulars.effective_date(texts) or _open_date(existing)
    if day is None:
        day = date.today()
        review.append("The text gives no effective date, so today's is used. Correct it, and the folder's name.")
    elif effective is None:
        review.append(f"{EDITION_FILE}: the effective date is taken to be {day}. Confirm it, and the order.")
    if existing is None:
        review.append("book.yaml: check the title, issuer and currency, and add the tax and the typical customers.")
    files = (
        {} if existing else {"book.yaml": new_book_text(drafted, particulars.issuer_named(texts) or folder.name, unit)}
    )
    entry = open_edition(existing, day) if existing else None
    if entry is None:
        name, order = str(day), checked_order(order or _order(texts, existing, day, review))
        earlier = existing and any(each.effective < day for each in existing.editions)
        entry = edition_to_amend(existing, day) if existing and earlier else None
        files[f"{name}/{EDITION_FILE}"] = edition_text(order, day, entry)
    elif order and order != entry.order:
        raise TariffError(f"the draft of {day} has the order {entry.order}. Leave --order out.", entry.source)
    else:
        name, order = entry.name, entry.order
    standing = library.edition(folder.name, entry).documents if entry else {}
    paths = {each.id: _path(each, folder / name, standing.get(each.id), overwrite) for each in drafted}
    contents = {key: text.encode() for key, text in (files | {paths[each.id]: each.text for each in drafted}).items()}
    edition = try_out(folder, contents, order)
    put_in_place(folder, contents)

    documents = tuple(
        ImportedDocument(key, each.title, folder / path, len(list(all_sections(each.sections))), len(each.charges))
        for key, path in paths.items()
        for each in [edition.documents[key]]
    )
    review += [f"{each.id}: {point}" for each in drafted for point in each.points]
    return ImportedText(folder.name, day, order, documents, tuple(dict.fromkeys(review)))


def _book_folder(library: Library, book: str | None, file: Path) -> Path:
    if book is None:
        return library.root / make_id(file.stem.lstrip("0123456789-_ ") or file.stem, prefix="book")
    known = [path.parent for path in library.root.glob("*/book.yaml") if path.parent.name.lower() == book.lower()]
    if not known and book != make_id(book, prefix="book"):
        raise UsageError(f"--book {book} cannot name a folder. Try {make_id(book, prefix='book')}.")
    return known[0] if known else library.root / book


def _open_date(book: Book | None) -> date | None:
    latest: EditionEntry | None = book.editions[-1] if book and book.editions else None
    return latest.effective if latest and latest.status != "approved" else None


def _order(texts: Sequence[str], book: Book | None, day: date, review: list[str]) -> str:
    named = particulars.order_named(texts)
    if named and not any(each.order.lower() == named.lower() for each in (book.editions if book else ())):
        return named
    review.append(f"{EDITION_FILE}: the text names no new order, so DRAFT-{day} stands in. Correct it.")
    return f"DRAFT-{day}"


def _path(new: Drafted, edition_folder: Path, standing: Document | None, overwrite: bool) -> str:
    """From the book's folder. `standing` is the document of that id which the draft has or would inherit."""
    if standing and not overwrite:
        raise TariffError(f"{new.id} already exists. Add --overwrite to replace it in the draft.", standing.source)
    if standing and (there := Path(standing.source.file)).is_relative_to(edition_folder):
        return there.relative_to(edition_folder.parent).as_posix()
    return f"{edition_folder.name}/{new.folder}/{new.id}.yaml"
