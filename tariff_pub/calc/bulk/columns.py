"""Reads a chunk's columns as a plan's volumes and inputs."""

from collections.abc import Collection
from fractions import Fraction
from math import lcm

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.billing.settings import read_setting
from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.exact import Exact
from tariff_pub.calc.bulk.formulas import GivenColumn, settled
from tariff_pub.calc.plan.records import Plan
from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.amounts import Amounts, checked_amounts, read_amounts
from tariff_pub.intake.customers.chunk import Chunk, Places
from tariff_pub.intake.customers.stated import Statements, row_units, stated_units
from tariff_pub.intake.tables.gas_units import exact_factor, gas_unit, one_unit
from tariff_pub.intake.tables.layout import heading_remark
from tariff_pub.intake.values.stated_units import stated_unit
from tariff_pub.measures.stated_unit import unit_agrees
from tariff_pub.measures.units import GAS, Unit
from tariff_pub.model.calendar import MONTHS
from tariff_pub.model.inputs import Input

_SPANS = ("day", "month", "year")


class InputColumns:
    """A chunk's volumes and inputs, as exact arrays in the units that a plan takes.

    A cell that cannot be read, or converted for certain, rejects its row. An input's cell is read only for a plan
    that has that input. `currency` is the book's.
    """

    def __init__(self, chunk: Chunk, inputs: Collection[str], currency: str = "") -> None:
        self.chunk, self.currency = chunk, currency
        self.inputs = [name for name in chunk.columns if name in inputs and name != "volume"]
        self._amounts: dict[str, Amounts] = {}
        self._stated: dict[str, Statements] = {}
        self._varies: dict[str, NDArray[np.bool_]] = {}
        self._row_units = row_units(chunk)

    def read_volumes(self, *names: str) -> None:
        """Reads these columns as volumes, and rejects the rows in which one is blank, negative or no number."""
        for name in names:
            if name not in self._amounts:
                self._amounts[name] = amounts = checked_amounts(self.chunk, name)
                self.chunk.reject(np.flatnonzero(amounts.scaled < 0), f"{name} is negative. Give zero or more.")

    def quantity(self, name: str, plan: Plan, places: Places) -> Exact:
        """One column of volumes, for the rows at `places`, in the unit in which the plan is given its volume."""
        self.read_volumes(name)
        return self._converted(name, plan, plan.inputs.get("volume"), places, is_volume=True)

    def volumes(self, plan: Plan, places: Places, months: Collection[int]) -> Exact:
        """A row for each of these months (1 is January), and a column for each customer at `places`."""
        rows = [self.quantity(MONTHS[month - 1], plan, places) for month in months]
        denominator = lcm(*(row.denominator for row in rows))
        scaled = [exact.multiply(row, exact.constant(denominator)) for row in rows]
        return exact.array(np.concatenate([row.numerator for row in scaled]), denominator)

    def settings(self, plan: Plan, places: Places) -> dict[str, GivenColumn]:
        """Those customers' values for each input of the plan that the file has a column for."""
        used = [plan.inputs[name] for name in self.inputs if name in plan.inputs]
        for each in used:
            if self.chunk.gathered:
                if each.name not in self._varies:
                    self._varies[each.name] = self.chunk.gathered.varies(each.name)
                reason = f"{each.name} differs between this account's rows. Give it one value for the year."
                self.chunk.reject(places[self._varies[each.name][places]], reason)
        return {
            each.name: self._number(each, plan, places) if each.kind == "number" else self._option(each, places)
            for each in used
        }

    def _number(self, wanted: Input, plan: Plan, places: Places) -> GivenColumn:
        name = wanted.name
        if name not in self._amounts:
            self._amounts[name] = read_amounts(self.chunk.cells(name), self.chunk.marks)
        amounts = self._amounts[name]
        for place in np.intersect1d(places, list(amounts.faults)).tolist() if amounts.faults else ():
            self.chunk.reject([place], f"{name}: {amounts.faults[place]}")
        if not wanted.signed:
            self.chunk.reject(places[amounts.scaled[places] < 0], f"{name} is negative. Give zero or more.")
        values = self._converted(name, plan, wanted, places, is_volume=False)
        values = exact.multiply(values, exact.constant(wanted.unit.in_formulas))
        return GivenColumn(values, settled(~amounts.blank[places][np.newaxis]))

    def _converted(self, name: str, plan: Plan, wanted: Input | None, places: Places, is_volume: bool) -> Exact:
        amounts = self._amounts[name]
        values = exact.array(amounts.scaled.take(places), 10**amounts.places)
        if wanted is None:  # the plan charges nothing for gas
            return values
        if name not in self._stated:
            self._stated[name] = stated_units(self.chunk, name, amounts, is_volume)
        sets, codes = self._stated[name]
        own = np.zeros(1, np.intp) if codes is None else codes[places]
        factors = [Fraction(1)] * len(sets)
        for code in np.flatnonzero(np.bincount(own)).tolist():
            rows = places if codes is None else places[own == code]
            try:
                factors[code] = self._factor(name, sets[code], plan, wanted.unit, is_volume)
            except TariffError as error:
                self.chunk.reject(rows[~amounts.blank[rows]], str(error))
            if not any(sets[code]) and wanted.unit.kind in GAS and (self._row_units or self.chunk.title_unit):
                self._doubt_unstated(name, plan.inputs.get("volume", wanted), rows[~amounts.blank[rows]], is_volume)
        return values if set(factors) == {1} else exact.multiply(values, _each(factors, own))

    def _factor(self, name: str, stated: tuple[str, ...], plan: Plan, unit: Unit, is_volume: bool) -> Fraction:
        heading = self.chunk.headings[name]
        if unit.kind in GAS:
            if (found := one_unit(stated, heading)) is None:
                return Fraction(1)
            # A book may declare a daily demand in plain m³.
            spans = ("month",) if is_volume else () if unit.per else _SPANS
            if factor := exact_factor(found, unit, spans):
                return factor
            wrong = str(found)
        else:
            # A name such as `gj_price` is no statement of a unit, so only a remark in the heading counts.
            said = [str(stated_unit(heading_remark(heading)) or ""), *stated[1:]]
            wrong = next((words for words in said if words and not unit_agrees(words, unit, self.currency)), "")
            if not wrong:
                return Fraction(1)
        needed = str(unit) or "no unit"
        remedy = "Convert the figures, and state that unit."
        raise TariffError(f"{plan.name} takes {heading} in {needed}, but this is in {wrong[:40]}. {remedy}")

    def _doubt_unstated(self, name: str, volume: Input, rows: Places, is_volume: bool) -> None:
        """An amount of gas with no unit of its own cannot be taken for the plan's, among volumes in another."""

        def is_other(words: str) -> bool:
            return bool(words) and (gas_unit(words) or Unit(words)).numerator != volume.unit.numerator

        doubtful = np.full(len(rows), is_other(self.chunk.title_unit))
        for texts, codes in self._row_units:
            others = np.array([is_other(text) for text in texts])
            doubtful |= others.any() if is_volume else others[codes[rows]]
        reason = f"{name} has no unit, and other figures here are not in {volume.unit}. State its unit."
        self.chunk.reject(rows[doubtful], reason)

    def _option(self, wanted: Input, places: Places) -> GivenColumn:
        texts, codes = self.chunk.coded(wanted.name)
        codes = codes[places]
        keys, flags = [""] * len(texts), np.zeros(len(texts), np.int64)
        for code in np.flatnonzero(np.bincount(codes)).tolist():
            try:
                value = read_setting(wanted, texts[code]) if texts[code] else ""
            except TariffError as error:
                self.chunk.reject(places[codes == code], str(error))
            else:
                keys[code], flags[code] = str(value), value == 1
        present = settled(np.array([bool(text) for text in texts])[codes][np.newaxis])
        values = np.array(keys)[codes][np.newaxis] if wanted.kind == "choice" else exact.array(flags[codes])
        return GivenColumn(values, present)


def _each(factors: list[Fraction], codes: NDArray[np.intp]) -> Exact:
    """Each customer's own factor."""
    denominator = lcm(*(factor.denominator for factor in factors))
    return exact.array(np.array([int(factor * denominator) for factor in factors], object)[codes], denominator)
