"""Bill comparisons as filings print them: customers side by side, each with old, new, change and percent."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from tariff_pub.calc.comparisons import BillComparison, omissions, rows_for
from tariff_pub.compose.issued import issued
from tariff_pub.compose.prose import Prose
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Align, Block, Heading, Paragraph, Table, TableCell, TableRow, row
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import Run, text
from tariff_pub.measures.currencies import currency_sign
from tariff_pub.measures.values import UNKNOWN, printed
from tariff_pub.measures.words import date_words, list_words
from tariff_pub.model.bill_layout import BillLayout, LayoutRow

ACROSS = 2  # customers in one table; more need a landscape page
_TOO_WIDE = 1_000_000
_FIGURES: tuple[Align, ...] = ("decimal",) * 4


def compose_comparisons(comparisons: Sequence[BillComparison], layout: BillLayout, templates: Templates) -> Publication:
    """The comparisons of one book as a document of their own."""
    old, new, title = comparisons[0].old, comparisons[0].new, "Annual bill comparisons"
    disclaimer = Prose(source=new.book.source).text(new.book.disclaimer)
    blocks = (Heading(text(title)), *comparison_blocks(comparisons, layout, templates), Paragraph(disclaimer, "note"))
    # At the foot too, since a page or a workbook's sheet may be read without the opening words.
    foot = (text(f"Left out: {list_words(omissions(layout.without, (old, new)))}."),) if layout.without else ()
    part = Part(blocks, "comparisons", head=text(title), foot=foot)
    document = issued(new, title, [part], templates, templates.style.page_label)
    return replace(document, watermark=document.watermark or templates.watermark(old.entry.status))


def comparison_blocks(
    comparisons: Sequence[BillComparison], layout: BillLayout, templates: Templates, across: int = ACROSS
) -> list[Block]:
    """The tables, under the words that say what they compare and what they leave out."""
    editions = [edition for each in comparisons for edition in (each.old, each.new)]
    pairs = {(each.old.entry.order, each.new.entry.order): (each.old.entry, each.new.entry) for each in comparisons}
    return templates.blocks(
        "filing/bills.md.jinja",
        pairs=list(pairs.values()),
        without=list_words(omissions(layout.without, editions)) if layout.without else "",
        tables=comparison_tables(comparisons, layout, across),
    )


def comparison_tables(comparisons: Sequence[BillComparison], layout: BillLayout, across: int = ACROSS) -> list[Table]:
    """A table for each group of customers that stand side by side."""
    groups = enumerate(_side_by_side(comparisons, across), 1)
    return [_table(number, group, rows_for(layout, group)) for number, group in groups]


def check_comparisons(comparisons: Sequence[BillComparison], layout: BillLayout) -> None:
    """Raises what composing their tables would, without the work."""
    for comparison in comparisons:
        for line in rows_for(layout, [comparison]).values():
            comparison.divisor(line)


def _side_by_side(comparisons: Sequence[BillComparison], across: int) -> Iterator[Sequence[BillComparison]]:
    """Bills in the millions are too wide to stand together, and get a table each."""
    for start in range(0, len(comparisons), across):
        group = comparisons[start : start + across]
        totals = (abs(sum(filter(None, side.values()), Fraction(0))) for each in group for side in each.sums)
        yield from ([each] for each in group) if max(totals) >= _TOO_WIDE else [group]


def _table(number: int, group: Sequence[BillComparison], rows: Mapping[str, LayoutRow]) -> Table:
    names = TableRow((TableCell(span=3), *(TableCell(text(_name(each)), span=len(_FIGURES)) for each in group)))
    sides = [
        words
        for each in group
        for words in (*(date_words(side.entry.effective, short=True) for side in (each.old, each.new)), "Change", "%")
    ]
    volumes = [words for each in group for words in (printed(each.volume), printed(each.volume), "", "")]
    body = [row("1", "Volume", _either(str(each.new.book.volume_unit) for each in group), *volumes)]
    for line in rows.values():
        if line.is_item and not any(set(each.lines_of(line)) & set(each.billed) for each in group):
            continue
        figures = [words for each in group for words in _figures(each, line)]
        unit = _either(_unit(each, line) for each in group)
        body.append(row(str(len(body) + 1), line.label, unit, *figures, kind="total" if line.total else "body"))
    head = names, row("Line", "Particulars", "Unit", *sides)
    aligns: tuple[Align, ...] = ("right", "left", "left", *_FIGURES * len(group))
    sheet = f"{number} {list_words(map(_name, group))}"  # its name in a workbook
    return Table(
        aligns,
        head,
        tuple(body),
        notes=(*_notes(group), *_on_t_service(group, rows)),
        series=sheet,
        source=group[0].customer.source,
    )


def _name(comparison: BillComparison) -> str:
    customer, edition = comparison.customer, comparison.new
    schedule, zone = edition.document(customer.schedule).name, edition.book.zones.get(customer.zone or "", "")
    if customer.label:
        return f"{schedule}: {customer.label}"
    return ", ".join(filter(None, (schedule, zone, edition.book.services.get(customer.service or ""))))


def _either(units: Iterable[str]) -> str:
    """Books side by side may differ in their units, which then stand in the order of the columns."""
    return " or ".join(dict.fromkeys(units))


def _unit(comparison: BillComparison, line: LayoutRow) -> str:
    book = comparison.new.book
    return currency_sign(book.currency) + {None: "", "volume": f"/{book.volume_unit}", "energy": "/GJ"}[line.per]


def _figures(comparison: BillComparison, line: LayoutRow) -> list[str]:
    if line.is_item and not set(comparison.lines_of(line)) & set(comparison.billed):
        return ["–", "–", "–", ""]
    old, new, change, percent = comparison.figures(line)

    def shown(amount: Decimal | None, absent: str = "") -> str:
        return absent if amount is None else printed(amount)

    return [shown(old, str(UNKNOWN)), shown(new, str(UNKNOWN)), shown(change), shown(percent)]


def _on_t_service(group: Sequence[BillComparison], rows: Mapping[str, LayoutRow]) -> Iterator[Paragraph]:
    if any(each.part == "t_service" for each in rows.values()) and any(each.rests_on_commodity for each in group):
        why = "a percentage or a minimum rests on the commodity, and is worked out again without it."
        yield Paragraph(text(f"The T-service total is not the sum of its lines: {why}"), "note")


def _notes(group: Sequence[BillComparison]) -> tuple[Paragraph, ...]:
    """Each customer's note and warnings. What holds for all of them is said once."""
    said = [" ".join(filter(None, (each.customer.note, *each.warnings))) for each in group]
    if len(set(said)) == 1:
        return (Paragraph(text(said[0]), "note"),) if said[0] else ()
    pairs = zip(group, said, strict=True)
    return tuple(Paragraph(text(Run(f"{_name(each)}. ", bold=True), words), "note") for each, words in pairs if words)
