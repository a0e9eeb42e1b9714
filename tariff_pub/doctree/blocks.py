"""The blocks that fill a page."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from tariff_pub.doctree.text import Change, Run, Text, plain, text
from tariff_pub.errors import Source

ParagraphStyle = Literal["body", "lead", "note", "quote", "callout", "caption", "title", "subtitle", "headline"]
Align = Literal["left", "center", "right", "decimal"]
RowKind = Literal["body", "group", "total"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Element:
    """What every block, row and list item has.

    `change` says that the whole element came or went; its runs then carry the same mark. `symbol` stands in the
    margin. `anchor` is unique within its part. `source` is named if the element cannot be printed.
    """

    anchor: str = ""
    change: Change | None = None
    symbol: str = ""
    source: Source | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Heading(Element):
    """A title within a part. Level 0 names a division of a book, above the titles of its documents."""

    text: Text
    level: int = 1
    new_page: bool = False


@dataclass(frozen=True, slots=True)
class Paragraph(Element):
    """Running text in one of the named styles."""

    text: Text
    style: ParagraphStyle = "body"


@dataclass(frozen=True, slots=True)
class ListItem(Element):
    """A bullet, or a numbered item. One that `continues` is a further paragraph of the item before it."""

    text: Text
    depth: int = 0
    number: int | None = None
    continues: bool = False

    @property
    def lettered(self) -> bool:
        """It starts with a label of its own, such as (a) or (iv), and so needs no bullet."""
        return self.number is None and bool(re.match(r"\(([a-z]|[ivx]+|\d+)\) ", plain(self.text)))


@dataclass(frozen=True, slots=True)
class Listing(Element):
    """A list, nested by its items' depths.

    With `paragraphs`, its outer items are numbered paragraphs, whose count runs on from the last such list of the part.
    One that `resumes` takes up a list from another page, and so may open at any depth or within an item.
    """

    items: tuple[ListItem, ...]
    paragraphs: bool = False
    resumes: bool = False


@dataclass(frozen=True, slots=True)
class TableCell:
    """The text of a cell, the columns that it spans and its steps of indent. `figure` is the id of one it prints."""

    text: Text = ()
    span: int = 1
    indent: int = 0
    figure: str = field(default="", compare=False, kw_only=True)


@dataclass(frozen=True, slots=True)
class TableRow(Element):
    """A row of a table's head or body.

    Cells left out at the end are blank; the last cell of a group row reaches across them.
    """

    cells: tuple[TableCell, ...]
    kind: RowKind = "body"

    @property
    def leads(self) -> bool:
        """It only introduces the rows beneath it."""
        return self.kind == "group" or (len(self.cells) == 1 and self.cells[0].span > 1)

    @property
    def indent(self) -> int:
        """How many steps it is set in."""
        return max([cell.indent for cell in self.cells], default=0)


@dataclass(frozen=True, slots=True)
class Table(Element):
    """Rows under aligned columns, with an optional caption and notes.

    `head` repeats on each page. A spreadsheet holds the figures of decimal columns as numbers. Like tables form a
    `series`, which has one sheet of that name in a workbook. `widths`, in ems, line them up on a page: a column that
    has one is wider only if its content needs it.
    """

    columns: tuple[Align, ...]
    head: tuple[TableRow, ...]
    rows: tuple[TableRow, ...]
    caption: Text = ()
    notes: tuple[Paragraph, ...] = ()
    series: str = ""
    widths: tuple[float, ...] = ()


@dataclass(frozen=True, slots=True)
class Image(Element):
    """A PNG or JPEG. `name` is its path as the author wrote it."""

    data: bytes = field(repr=False)
    alt: str
    name: str = ""


@dataclass(frozen=True, slots=True)
class DisplayedFormula(Element):
    """A formula centred on a line of its own."""

    text: Text


@dataclass(frozen=True, slots=True)
class Bar:
    """One bar of a chart: `value` sets its length, and `printed` stands beside it."""

    label: str
    value: Decimal
    printed: str
    muted: bool = False


@dataclass(frozen=True, slots=True)
class BarChart(Element):
    """Horizontal bars from a common zero, each with its label and printed value."""

    title: str
    bars: tuple[Bar, ...]


@dataclass(frozen=True, slots=True)
class ChartLine:
    """One line of a chart. Each point is a place along the bottom, and a value."""

    label: str
    points: tuple[tuple[int, Decimal], ...]


@dataclass(frozen=True, slots=True)
class LineChart(Element):
    """Figures over time. `ticks` name the places along the bottom, in order."""

    title: str
    lines: tuple[ChartLine, ...]
    ticks: tuple[tuple[int, str], ...]


@dataclass(frozen=True, slots=True)
class OutsidePage(Element):
    """A page, counted from 0, of a PDF made elsewhere. Formats that cannot hold one print `alt` in its place."""

    data: bytes = field(repr=False, compare=False)
    digest: str  # of `data`, which is too large to compare for each page
    number: int
    size: tuple[float, float]
    alt: str


@dataclass(frozen=True, slots=True)
class Address(Element):
    """The recipient's address on a letter.

    Stands where the house style's envelope has its window. What follows starts beneath it.
    """

    lines: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Contents(Element):
    """Lists the headings, down to `depth`, of the parts after this one; or else the `bookmarks` of all parts."""

    depth: int = 1
    bookmarks: bool = False


Block = (
    Heading
    | Paragraph
    | Listing
    | Table
    | Image
    | DisplayedFormula
    | BarChart
    | LineChart
    | OutsidePage
    | Address
    | Contents
)


def row(*cells: str | Run | Text | TableCell, kind: RowKind = "body", anchor: str = "") -> TableRow:
    """Builds a table row from cells, or from anything that `text` takes."""
    return TableRow(
        tuple(cell if isinstance(cell, TableCell) else TableCell(text(cell)) for cell in cells), kind, anchor=anchor
    )


def table_of_figures(headings: Sequence[str], rows: Iterable[TableRow], labels: int = 1) -> Table:
    """Builds a table whose first columns are `labels`, and the rest figures."""
    columns: list[Align] = ["left" if place < labels else "decimal" for place in range(len(headings))]
    return Table(tuple(columns), (row(*headings),), tuple(rows))


def elements(blocks: Iterable[Block]) -> Iterator[Element]:
    """Every block, and after it its items or its rows and notes."""
    for block in blocks:
        yield block
        if isinstance(block, Listing):
            yield from block.items
        elif isinstance(block, Table):
            yield from (*block.head, *block.rows, *block.notes)


def texts(element: Element) -> tuple[Text, ...]:
    """The element's own words, without those of its items, rows or notes."""
    match element:
        case Heading() | Paragraph() | ListItem() | DisplayedFormula():
            return (element.text,)
        case TableRow():
            return tuple(cell.text for cell in element.cells)
        case Table():
            return (element.caption,)
        case Address():
            return tuple(map(text, element.lines))
        case BarChart():
            return (text(element.title), *(text(words) for bar in element.bars for words in (bar.label, bar.printed)))
        case LineChart():
            labels = (element.title, *(line.label for line in element.lines), *(words for _, words in element.ticks))
            return tuple(map(text, labels))
        case Listing() | Image() | OutsidePage() | Contents():
            return ()
    raise TypeError(f"{type(element).__name__} is not an element of the document tree")


def is_changed(element: Element) -> bool:
    """Whether a redline marks the element or any of its own words."""
    return bool(element.change or element.symbol) or any(run.change for runs in texts(element) for run in runs)
