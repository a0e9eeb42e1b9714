"""Many bills of one schedule, zone and service, column by column: each one's period, volume and inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from fractions import Fraction
from math import lcm
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.billing.settings import read_setting
from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.formulas import GivenColumn, Refusals, settled, within
from tariff_pub.calc.plan.records import Plan
from tariff_pub.errors import TariffError
from tariff_pub.measures.values import trimmed
from tariff_pub.model.inputs import Input

Days = NDArray[np.int32]  # counted from 1970-01-01, as Arrow and NumPy count them
_EPOCH = date(1970, 1, 1)


def day_number(day: date) -> int:
    """A date as `Days` hold it."""
    return (day - _EPOCH).days


def date_of(number: int) -> date:
    """The date that `Days` hold as this number."""
    return _EPOCH + timedelta(days=int(number))


class NumberColumn(NamedTuple):
    """Exact numbers: `scaled / denominator` where `present`, and blank elsewhere."""

    scaled: NDArray[Any]
    denominator: int
    present: NDArray[np.bool_]

    def take(self, places: Any) -> "NumberColumn":
        """Those at `places`."""
        return NumberColumn(self.scaled[places], self.denominator, self.present[places])

    def times(self, factor: Fraction) -> "NumberColumn":
        """Each multiplied by `factor`."""
        product = exact.multiply(exact.array(self.scaled), exact.constant(factor.numerator))
        return NumberColumn(product.numerator[0], self.denominator * factor.denominator, self.present)

    def typed(self, place: int) -> str:
        """One of them as text."""
        return f"{trimmed(Fraction(int(self.scaled[place]), self.denominator), 40):f}" if self.present[place] else ""


class TextColumn(NamedTuple):
    """Flags or choices as they were typed. Each code is a place in `texts`."""

    texts: Sequence[str]
    codes: NDArray[np.int32]

    def take(self, places: Any) -> "TextColumn":
        """Those at `places`."""
        return TextColumn(self.texts, self.codes[places])

    def typed(self, place: int) -> str:
        """One of them as text."""
        return self.texts[int(self.codes[place])]


@dataclass(frozen=True, slots=True)
class BillColumns:
    """What it takes to price many bills. Both days of a period are included, and the volume is among `numbers`."""

    first: Days
    last: Days
    numbers: Mapping[str, NumberColumn]
    texts: Mapping[str, TextColumn]

    def __len__(self) -> int:
        return len(self.first)

    def take(self, places: Any) -> "BillColumns":
        """The bills at `places`, which is an array of positions or a slice."""
        numbers = {name: each.take(places) for name, each in self.numbers.items()}
        texts = {name: each.take(places) for name, each in self.texts.items()}
        return BillColumns(self.first[places], self.last[places], numbers, texts)

    def calendar(self) -> dict[str, GivenColumn]:
        """What the calendar supplies to each bill's formulas, but for the month, which is the stretch's."""
        days, earliest = self.last - self.first + 1, int(self.last.min())
        months = np.arange(earliest, int(self.last.max()) + 1).astype("M8[D]").astype("M8[M]")
        lengths = ((months + 1).astype("M8[D]") - months.astype("M8[D]")).astype(np.int64)
        numbers = {
            "days": days,
            "months": np.maximum((days * 24 + 365) // 730, 1),  # the nearest whole number, and one at least
            "month_days": lengths[self.last - earliest],
        }
        return {"year_end": GivenColumn(exact.ONE)} | {
            name: GivenColumn(exact.column(each)) for name, each in numbers.items()
        }

    def given(self, wanted: Input) -> tuple[GivenColumn | None, Refusals]:
        """An input's values as formulas use them, if there is a column for it, and the bills whose value is unfit."""
        if wanted.kind == "number" and (numbers := self.numbers.get(wanted.name)):
            values = exact.column(numbers.scaled, numbers.denominator)
            negative = not wanted.signed and values.numerator < 0
            refusals = within(negative, ((True, f"{wanted.name} is negative. Give zero or more."),))
            values = exact.multiply(values, exact.constant(wanted.unit.in_formulas))
            return GivenColumn(values, settled(numbers.present[np.newaxis])), refusals
        if wanted.name in self.texts:
            return _read_texts(wanted, self.texts[wanted.name])
        if numbers := self.numbers.get(wanted.name):
            message = f"{wanted.name} is a number in one edition and not in another. Audit each edition's bills apart."
            return None, within(numbers.present[np.newaxis], ((True, message),))
        return None, ()

    def settings(self, place: int, plan: Plan) -> dict[str, str]:
        """One bill's inputs to the plan, as `--set` takes them."""
        columns: dict[str, NumberColumn | TextColumn] = {**self.numbers, **self.texts}
        typed = {name: each.typed(place) for name, each in columns.items() if name in plan.inputs and name != "volume"}
        return {name: text for name, text in typed.items() if text}


def _read_texts(wanted: Input, column: TextColumn) -> tuple[GivenColumn, Refusals]:
    """Each different text is read once, as `--set` reads it."""
    keys, numbers = [""] * len(column.texts), [Fraction(0)] * len(column.texts)
    refusals: Refusals = ()
    codes = column.codes[np.newaxis]
    used = np.flatnonzero(np.bincount(column.codes)).tolist()
    for code in used:
        try:
            value = read_setting(wanted, column.texts[code]) if column.texts[code] else ""
        except TariffError as error:
            refusals += ((codes == code, str(error)),)
        else:
            keys[code], numbers[code] = (value, Fraction(0)) if isinstance(value, str) else ("", value)
    present = settled(np.array([bool(text) for text in column.texts])[codes])
    if wanted.kind == "choice":
        return GivenColumn(keys[used[0]] if len(used) == 1 else np.array(keys)[codes], present), refusals
    denominator = lcm(*(each.denominator for each in numbers))
    scaled = exact.array(np.array([int(each * denominator) for each in numbers], object)).numerator[0]
    return GivenColumn(exact.column(scaled[column.codes], denominator), present), refusals


def joined(parts: Sequence[BillColumns]) -> BillColumns:
    """Bills end to end. An input that only some of them have a column for is blank for the rest."""

    def numbers(part: BillColumns, name: str) -> NumberColumn:
        return part.numbers.get(name) or NumberColumn(np.zeros(len(part), np.int8), 1, np.zeros(len(part), np.bool_))

    def texts(part: BillColumns, name: str) -> TextColumn:
        return part.texts.get(name) or TextColumn([""], np.zeros(len(part), np.int32))

    numeric = dict.fromkeys(name for each in parts for name in each.numbers)
    typed = dict.fromkeys(name for each in parts for name in each.texts)
    return BillColumns(
        np.concatenate([each.first for each in parts]),
        np.concatenate([each.last for each in parts]),
        {name: joined_numbers([numbers(each, name) for each in parts]) for name in numeric},
        {name: _joined_texts([texts(each, name) for each in parts]) for name in typed},
    )


def joined_numbers(parts: Sequence[NumberColumn]) -> NumberColumn:
    """Columns of numbers end to end, over one denominator."""
    denominator = lcm(*(each.denominator for each in parts))
    factors = [Fraction(denominator // each.denominator) for each in parts]
    scaled = [(each if up == 1 else each.times(up)).scaled for each, up in zip(parts, factors, strict=True)]
    return NumberColumn(np.concatenate(scaled), denominator, np.concatenate([each.present for each in parts]))


def _joined_texts(parts: Sequence[TextColumn]) -> TextColumn:
    known: dict[str, int] = {}
    codes = [
        np.array([known.setdefault(text, len(known)) for text in each.texts], np.int32)[each.codes] for each in parts
    ]
    return TextColumn(list(known), np.concatenate(codes))
