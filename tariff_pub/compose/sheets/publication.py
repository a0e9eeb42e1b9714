"""Sheets as a publication: the whole book, one document or what a filing revises, clean or marked."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from tariff_pub.compose.handbook.marks import SHEETS, with_marks
from tariff_pub.compose.issued import issued
from tariff_pub.compose.redline.marking import mark_blocks, mark_whole
from tariff_pub.compose.sheets.book_sheets import BookSheets
from tariff_pub.compose.sheets.gaps import with_gaps
from tariff_pub.compose.sheets.page import SheetText, frame_of, text_of
from tariff_pub.compose.sheets.pieces import blocks_of, pieces_of
from tariff_pub.doctree.blocks import Block, Heading
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import text
from tariff_pub.errors import TariffError
from tariff_pub.model.edition import Edition
from tariff_pub.model.sheets import Sheet, SheetRecord


def compose_sheets(
    sheets: BookSheets,
    edition: Edition,
    *,
    document: str | None = None,
    since: Edition | None = None,
    changed_only: bool = False,
    marked: bool = True,
) -> Publication:
    """The sheets in force, each a page, with the margin symbols that it was filed with.

    With `since`, those that have been revised are `marked` against the sheets that were in force then.
    """
    record = sheets.record(edition.entry)
    earlier = sheets.record(since.entry) if since else None
    revised = {each.identity for each in record.since(earlier)}
    chosen = list(record.sheets)
    if document:
        places = {each.place for each in earlier.sheets if each.document == document} if earlier else set()
        chosen = [each for each in chosen if each.document == document or each.place in places]
    if changed_only:
        chosen = [each for each in chosen if each.identity in revised]
    if not chosen:
        raise TariffError(f"no sheet has been revised between {since} and {edition}, so there is nothing to write.")
    parts = sheet_parts(sheets, record, chosen, earlier if marked else None)
    title = edition.documents[document].heading if document and document in edition.documents else edition.book.title
    publication = with_marks(issued(edition, title, parts, sheets.templates, ""), edition, SHEETS, ())
    if since and marked:
        return replace(publication, title=f"{publication.title}, marked against {since.entry.order}")
    return publication


def sheet_parts(
    sheets: BookSheets, record: SheetRecord, chosen: Iterable[Sheet], against: SheetRecord | None
) -> list[Part]:
    """A page for each sheet. Only one that an unapproved order issues has a watermark."""
    statuses = {entry.order: entry.status for entry in sheets.book.editions}
    revised = {each.identity for each in record.since(against)} if against else set()
    parts, opened = [], set()
    for sheet in chosen:
        blocks = text_of(sheet).printed
        if against and sheet.identity in revised:
            blocks = _marked(_replaced(sheet, record, against), text_of(sheet), sheets.scheme.symbols["new"][0])
        fixed = replace(frame_of(sheet), watermark=sheets.templates.watermark(statuses.get(sheet.order, "approved")))
        key = "" if sheet.document in opened or sheet.reserved else sheet.document
        opened.add(key)
        bookmark = Heading(text(sheet.label))
        parts.append(Part(blocks, key, fixed=fixed, bookmarks=(bookmark,), source=sheets.book.source))
    return parts


def _replaced(sheet: Sheet, record: SheetRecord, earlier: SheetRecord) -> list[Sheet]:
    """The sheet that stood in its place, and any others that it cancels."""
    standing = {each.place for each in record.sheets}
    cancelled = {each.number for each in sheet.cancels}
    return [
        each
        for each in earlier.sheets
        if each.place == sheet.place or (each.number in cancelled and each.place not in standing)
    ]


def _marked(replaced: Sequence[Sheet], new: SheetText, new_symbol: str) -> tuple[Block, ...]:
    """Only the document's own text is compared. The new text keeps its symbols, and the old gives up its own."""
    old = [
        block
        for sheet in replaced
        for block in blocks_of(piece.with_element(symbol="") for piece in pieces_of(text_of(sheet).body))
    ]
    lead = new.lead if new.blocks else tuple(mark_whole(block, "inserted") for block in new.lead)
    # What the margin calls new is not shown as an edit of something that it happens to resemble.
    body = blocks_of(
        replace(piece, element=mark_whole(piece.element, "inserted")) if piece.element.symbol == new_symbol else piece
        for piece in pieces_of(new.body)
    )
    return (*lead, *with_gaps(mark_blocks(old, body), new.gaps), *new.notes)
