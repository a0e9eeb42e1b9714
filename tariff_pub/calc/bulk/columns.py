"""Reads a chunk's columns as a plan's volumes and inputs."""

from collections.abc import Collection, Sequence

import numpy as np

from tariff_pub.calc.billing.settings import read_setting
from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.exact import Exact
from tariff_pub.calc.bulk.formulas import GivenColumn, settled
from tariff_pub.calc.plan.records import Plan
from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.amounts import Amounts, read_amounts
from tariff_pub.intake.customers.chunk import Chunk, Places
from tariff_pub.intake.customers.headings import heading_unit
from tariff_pub.model.calendar import MONTHS
from tariff_pub.model.inputs import Input


class Columns:
    """A chunk's volumes and inputs, as exact arrays.

    A cell that cannot be read rejects its row. An input's cell is read only for a plan that has that input.
    """

    def __init__(self, chunk: Chunk, inputs: Collection[str]) -> None:
        self.chunk = chunk
        self.inputs = [name for name in chunk.columns if name in inputs]
        self._amounts: dict[tuple[str, bool], Amounts] = {}
        self._months = [read_amounts(chunk.columns[month], chunk.marks) for month in MONTHS]
        for month, amounts in zip(MONTHS, self._months, strict=True):
            chunk.reject(np.flatnonzero(amounts.blank), f"{month} is blank. Type 0 if no gas was used.")
            for place, message in amounts.faults.items():
                chunk.reject([place], f"{month}: {message}")
            chunk.reject(np.flatnonzero(amounts.scaled < 0), f"{month} is negative. Give zero or more.")
        places = max(amounts.places for amounts in self._months)
        self._months = [amounts.with_places(places) for amounts in self._months]

    def check_units(self, plans: Sequence[Plan]) -> None:
        """A heading such as `Jan (GJ)` must name the unit that the schedule is billed in."""
        for plan in plans:
            for column in (*MONTHS, *self.inputs):
                heading = self.chunk.headings[column]
                wanted, stated = plan.inputs.get("volume" if column in MONTHS else column), heading_unit(heading)
                if wanted and stated and stated.numerator != wanted.unit.numerator:
                    remedy = "Convert the column and correct its heading."
                    raise TariffError(f"{plan.name} takes {heading} in {wanted.unit}. {remedy}")

    def volumes(self, places: Places) -> Exact:
        """The twelve months of the customers at `places`."""
        wide = any(amounts.scaled.dtype == object for amounts in self._months)
        matrix = np.empty((12, len(places)), object if wide else np.int64)
        for month, amounts in enumerate(self._months):
            matrix[month] = amounts.scaled.take(places)
        return exact.array(matrix, 10 ** self._months[0].places)

    def settings(self, plan: Plan, places: Places) -> dict[str, GivenColumn]:
        """Those customers' values for each input of the plan that the file has a column for."""
        used = [plan.inputs[name] for name in self.inputs if name in plan.inputs]
        return {each.name: (self._number if each.kind == "number" else self._option)(each, places) for each in used}

    def _number(self, wanted: Input, places: Places) -> GivenColumn:
        key = wanted.name, wanted.unit.numerator == "%"
        if key not in self._amounts:
            self._amounts[key] = read_amounts(self.chunk.columns[wanted.name], self.chunk.marks, percent=key[1])
        amounts = self._amounts[key]
        scaled = amounts.scaled[places]
        for place in np.intersect1d(places, list(amounts.faults)).tolist() if amounts.faults else ():
            self.chunk.reject([place], f"{wanted.name}: {amounts.faults[place]}")
        if not wanted.signed:
            self.chunk.reject(places[scaled < 0], f"{wanted.name} is negative. Give zero or more.")
        values = exact.multiply(exact.array(scaled, 10**amounts.places), exact.constant(wanted.unit.in_formulas))
        return GivenColumn(values, settled(~amounts.blank[places][np.newaxis]))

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
