"""Sets a schedule's summed rates as a table, with a column for each service."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from enum import IntEnum
from fractions import Fraction
from typing import NamedTuple

from tariff_pub.calc.plan.records import PlanItem
from tariff_pub.doctree.blocks import Align, Paragraph, Table, TableCell, TableRow, row
from tariff_pub.doctree.text import Run, Text, text
from tariff_pub.measures.currencies import currency_sign, in_currency
from tariff_pub.measures.units import Unit, size_of
from tariff_pub.measures.values import CENT_PLACES, places_of, printed, rounded, trimmed
from tariff_pub.measures.words import NO_BREAK, quantity_words
from tariff_pub.model.calendar import long_date
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.publish.site.all_in import AllIn, Basis, RatePart, owed_to, summed
from tariff_pub.publish.site.usual_customer import DAYS, Multiples

_NONE = "–"
_FIGURES: Align = "decimal"


class _Role(IntEnum):
    """What a row holds, in the order in which the rows stand."""

    TOTAL = 1
    PART = 2
    TEMPORARY = 3


class _Line(NamedTuple):
    """A row's label. Columns that have the same one share the row."""

    label: Text
    role: _Role
    charge: str = ""


def charge_name(edition: Edition, item: PlanItem) -> Text:
    """A charge's label, and for a rider's charge a link to that rider."""
    document = edition.documents[item.id.partition(".")[0]]
    if item.own or document.kind == "clauses":
        return text(item.label)
    link = f"doc:{document.id}"
    return (
        text(item.label, " (", Run(document.name.replace(" ", NO_BREAK, 1), link=link), ")")
        if document.code
        else (Run(item.label, link=link),)
    )


class AllInTable:
    """The sums of one zone, for a time in which they do not change."""

    def __init__(self, edition: Edition, schedule: Document, columns: Sequence[AllIn]) -> None:
        self.edition, self.schedule, self.columns = edition, schedule, columns
        self.is_rounded = False

    def table(self, is_whole: bool) -> Table:
        """Each basis's sum, which is called a subtotal unless it `is_whole`, and under that its parts."""
        bases = sorted(dict.fromkeys(part.basis for each in self.columns for part in each.parts), key=_order)
        rows = tuple(each for basis in bases for each in self._rows(basis, "In all" if is_whole else "Subtotal"))
        services = [self.edition.book.services.get(each.plan.service or "", "Rate") for each in self.columns]
        note = "Percentages and converted rates are rounded here. A bill works from the exact figures."
        return Table(
            ("left", *[_FIGURES] * len(services)),
            (row("Charge", *services),),
            rows,
            notes=(Paragraph(text(note), "note"),) if self.is_rounded else (),
        )

    def _rows(self, basis: Basis, total: str) -> Iterator[TableRow]:
        parts = [part for each in self.columns for part in each.on(basis)]
        priced = [part for part in parts if part.item.base is None and part.item.unit.numerator != "%"]
        money = self._money(priced, basis)
        size = size_of(money.numerator)
        places = _places(parts, priced, money) if basis else CENT_PLACES
        cells = [dict(self._lines(each.on(basis), basis, total)) for each in self.columns]
        sign = in_currency(money, self.edition.book.currency).symbols[0] if basis else None
        yield row(f"{self._heading(basis)} ({sign or currency_sign(self.edition.book.currency)})", kind="group")
        for line in sorted(_in_order(cells), key=lambda line: line.role):
            figures = [self._figure(each[line] / size, places) if line in each else _NONE for each in cells]
            if line.role == _Role.TOTAL:
                yield row(line.label, *figures, kind="total")
            else:
                yield row(TableCell(line.label, indent=int(line.role == _Role.PART)), *figures)

    def _money(self, priced: Sequence[RatePart], basis: Basis) -> Unit:
        """The unit whose money the rates are shown in: the first that is for the table's measure, or else the first."""
        if not basis:  # a flat first block is an amount, and not a rate
            return Unit("$")
        units = [part.item.unit for part in priced]
        measure = "day" if basis == (DAYS,) else self._measure(basis)[0].numerator
        return next((unit for unit in units if measure in unit.symbols), units[0] if units else Unit("$"))

    def _figure(self, value: Fraction, places: int) -> str:
        shown = rounded(value, places)
        self.is_rounded |= shown != value
        return printed(shown)

    def _lines(self, parts: Sequence[RatePart], basis: Basis, total: str) -> Iterator[tuple[_Line, Fraction]]:
        for part in parts:
            name, until = charge_name(self.edition, part.item), self._until(part)
            name = text(name, _at_percent(part))
            for block, rate in zip(self._blocks(part.ends, [part], basis), part.rates, strict=True):
                yield _Line(text(name, block, until), _Role.PART, part.item.id), rate
        if parts and (sums := summed(parts)):
            for block, rate in zip(self._blocks(sums[0], parts, basis), sums[1], strict=True):
                yield _Line(text(total, block), _Role.TOTAL), rate
        if (temporary := owed_to(parts, lambda part: bool(self._until(part)))) and (sums := summed(temporary)):
            label = "Temporary parts together" + ("" if all(map(self._until, temporary)) else " with their percentages")
            for block, rate in zip(self._blocks(sums[0], temporary, basis), sums[1], strict=True):
                yield _Line(text(label, block if sums[0] else ""), _Role.TEMPORARY), rate

    def _until(self, part: RatePart) -> Text:
        """When a temporary charge ends. One that is made of layers ends in steps."""
        own = [each for each in part.figures if f"{each.document}.{each.charge}" == part.item.id]
        days = {day for each in own for day in self.edition.last_days(each)}
        if not (ends := [long_date(day) for day in sorted(days or filter(None, [part.item.expires]))]):
            return ()
        when = f"until {ends[0]}" if len(ends) == 1 else f"ends in steps from {ends[0]} to {ends[-1]}"
        return text("\n", Run(f"Temporary: {when}", italic=True))

    def _measure(self, basis: Basis) -> tuple[Unit, str]:
        """The unit of gas that the rates are for, and the input's label unless it is the gas used."""
        (name,) = (each for each in basis if each != DAYS)
        if name == "volume":
            return self.schedule.volume_unit or self.edition.book.volume_unit, ""
        wanted = next(each.plan.inputs[name] for each in self.columns if name in each.plan.inputs)
        return Unit(wanted.unit.numerator), wanted.label

    def _heading(self, basis: Basis) -> str:
        period = "day" if DAYS in basis else "month"
        if basis in ((), (DAYS,)):
            return f"Each {period}"
        unit, label = self._measure(basis)
        if label:
            return f"{label}: each {unit}, each {period}"
        return f"Each {unit} used" + (", each day" if DAYS in basis else "")

    def _blocks(self, ends: Sequence[Multiples], parts: Sequence[RatePart], basis: Basis) -> list[str]:
        """What follows a name on each block's row: its sizes where they are plain, or else the handbook's words."""
        keys = {tuple(end) for end in ends}
        if keys not in ({((),)}, {((DAYS,),)}):
            labels = next((part.labels for part in parts if part.ends == tuple(ends)), ("",))
            labels = labels if ends or (len(parts) == 1 and not basis) else ("",)
            return [label and f", {label[0].lower()}{label[1:]}" for label in labels]
        ((key,),) = keys
        unit, daily = self._measure(basis)[0], " a day" if key else ""
        sizes = [Decimal(0), *(trimmed(end[key]) for end in ends)]
        words = [("next" if at else "first", sizes[at + 1] - sizes[at]) for at in range(len(ends))]
        return [
            f", {word} {quantity_words(size, unit, NO_BREAK)}{daily}" for word, size in (*words, ("over", sizes[-1]))
        ]


def _at_percent(part: RatePart) -> str:
    """A percentage's rate as the handbook prints it. Nothing, if a formula makes another rate of that figure."""
    if len(part.figures) != 1 or not (number := part.figures[0].value.number) or not (share := abs(part.share)):
        return ""
    rate = abs(Fraction(number)) / 100
    if share == rate:
        return f" at {part.figures[0].value}%"
    return f" at {part.figures[0].value}%, on itself too" if share * (1 - rate) == rate else ""


def _places(parts: Sequence[RatePart], priced: Sequence[RatePart], money: Unit) -> int:
    """The decimals that the handbook prints, or more where a rate is converted or is a percentage of others."""
    size = size_of(money.numerator)
    figures = (each for part in priced for each in part.figures if each.unit.numerator == money.numerator)
    places = max([CENT_PLACES, *(places_of(each.value.number) for each in figures if each.value.number)])
    is_exact = all(rounded(rate / size, places) == rate / size for part in parts for rate in part.rates)
    return places if is_exact else max(places, 3 if size < 1 else 5)  # to a thousandth of a cent


def _order(basis: Basis) -> tuple[bool, bool]:
    """Fixed charges, then demand charges, then the gas used."""
    return "volume" in basis, bool(set(basis) - {DAYS})


def _in_order(columns: Sequence[dict[_Line, Fraction]]) -> list[_Line]:
    """Every column's lines, with one that only a later column has placed after the line that it follows there."""
    lines: list[_Line] = []
    for column in columns:
        at = 0
        for line in column:
            if line not in lines:
                lines.insert(at, line)
            at = lines.index(line) + 1
    return lines
