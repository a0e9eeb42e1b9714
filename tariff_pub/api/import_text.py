"""Drafts documents from an existing handbook or schedule."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from tariff_pub.api.arguments import Day, FilePath, as_day
from tariff_pub.compose.templates import Templates
from tariff_pub.errors import TariffError, UsageError
from tariff_pub.importers.handbook import particulars
from tariff_pub.importers.handbook.drafts import Drafted, Drafts, doubt_points, draft_documents, new_book_text
from tariff_pub.importers.handbook.review import ImportedPrice
from tariff_pub.importers.handbook.review_page import ImportFacts, review_page
from tariff_pub.importers.handbook.revisions import sheets_in_force
from tariff_pub.importers.names import make_id
from tariff_pub.intake.documents.reader import read_document
from tariff_pub.intake.files import write_file
from tariff_pub.library.files import EDITION_FILE
from tariff_pub.library.library import Library
from tariff_pub.library.write.draft import checked_order, edition_text, edition_to_amend, open_edition
from tariff_pub.library.write.staging import put_in_place, try_out
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.document import Document, all_sections
from tariff_pub.writers.formats import render, suffix_of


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
    """What was drafted from an existing handbook. `review` lists what needs a person.

    `prices` are all that the file prints, doubtful ones first. `review_page` is the file that sets both out.
    """

    book: str
    effective: date
    order: str
    documents: tuple[ImportedDocument, ...]
    review: tuple[str, ...]
    prices: tuple[ImportedPrice, ...] = ()
    review_page: Path | None = None


def import_text(
    library: Library,
    file: FilePath,
    *,
    book: str | None = None,
    effective: Day | None = None,
    order: str | None = None,
    code: str | None = None,
    overwrite: bool = False,
    review: FilePath | None = None,
) -> ImportedText:
    """Writes a draft edition, or adds to the draft of that date. Open the library again to see it.

    The review is written to `review`, in the format that its name asks for, or else as HTML in the draft's folder.
    """
    if review is not None:
        suffix_of(Path(review))
    effective = None if effective is None else as_day(effective)
    extract, points = sheets_in_force(read_document(Path(file)), effective)
    texts = particulars.statements([each for each in extract.passages if each.role != "superseded"])
    folder = _book_folder(library, book, Path(file))
    existing = library.book(folder.name) if (folder / "book.yaml").exists() else None
    superseded = {each.place for each in extract.passages if each.role == "superseded"}
    unread = ((place, what) for place, what in extract.unread if place not in superseded)
    points += [f"{extract.where(place).capitalize()} holds {what}, which was not read." for place, what in unread]

    day = effective or particulars.effective_date(extract.passages) or _open_date(existing)
    if day is None:
        day = date.today()
        points.append("The text gives no effective date, so today's is used. Correct it, and the folder's name.")
    elif effective is None:
        points.append(f"{EDITION_FILE}: the effective date is taken to be {day}. Confirm it, and the order.")
    drafts = draft_documents(extract, existing, day, code and code.strip())
    drafted = drafts.documents
    points += _book_points(drafts, existing)
    files = {} if existing else {"book.yaml": new_book_text(drafts, particulars.issuer_named(texts) or folder.name)}
    entry = open_edition(existing, day) if existing else None
    if entry is None:
        name, order = str(day), checked_order(order or _order(texts, existing, day, points))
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
    facts = ImportFacts(Path(file).name, folder.name, day, order, tuple(dict.fromkeys(points)))
    page = folder / name / f"review-{make_id(Path(file).stem, prefix='of')}.html" if review is None else Path(review)
    page_content = render(review_page(facts, drafted, Templates(library.root)), page)
    if review is None:
        contents[f"{name}/{page.name}"] = page_content
    else:
        write_file(page, page_content)
    put_in_place(folder, contents)

    documents = tuple(
        ImportedDocument(key, each.title, folder / path, len(list(all_sections(each.sections))), len(each.charges))
        for key, path in paths.items()
        for each in [edition.documents[key]]
    )
    points += [
        f"{each.id}: {point}" for each in drafted for point in (*each.needs, *doubt_points(each.prices), *each.points)
    ]
    prices = sorted((price for each in drafted for price in each.prices), key=lambda price: not price.doubts)
    return ImportedText(folder.name, day, order, documents, tuple(dict.fromkeys(points)), tuple(prices), page)


def _book_points(drafts: Drafts, existing: Book | None) -> Iterator[str]:
    if existing is None:
        yield "book.yaml: check the title, issuer and currency, and add the tax and the typical customers."
        if "currency" in drafts.assumed:
            yield f"book.yaml: the text does not name its currency, so {drafts.currency} is assumed."
        if "volume_unit" in drafts.assumed:
            yield f"book.yaml: the text names no measure of gas, so {drafts.volume_unit} is assumed."
    if all(each.folder != "schedules" for each in drafts.documents):
        yield "No schedule was found, so this file gives no bill. Import the schedules, or give --code if it is one."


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
