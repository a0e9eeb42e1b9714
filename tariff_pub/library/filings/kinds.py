"""The kinds of item that an outline may hold, each with its own keys. compose/filings/items.py prints them."""

from typing import Annotated, Any

from pydantic import WithJsonSchema

from tariff_pub.library.schema.fields import NO_ITEMS, Count, Day, Flag, Id, OneOrMore, Schema, Words


class ItemKeys(Schema):
    """What any entry of the outline may have."""

    kind: Words = ""
    id: Id = ""
    title: Words = ""
    place: Words = ""
    updated: Day | None = None


class GroupKeys(ItemKeys):
    """Items that share a place, such as the schedules of one tab."""

    items: list[Annotated[Any, WithJsonSchema({"type": "object"})]]


class BookItemKeys(ItemKeys):
    """An item drawn from one book, which need not be named if the filing has no other."""

    book: Words = ""


class DocumentKeys(ItemKeys):
    """A written document, in Markdown. A letter has the logo in place of a title."""

    file: Words
    letter: Flag = False


class ListKeys(ItemKeys):
    """The exhibit list."""


class WorksheetKeys(BookItemKeys):
    """Worksheets of the book's adjustment."""

    sheets: OneOrMore[Id]


class ResultKeys(BookItemKeys):
    """The adjustment's rates that follow by formula or are stated, and its reconciliation."""


class RevenueKeys(BookItemKeys):
    """Two lines of a worksheet, set side by side with their difference for each of its columns."""

    sheet: Id
    old: Id
    new: Id


class ChangesKeys(BookItemKeys):
    """The summary of changes."""


class BillsKeys(ItemKeys):
    """Bill comparisons. Each customer is named as book.customer, or by its id if the filing has one book."""

    customers: OneOrMore[Words]
    layout: Id = ""
    without: OneOrMore[Words] = NO_ITEMS
    across: Count = 2


class ChartLineKeys(Schema):
    """A worksheet's line by month, or a rate in each edition. `then` is a last point, on the effective date."""

    label: Words
    months: Words = ""
    editions: Words = ""
    then: Words = ""


class ChartKeys(ItemKeys):
    """Figures over time."""

    lines: list[ChartLineKeys]


class HandbookKeys(BookItemKeys):
    """The new handbook, or some of its documents."""

    documents: OneOrMore[Id] = NO_ITEMS


class RedlineKeys(BookItemKeys):
    """The documents that changed, or those named, marked against the old edition."""

    documents: OneOrMore[Id] = NO_ITEMS


class SheetKeys(BookItemKeys):
    """The numbered sheets that the new edition revises, clean or `marked` against those that they cancel."""

    marked: Flag = False


class AdviceKeys(BookItemKeys):
    """The letter that lists the revised sheets, and what they change."""

    id: Id = "advice_letter"


class PdfKeys(ItemKeys):
    """A PDF made elsewhere."""

    file: Words


# By the word after `kind:`: the keys, and the title of an item that is given none.
KINDS: dict[str, tuple[type[ItemKeys], str]] = {
    "document": (DocumentKeys, ""),
    "list": (ListKeys, "Exhibit list"),
    "worksheets": (WorksheetKeys, ""),
    "results": (ResultKeys, "Rates that follow, and reconciliation"),
    "revenue": (RevenueKeys, "Revenue comparison"),
    "changes": (ChangesKeys, "Summary of changes"),
    "bills": (BillsKeys, "Annual bill comparisons"),
    "chart": (ChartKeys, ""),
    "handbook": (HandbookKeys, "Rate handbook"),
    "redline": (RedlineKeys, "Rate handbook, with changes marked"),
    "sheets": (SheetKeys, "Revised sheets"),
    "advice": (AdviceKeys, "Advice letter"),
    "pdf": (PdfKeys, ""),
}
