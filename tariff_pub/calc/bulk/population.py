"""Prices a chunk of a customer file under two editions, and says why any row cannot be priced."""

import operator
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.billing.settings import input_names
from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.columns import InputColumns
from tariff_pub.calc.bulk.formulas import Memo
from tariff_pub.calc.bulk.run import YEAR, BulkRun, Usage
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.calc.plan.records import Plan
from tariff_pub.errors import TariffError, suggest
from tariff_pub.intake.customers.chunk import Chunk, Places
from tariff_pub.intake.customers.headings import OWN_COLUMNS
from tariff_pub.intake.customers.stated import unread_factors
from tariff_pub.measures.units import Unit
from tariff_pub.model.calendar import MONTHS
from tariff_pub.model.edition import Edition

MAX_CENTS = 10**13  # so that a chunk's totals can be summed in 64 bits
_AT_ONCE = 16_384  # customers; their twelve months then stay in the processor's cache


@dataclass(frozen=True, slots=True)
class CustomerGroup:
    """Customers of one schedule, zone and service. `places` are their positions in the chunk."""

    plan: Plan
    places: Places
    old: BulkRun
    new: BulkRun
    old_cents: NDArray[np.int64]
    new_cents: NDArray[np.int64]


@dataclass(slots=True)
class Pricer:
    """Prices a customer file under two editions, a chunk at a time, and gathers the warnings."""

    old: Edition
    new: Edition
    warnings: dict[str, None] = field(default_factory=dict)

    @property
    def inputs(self) -> set[str]:
        """The names that a column may have to be read as an input."""
        return input_names(self.old) | input_names(self.new)

    def column_warnings(self, headings: Mapping[str, str]) -> list[str]:
        """A misspelt optional input would otherwise be passed over in silence."""
        unused, known = sorted(self.inputs - set(headings)), self.inputs | set(OWN_COLUMNS)
        near = {name: get_close_matches(name, unused, 1, 0.85) for name in headings if name not in known}
        return unread_factors(headings, self.inputs) + [
            f"the column {headings[name]} is not an input. Did you mean {each[0]}?"
            for name, each in near.items()
            if each
        ]

    def groups(self, chunk: Chunk) -> Iterator[CustomerGroup]:
        """Rows that cannot be priced are rejected in `chunk`, by the time that their group is given."""
        columns = InputColumns(chunk, self.inputs, self.new.book.currency)
        columns.read_volumes(*MONTHS)
        for (schedule, zone, service), places in chunk.grouped("schedule", "zone", "service"):
            try:
                plans = [class_plan(edition, schedule, zone, service) for edition in (self.old, self.new)]
            except TariffError as error:
                chunk.reject(places, str(error))
                continue
            for months, alike in _by_months(chunk, places):
                for start in range(0, len(alike), _AT_ONCE):
                    yield self._price(columns, plans, alike[start : start + _AT_ONCE], months)

    def _price(
        self, columns: InputColumns, plans: list[Plan], places: Places, months: tuple[int, ...]
    ) -> CustomerGroup:
        chunk = columns.chunk
        usages: dict[Unit | None, Usage] = {}  # the editions share their work, unless they meter in different units
        runs, totals = [], []
        for edition, plan in zip((self.old, self.new), plans, strict=True):
            unit = plan.inputs["volume"].unit if "volume" in plan.inputs else None
            if unit not in usages:
                usages[unit] = Usage(columns.volumes(plan, places, months), Memo(), months)
            run = BulkRun(plan, edition.entry.effective, usages[unit], columns.settings(plan, places))
            for where, message in run.refusals:
                chunk.reject(places[np.broadcast_to(where, (len(months), len(places))).any(axis=0)], message)
            cents = run.cents()
            if (vast := abs(cents) >= MAX_CENTS).any():
                chunk.reject(places[vast], f"the year comes to ${MAX_CENTS // 100:,} or more. Check the volumes.")
                cents = np.where(vast, 0, cents)
            self.warnings |= dict.fromkeys((*edition.warnings, *run.warnings))
            if months != YEAR and "annual_volume" in plan.inputs and "annual_volume" not in chunk.columns:
                remedy = "Add an annual_volume column to give another."
                self.warnings[f"{plan.name} takes a part-year account's months for its annual volume. {remedy}"] = None
            runs.append(run)
            totals.append(cents.astype(np.int64, copy=False))
        return CustomerGroup(plans[1], places, runs[0], runs[1], totals[0], totals[1])


def _by_months(chunk: Chunk, places: Places) -> Iterator[tuple[tuple[int, ...], Places]]:
    """The customers at `places`, by the months that they are priced for."""
    if chunk.gathered is None:
        yield YEAR, places
        return
    own = chunk.gathered.months[places]
    for bits in np.unique(own[own > 0]).tolist():  # an account with no month is rejected already
        yield tuple(month for month in YEAR if bits >> (month - 1) & 1), places[own == bits]


def class_plan(edition: Edition, schedule: str, zone: str, service: str) -> Plan:
    """The plan that a row's cells name, as a billing system or a data tool writes them."""
    if not schedule:
        raise TariffError("the schedule is blank. Fill it in.")
    if not edition.find(schedule):
        schedule = re.sub(r"^(\d+)[.,]0+$", r"\1", schedule)  # a data tool took the code 1 for the number 1.0
    if not edition.find(schedule):
        if schedule.isdigit() and edition.find(f"0{schedule}"):
            raise TariffError(f"the schedule {schedule} may have lost a zero. Did you mean 0{schedule}?")
        if not edition.entry.extract:
            choices = suggest(schedule.lower(), (each.id for each in edition.schedules))
            raise TariffError(f"{schedule[:80]} is not in {edition}. {choices}")
    return plan_for(edition, schedule, zone, service)


def percent_tenths(old: NDArray[np.int64], change: NDArray[np.int64]) -> NDArray[np.int64]:
    """The change in tenths of a percent, halves away from zero. Where `old` is 0 the result means nothing."""
    base = np.maximum(abs(old), 1)
    size = (abs(change) * 2000 + base) // (2 * base)
    return np.asarray(np.where(change < 0, -size, size), np.int64)


def rises_by_more(old: NDArray[np.int64], change: NDArray[np.int64], percent: Fraction) -> NDArray[np.bool_]:
    """By the exact ratio, not the rounded one. Any rise from nothing counts."""
    limit = exact.multiply(exact.array(abs(old)), exact.constant(percent / 100))
    return np.ravel(exact.compare(operator.gt, exact.array(change), limit))
