"""Prints each kind of item. To add a kind, give it keys in library/filings/kinds.py and a row in `COMPOSERS`."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path
from typing import Any

from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.reconcile import reconcile
from tariff_pub.compose.bill_comparisons import ACROSS, check_comparisons, comparison_blocks
from tariff_pub.compose.exhibits.pages import Exhibit, changes_exhibit, result_exhibits, worksheet_exhibit
from tariff_pub.compose.filings.charts import chart_blocks
from tariff_pub.compose.filings.facts import BookFacts, FilingFacts
from tariff_pub.compose.filings.references import FilingReferences
from tariff_pub.compose.filings.sheets import FiledSheets, advice_blocks, filed_sheets, is_in_sheets
from tariff_pub.compose.filings.written import compose_written
from tariff_pub.compose.handbook.clean import compose_handbook
from tariff_pub.compose.redline.marked_handbook import compose_marked_handbook
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Block, Contents, Heading, OutsidePage, Paragraph, Table, row
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import text
from tariff_pub.errors import TariffError, suggest
from tariff_pub.intake.documents.outside_pdf import read_outside_pdf
from tariff_pub.intake.files import inside
from tariff_pub.library.digests import digest
from tariff_pub.library.filings import kinds
from tariff_pub.library.filings.written import read_written
from tariff_pub.measures.values import percent_change, printed, rounded
from tariff_pub.model.edition import Edition
from tariff_pub.model.filing import FilingItem
from tariff_pub.model.worksheets.method import SINGLE

_MOST_ACROSS = 4


@dataclass(frozen=True, slots=True)
class ItemContext:
    """What the items of one filing are composed with. While `checking`, what is costly and cannot fail is left out."""

    facts: FilingFacts
    known: FilingReferences
    templates: Templates
    checking: bool = False

    def book(self, item: FilingItem[kinds.BookItemKeys]) -> BookFacts:
        """The book that an item is drawn from."""
        return self.facts.book(item.keys.book)

    def sheets(self, item: FilingItem[kinds.BookItemKeys]) -> FiledSheets:
        """The numbered sheets of the book that an item is drawn from."""
        return filed_sheets(self.facts, self.book(item), self.templates)

    def file(self, item: FilingItem[object], name: str) -> Path:
        """A file in the filing's folder."""
        path = inside(self.facts.outline.folder, name)
        if not path.exists():
            message = f"there is no file {name}. Put it in {self.facts.outline.folder}, or correct the name."
            raise TariffError(message, item.source_of("file"))
        return path

    def result(self, book: BookFacts, reader: FilingItem[object] | None = None) -> Derivation:
        """The book's adjustment, whose worksheets are cited by their places in this filing, as seen from `reader`."""
        places: dict[str, str] = {}
        for _, item in self.facts.outline.walk():
            if isinstance(keys := item.keys, kinds.WorksheetKeys) and keys.book.lower() in ("", book.filed.id.lower()):
                for number, sheet in enumerate(keys.sheets, 1):
                    cited = item.cited_from(reader.place if reader else ())
                    steps = [cited, f"Part {number}"] if keys.sheets[1:] else [cited]
                    places[sheet] = steps[-1] if item is reader else places.get(sheet, ", ".join(steps))
        return replace(book.result, places=places)


def compose_item(item: FilingItem[object], context: ItemContext) -> list[Part]:
    """An item's pages, as yet without the filed block."""
    return COMPOSERS[type(item.keys)](item, context)


def _titled(item: FilingItem[object], blocks: Sequence[Block], landscape: bool = False) -> list[Part]:
    return [Part((Heading(text(item.title), source=item.source), *blocks), landscape=landscape, source=item.source)]


def _document(item: FilingItem[kinds.DocumentKeys], context: ItemContext) -> list[Part]:
    def show(other: FilingItem[object]) -> Sequence[Block]:
        if isinstance(other.keys, kinds.SheetKeys):
            return [filed_sheets(context.facts, context.facts.book(other.keys.book), context.templates).table()]
        if not isinstance(other.keys, kinds.ChartKeys | kinds.BillsKeys | kinds.RevenueKeys):
            raise TariffError("only a chart, a bill comparison, a revenue table or sheets can be shown in a document.")
        blocks = compose_item(other, context)[0].blocks[1:]
        return blocks[:1] if isinstance(other.keys, kinds.ChartKeys) else blocks

    document = read_written(context.file(item, item.keys.file))
    blocks, notes = compose_written(document, context.known, show, item.keys.letter)
    part = Part(blocks, kind="letter", source=item.source) if item.keys.letter else _titled(item, blocks)[0]
    return [replace(part, footnotes=notes)]


def _list(item: FilingItem[kinds.ListKeys], context: ItemContext) -> list[Part]:
    contents = Contents(bookmarks=True)
    return _titled(
        item, context.templates.blocks("filing/list.md.jinja", filing=context.facts.outline, contents=contents)
    )


def _exhibits(item: FilingItem[object], exhibits: Sequence[Exhibit]) -> list[Part]:
    """One exhibit takes the item's title. Several are its numbered parts, and run on while the page stays turned."""
    if len(exhibits) == 1:
        return _titled(item, exhibits[0].blocks, exhibits[0].landscape)
    parts = _titled(item, (), exhibits[0].landscape)
    for number, exhibit in enumerate(exhibits, 1):
        heading = Heading(text(f"Part {number}: {exhibit.title}"), 2)
        if exhibit.landscape != parts[-1].landscape:
            parts.append(Part((), landscape=exhibit.landscape, source=item.source))
        parts[-1] = replace(parts[-1], blocks=(*parts[-1].blocks, heading, *exhibit.blocks))
    return parts


def _worksheets(item: FilingItem[kinds.WorksheetKeys], context: ItemContext) -> list[Part]:
    book = context.book(item)
    if not (grids := [book.grid(sheet) for sheet in item.keys.sheets]):
        raise TariffError("`sheets` is empty. Name a worksheet.")
    if context.checking:
        return []
    return _exhibits(item, [worksheet_exhibit(context.result(book, item), grid, context.templates) for grid in grids])


def _results(item: FilingItem[kinds.ResultKeys], context: ItemContext) -> list[Part]:
    book = context.book(item)
    result, approved = book.result, book.new if book.new.entry.status == "approved" else None
    if context.checking:
        return []
    exhibits = list(
        result_exhibits(result, approved, reconcile(result, approved) if approved else (), context.templates)
    )
    return _exhibits(item, exhibits or [Exhibit("", [Paragraph(text("The worksheets set every rate that moves."))])])


def _revenue(item: FilingItem[kinds.RevenueKeys], context: ItemContext) -> list[Part]:
    book, keys = context.book(item), item.keys
    grid, values = book.grid(keys.sheet), book.result.values
    old, new = (context.known.row(book, (keys.sheet, line)) for line in (keys.old, keys.new))
    if old.line.unit != new.line.unit or old.cells.keys() != new.cells.keys():
        raise TariffError(f"{keys.old} and {keys.new} must have the same unit and columns. Name other lines.")
    body, places = [], max(old.line.places, new.line.places)
    for number, column in enumerate(old.cells, 1):
        before, after = (Fraction(values[each.cells[column]]) for each in (old, new))
        figures = [rounded(each, places) for each in (before, after, after - before)]
        percent = percent_change(figures[0], figures[1])
        cells = (
            str(number),
            grid.columns.get(column, "Total"),
            *map(printed, figures),
            "" if percent is None else printed(percent),
        )
        body.append(row(*cells, kind="total" if column == SINGLE else "body"))
    sides = (f"{words}\n{old.line.unit}" for words in (book.result.base.entry.order, book.new.entry.order, "Change"))
    note = f"From {context.result(book).cited_as(keys.sheet)}. Each figure is rounded on its own."
    head = row("Line", "Particulars", *sides, "%")
    table = Table(
        ("right", "left", "decimal", "decimal", "decimal", "decimal"),
        (head,),
        tuple(body),
        notes=(Paragraph(text(note)),),
    )
    return _titled(item, [table])


def _changes(item: FilingItem[kinds.ChangesKeys], context: ItemContext) -> list[Part]:
    book = context.book(item)
    old = _amended(book)
    return [] if context.checking else _titled(item, changes_exhibit(old, book.new, context.templates).blocks)


def _amended(book: BookFacts) -> Edition:
    """An order's changes are to the edition that it amends, whichever one its prices and bills are compared with."""
    return book.derivation.base if book.derivation and book.derivation.has_edition_before else book.old


def _bills(item: FilingItem[kinds.BillsKeys], context: ItemContext) -> list[Part]:
    keys, layout = item.keys, context.known.layout(item.keys.layout)
    if not keys.customers or not 1 <= keys.across <= _MOST_ACROSS:
        raise TariffError(f"a comparison needs `customers`, from 1 to {_MOST_ACROSS} of them `across`. Correct it.")
    layout = replace(layout, without=(*layout.without, *keys.without))
    named = (name.rpartition(".") for name in keys.customers)
    comparisons = [context.known.comparison(context.facts.book(book), who, layout.without) for book, _, who in named]
    # What another book of the filing leaves out means nothing to these customers.
    editions = [edition for each in comparisons for edition in (each.old, each.new)]
    own = {name for each in editions for name in (*each.book.lines, *each.documents)}
    layout = replace(layout, without=tuple(name for name in layout.without if name.partition(".")[0] in own))
    if context.checking:
        check_comparisons(comparisons, layout)
        comparisons = [*{each.new.book.id: each for each in comparisons}.values()]  # enough to try the template
    blocks = comparison_blocks(comparisons, layout, context.templates, keys.across)
    return _titled(item, blocks, landscape=min(keys.across, len(comparisons)) > ACROSS)


def _chart(item: FilingItem[kinds.ChartKeys], context: ItemContext) -> list[Part]:
    return _titled(item, chart_blocks(item, context.known))


def _handbook(item: FilingItem[kinds.HandbookKeys], context: ItemContext) -> list[Part]:
    edition = context.book(item).new
    chosen = _chosen(item.keys.documents, [edition])
    if context.checking:
        return []
    if is_in_sheets(context.facts, context.book(item), context.templates):
        filed = context.sheets(item)
        return filed.parts([each for each in filed.of(chosen) if not chosen or each.document in chosen], marked=False)
    return list(_documents(compose_handbook(context.facts.library, edition, context.templates, chosen or None), chosen))


def _redline(item: FilingItem[kinds.RedlineKeys], context: ItemContext) -> list[Part]:
    book = context.book(item)
    old = _amended(book)
    chosen = _chosen(item.keys.documents, [old, book.new])
    if context.checking:
        return []
    if is_in_sheets(context.facts, book, context.templates) and (filed := context.sheets(item)).before:
        return filed.parts(filed.of(chosen) if chosen else filed.revised, marked=True)
    marked = compose_marked_handbook(context.facts.library, old, book.new, context.templates, not chosen)
    first, *rest = [*_documents(marked, chosen)] or _titled(item, ())
    return [replace(first, blocks=(*first.blocks, Paragraph(marked.legend, "callout"))), *rest]


def _sheets(item: FilingItem[kinds.SheetKeys], context: ItemContext) -> list[Part]:
    filed = context.sheets(item)
    return filed.parts(filed.revised, item.keys.marked)


def _advice(item: FilingItem[kinds.AdviceKeys], context: ItemContext) -> list[Part]:
    blocks = advice_blocks(context.facts, context.sheets(item), context.templates)
    return [Part(tuple(blocks), kind="letter", source=item.source)]


def _chosen(names: Sequence[str], editions: Sequence[Edition]) -> Sequence[str]:
    known = [document.id for edition in editions for document in edition.printed]
    if unknown := next((name for name in names if name not in known), None):
        raise TariffError(f"{unknown} is not a document of {editions[-1]}. {suggest(unknown, known)}")
    return names


def _documents(handbook: Publication, chosen: Sequence[str]) -> Iterator[Part]:
    """A few chosen documents go without the cover, the contents and the headings of the handbook's divisions."""
    for part in handbook.parts:
        if not chosen:
            yield part
        elif part.key in chosen:
            yield replace(
                part, blocks=tuple(each for each in part.blocks if not isinstance(each, Heading) or each.level)
            )


def _pdf(item: FilingItem[kinds.PdfKeys], context: ItemContext) -> list[Part]:
    data, sizes = read_outside_pdf(context.file(item, item.keys.file))
    key = digest(data)
    pages = (
        OutsidePage(data, key, at, size, f"{item.title}, page {at + 1} of {len(sizes)}, as received")
        for at, size in enumerate(sizes)
    )
    return [Part((page,), landscape=page.size[0] > page.size[1], source=item.source) for page in pages]


COMPOSERS: dict[type, Callable[[FilingItem[Any], ItemContext], list[Part]]] = {
    kinds.DocumentKeys: _document,
    kinds.ListKeys: _list,
    kinds.WorksheetKeys: _worksheets,
    kinds.ResultKeys: _results,
    kinds.RevenueKeys: _revenue,
    kinds.ChangesKeys: _changes,
    kinds.BillsKeys: _bills,
    kinds.ChartKeys: _chart,
    kinds.HandbookKeys: _handbook,
    kinds.RedlineKeys: _redline,
    kinds.SheetKeys: _sheets,
    kinds.AdviceKeys: _advice,
    kinds.PdfKeys: _pdf,
}
