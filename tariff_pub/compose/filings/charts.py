"""Figures over time: a line chart, and the table of what it shows."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import date

from tariff_pub.compose.filings.facts import spelled
from tariff_pub.compose.filings.references import FilingReferences, StatedFigure
from tariff_pub.doctree.blocks import Align, Block, ChartLine, LineChart, Table, row
from tariff_pub.errors import Source, TariffError
from tariff_pub.formula.parser import parse_formula
from tariff_pub.formula.syntax import Reference
from tariff_pub.library.filings.kinds import ChartKeys, ChartLineKeys
from tariff_pub.measures.words import date_words
from tariff_pub.model.filing import FilingItem
from tariff_pub.model.worksheets.method import SINGLE
from tariff_pub.model.worksheets.months import month_label

_FIGURE: tuple[Align, ...] = ("decimal",)


def chart_blocks(item: FilingItem[ChartKeys], known: FilingReferences) -> list[Block]:
    """The lines share one scale, and so must share one unit."""
    source = item.source_of("lines")
    lines = [(line.label, dict(_points(line, known, source))) for line in item.keys.lines]
    units = list(dict.fromkeys(str(figure.unit) for _, points in lines for figure in points.values()))
    if len(units) != 1:
        raise TariffError(
            f"a chart needs lines in one unit, but has {' and '.join(units) or 'none'}. Split it up.", source
        )
    days = sorted({day for _, points in lines for day in points})
    names = {
        day: month_label(day) if all(each.day == 1 for each in days) else date_words(day, short=True) for day in days
    }
    chart = LineChart(
        f"{item.title} ({units[0]})" if units[0] else item.title,
        tuple(
            ChartLine(
                label,
                tuple(
                    (day.toordinal(), amount)
                    for day in days
                    if day in points and (amount := points[day].value.amount) is not None
                ),
            )
            for label, points in lines
        ),
        tuple((day.toordinal(), name) for day, name in names.items()),
        source=source,
    )
    head = row("From", *(f"{label}\n{units[0]}".strip() for label, _ in lines))
    body = (row(names[day], *(str(points[day].value) if day in points else "" for _, points in lines)) for day in days)
    return [chart, Table(("left", *_FIGURE * len(lines)), (head,), tuple(body), source=source)]


def _points(line: ChartLineKeys, known: FilingReferences, source: Source) -> Iterator[tuple[date, StatedFigure]]:
    named = parse_formula(line.months or line.editions or "0", source).expr
    if bool(line.months) == bool(line.editions) or not isinstance(named, Reference):
        raise TariffError("a chart's line needs either `months` or `editions`, with one name. Give one.", source)
    book = known.facts.book(str(named.path[0]))
    start = spelled(book.filed.id)
    if line.months:
        if named.path[1:2] != ("sheet",) or len(named.path) != 4 or not book.grid(str(named.path[2])).sheet.months:
            raise TariffError(f"`months` names a line of a worksheet by month, as in {start}.sheet.history.price.")
        for month in known.row(book, named.path[2:]).cells:
            if month != SINGLE:
                yield date.fromisoformat(f"{month}-01"), known.figure(Reference((*named.path, month)))
    else:
        if named.path[1:2] != ("new",):
            raise TariffError(f"`editions` names a rate as it is filed, as in {start}.new.rate_1.gas_supply.")
        latest = known.figure(named)
        for entry in known.facts.library.book(book.filed.id).editions:
            if entry.status == "approved" and entry.effective < book.new.entry.effective:
                then = replace(book, new=known.facts.library.edition(book.filed.id, entry))
                with suppress(TariffError):  # an edition that lacks the rate has no point
                    yield entry.effective, FilingReferences(replace(known.facts, books={start: then})).figure(named)
        yield book.new.entry.effective, latest
    if line.then:
        if not isinstance(last := known.work_out(parse_formula(line.then, source).expr), StatedFigure):
            raise TariffError(f"{line.then} is not a number. Name a figure.")
        yield book.new.entry.effective, last
