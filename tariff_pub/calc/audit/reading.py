"""Reads a chunk of a bills file as each class's bills, and has them checked. A row that cannot be is rejected."""

import operator
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from tariff_pub.calc.audit.auditor import Auditor, BillLabels, ClassKey
from tariff_pub.calc.audit.headings import ColumnRoles, column_roles
from tariff_pub.calc.audit.issued import IssuedBills, narrowed
from tariff_pub.calc.billing.period import MAX_DAYS
from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.bill_columns import BillColumns, Days, NumberColumn, TextColumn, date_of, day_number
from tariff_pub.calc.bulk.columns import InputColumns
from tariff_pub.calc.bulk.exact import Exact, Mask
from tariff_pub.calc.bulk.periods import MAX_BILL_CENTS, PeriodBiller
from tariff_pub.calc.bulk.timeline import RatesInForce
from tariff_pub.intake.customers.amounts import read_amounts
from tariff_pub.intake.customers.chunk import Chunk, Places
from tariff_pub.intake.customers.days import read_dates
from tariff_pub.intake.tables.layout import heading_remark
from tariff_pub.intake.values.stated_units import stated_unit
from tariff_pub.measures.currencies import currency_sign
from tariff_pub.measures.stated_unit import unit_agrees
from tariff_pub.measures.units import Unit
from tariff_pub.model.calendar import last_day
from tariff_pub.model.edition import Edition
from tariff_pub.model.inputs import Input

_NOISE = Fraction(1, 10**4)  # of a cent; a spreadsheet's sum of cents may be that far from a whole one


class BillReader:
    """Passes a file's chunks to the auditor. With `from_previous_read`, a period starts the day after its `from`."""

    def __init__(self, auditor: Auditor, from_previous_read: bool) -> None:
        self._auditor, self._skipped = auditor, int(from_previous_read)
        self.roles: ColumnRoles | None = None

    def roles_in(self, chunk: Chunk) -> ColumnRoles:
        """Which column is which. The first chunk settles it for the file."""
        if self.roles is None:
            self.roles = column_roles(self._auditor.book, chunk, self._inputs_in_use(*self._periods(chunk), chunk))
        return self.roles

    def audit(self, chunk: Chunk) -> None:
        """Each row of the chunk is then either priced or rejected."""
        first, last = self._periods(chunk)
        roles = self.roles_in(chunk)
        currency = self._auditor.book.currency
        total = _cents(chunk, roles.total, currency)
        chunk.reject(np.flatnonzero(~total.present), "the total is blank. Give the amount billed, before tax.")
        lines = {line: _cents(chunk, name, currency) for line, name in roles.lines.items()}
        columns = InputColumns(chunk, set(chunk.columns) - set(roles.lines.values()), currency)
        columns.read_volumes("volume")
        labels = BillLabels(chunk.rows, chunk.text("account"))
        for key, places, touched in self._classes(chunk, first, last):
            inputs = BillColumns(first[places], last[places], *self._inputs(columns, places, touched))
            bills = IssuedBills(inputs, total.scaled[places], {name: each.take(places) for name, each in lines.items()})
            if chunk.reasons and not (sound := chunk.accepted()[places]).all():
                bills, places = bills.take(sound), places[sound]
            for refused, reason in self._auditor.check(key, bills, labels, places):
                chunk.reject(places[refused], reason)

    def _classes(self, chunk: Chunk, first: Days, last: Days) -> Iterator[tuple[ClassKey, Places, list[RatesInForce]]]:
        """The rows of each class, with the rates that they touch."""
        accepted = chunk.accepted()
        for (schedule, zone, service), places in chunk.grouped("schedule", "zone", "service"):
            if not schedule:
                chunk.reject(places, "the schedule is blank. Fill it in.")
                continue
            key, places = (schedule.lower(), zone.lower(), service.lower()), places[accepted[places]]
            timeline = self._auditor.timeline(key)
            touched = PeriodBiller(BillColumns(first[places], last[places], {}, {})).touched(timeline)
            units = {(name, each.unit) for rates in touched for name, each in rates.plan.inputs.items()}
            if len(units) == len(dict(units)):
                yield from [(key, places, touched)] if len(places) else []
                continue
            # An order changed a unit, so a bill's figures are read in those of its own last day.
            editions = np.searchsorted(
                [day_number(each.effective) for each in timeline.book.editions], last[places], "right"
            )
            for own in (places[editions == each] for each in np.unique(editions)):
                yield key, own, PeriodBiller(BillColumns(first[own], last[own], {}, {})).touched(timeline)

    def _periods(self, chunk: Chunk) -> tuple[Days, Days]:
        stated, last = (read_dates(chunk, name).astype(np.int32) for name in ("from", "to"))
        first = stated + self._skipped
        for place in np.flatnonzero((first > last) | (last - first >= MAX_DAYS)).tolist():
            if place not in chunk.reasons:
                dates = f"{date_of(stated[place])} to {date_of(last[place])}"
                chunk.reject([place], f"a period runs forward, for 1 to {MAX_DAYS} days. Check {dates}.")
        return first, last

    def _inputs_in_use(self, first: Days, last: Days, chunk: Chunk) -> dict[str, Input]:
        """Those of the editions that the chunk's bills fall in."""
        book, accepted = self._auditor.book, chunk.accepted()
        inputs = dict(book.inputs)
        if accepted.any():
            start, end = date_of(first[accepted].min()), date_of(last[accepted].max())
            for entry in book.editions:
                if entry.effective <= end and start <= (last_day(book, entry) or end):
                    inputs |= _declared(self._auditor.load(entry))
        return inputs

    def _inputs(
        self, columns: InputColumns, places: Places, touched: Sequence[RatesInForce]
    ) -> tuple[dict[str, NumberColumn], dict[str, TextColumn]]:
        """A class's volumes and inputs. A cell that cannot be read rejects its row only if the schedule uses it."""
        chunk, numbers, texts = columns.chunk, {}, {}
        if not touched:  # then the biller refuses them all
            return {}, {}
        plan = touched[-1].plan
        used = {name: each for rates in touched for name, each in rates.plan.inputs.items()}
        numbers["volume"] = _numbers(columns.quantity("volume", plan, places), True)
        numeric = replace(plan, inputs={name: each for name, each in used.items() if each.kind == "number"})
        for name, given in columns.settings(numeric, places).items():
            assert isinstance(given.values, Exact)
            as_typed = exact.divide(given.values, exact.constant(used[name].unit.in_formulas))
            numbers[name] = _numbers(as_typed, given.present)
        # The inputs of other schedules are kept too, in case the bills were priced on one of those.
        declared = {
            name: each for rates in touched for name, each in _declared(self._auditor.load(rates.entry)).items()
        }
        for name, wanted in (declared | used).items():
            if name in columns.inputs and wanted.kind != "number":
                texts[name] = TextColumn(*chunk.coded(name)).take(places)
            elif name in columns.inputs and name not in numbers:
                amounts = read_amounts(chunk.cells(name).take(places), chunk.marks)
                numbers[name] = NumberColumn(amounts.scaled, 10**amounts.places, ~amounts.blank)
        return numbers, texts


def _numbers(values: Exact, present: Mask) -> NumberColumn:
    scaled = values.numerator[0]
    return NumberColumn(narrowed(scaled), values.denominator, np.broadcast_to(np.ravel(present), len(scaled)))


def _declared(edition: Edition) -> dict[str, Input]:
    own = {name: each for document in edition.documents.values() for name, each in document.inputs.items()}
    return {**edition.book.inputs, **own}


def _cents(chunk: Chunk, name: str, currency: str) -> NumberColumn:
    """A column of money. A cell that is not an amount in whole cents rejects its row."""
    amounts, heading = read_amounts(chunk.cells(name), chunk.marks), chunk.headings[name]
    for place, message in amounts.faults.items():
        chunk.reject([place], f"{heading}: {message}")
    money = Unit(currency_sign(currency))
    in_heading = stated_unit(heading_remark(heading))
    if in_heading and "money" in in_heading.kind and not unit_agrees(str(in_heading), money, currency):
        chunk.reject(np.flatnonzero(~amounts.blank), f"{heading} is not in {currency}. Export the amounts in that.")
    for code, words in enumerate(amounts.units):
        if words and not unit_agrees(words, money, currency):
            reason = f"{heading} is in {words[:40]}, not {currency}. Export the amounts in that."
            chunk.reject(np.flatnonzero(amounts.unit_codes == code), reason)
    cents = exact.multiply(exact.array(amounts.scaled, 10**amounts.places), exact.constant(100))
    if cents.denominator > 1:
        stated, cents = cents, exact.nearest(cents)
        broken = exact.compare(operator.gt, exact.absolute(exact.subtract(stated, cents)), exact.constant(_NOISE))
        chunk.reject(np.flatnonzero(broken), f"{heading} has a fraction of a cent. Export the amounts as billed.")
    scaled = cents.numerator[0]
    if (vast := abs(scaled) >= MAX_BILL_CENTS).any():
        chunk.reject(np.flatnonzero(vast), f"{heading} is {MAX_BILL_CENTS // 100:,} or more. Check the column.")
        scaled = np.where(vast, 0, scaled)
    return NumberColumn(scaled.astype(np.int64, copy=False), 1, ~amounts.blank)
