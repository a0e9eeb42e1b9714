"""Reads the rates of one tax, from book.yaml or from a table that is edited in Excel."""

import re
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.files import inside
from tariff_pub.intake.tables.layout import WantedColumns, column_name, heading_remark
from tariff_pub.intake.tables.table import InputTable, read_table
from tariff_pub.intake.values.stated_units import stated_unit
from tariff_pub.library.files import TAX_FOLDER
from tariff_pub.library.log import FaultLog
from tariff_pub.library.schema.book import TaxSchema
from tariff_pub.library.schema.fields import read_number
from tariff_pub.library.yaml.reader import KeyPath, YamlTree
from tariff_pub.measures.units import Unit
from tariff_pub.model.tax import EVERYONE, TaxRate

_NO_TAX = ("nil", "none", "exempt", "-", "–", "—")
_LIKE_A_FRACTION = Decimal("0.2")
_DATE_HEADINGS = {
    "from": ["starts", "start", "start_date", "begins", "effective", "effective_date", "valid_from", "first_day"],
    "to": ["until", "through", "expires", "expiry", "ends", "end", "end_date", "valid_to", "valid_through", "last_day"],
}
_DATE = re.compile(r"(\d{1,4}[-/. ]\w{1,9}\.?[-/. ]\d{1,4}|[^\W\d]{3,9}\.? \d{1,2},? \d{4}|(19|20)\d{6})([ T]\d.*)?")


class TaxRow(NamedTuple):
    """One rate as typed. `place` is its zone or town, by id or by name; `rate` is None for nil."""

    place: str
    starts: date | None
    ends: date | None
    rate: Decimal | None
    source: Source


def tax_rows(tree: YamlTree, name: str, typed: TaxSchema, unit: Unit, currency: str, log: FaultLog) -> list[TaxRow]:
    """Every rate that the tax gives, in whichever of its forms."""
    at = ("taxes", name)
    forms = [key for key in ("rate", "rates", "table", "price") if getattr(typed, key) not in (None, [])]
    if len(forms) != 1:
        raise TariffError(f"{name} needs exactly one of `rate`, `rates`, `table`, `price`.")
    if typed.table:
        return _table_rows(_table_path(tree, typed.table), name, typed, unit, currency, log)
    if typed.price:
        if typed.by:
            raise TariffError("`price` is one formula for everyone. Remove `by`, and use `only` or `exempt`.")
        return [TaxRow(EVERYONE, None, None, Decimal(1), tree.source(*at))]  # it stands for "as priced"
    if typed.rate is not None:
        return list(_typed_rows(tree, (*at, "rate"), typed.rate, typed.by, None, unit))
    return [
        row
        for index, each in enumerate(typed.rates)
        for row in _typed_rows(tree, (*at, "rates", index, "rate"), each.rate, typed.by, each.from_, unit)
    ]


def timeline(rows: list[TaxRow], starts: date | None, expires: date | None) -> tuple[TaxRate, ...]:
    """One zone's or town's rates in order, with an entry for each day on which the tax ends."""
    ordered = sorted(rows, key=lambda row: row.starts or date.min)
    rates = []
    for row, following in zip(ordered, [*ordered[1:], None], strict=True):
        if row.starts and row.ends and row.ends < row.starts:
            raise TariffError("this rate ends before it starts. Correct one date.", row.source)
        if following and (following.starts or date.min) <= (row.ends or row.starts or date.min):
            whose = f"{row.place} has" if row.place else "there are"
            message = f"{whose} two rates for the same days; the other is on line {row.source.line}."
            raise TariffError(f"{message} Give the later one its first day, under `from`.", following.source)
        rates.append(TaxRate(row.starts, row.rate, row.source))
        if row.ends and not (following and following.starts == row.ends + timedelta(days=1)):
            rates.append(TaxRate(row.ends + timedelta(days=1), None, row.source))
    if starts:
        before = [each for each in rates if (each.starts or starts) <= starts]
        rates = [*(each._replace(starts=starts) for each in before[-1:]), *rates[len(before) :]]
    if expires and rates:
        kept = [each for each in rates if (each.starts or expires) <= expires]
        rates = [*kept, TaxRate(expires + timedelta(days=1), None, rates[-1].source)]
    return tuple(rates)


def _typed_rows(
    tree: YamlTree, at: KeyPath, raw: Any, by: str | None, day: date | None, unit: Unit
) -> Iterator[TaxRow]:
    if isinstance(raw, dict) != bool(by):
        remedy = f"Give a rate for each {by}, or remove `by`." if by else "For one per zone or town, add `by`."
        raise TariffError(f"{'several rates are' if by else 'one rate is'} needed here. {remedy}", tree.source(*at))
    for places, text in raw.items() if by else [(EVERYONE, raw)]:
        source = tree.source(*at, places)
        try:
            number = str(text).strip().removesuffix("%") if unit.numerator == "%" else str(text).strip()
            rate = None if number.lower() in _NO_TAX else read_number(number.strip())
            if unit.numerator == "%" and rate and 0 < rate < _LIKE_A_FRACTION and "%" not in text:
                raise TariffError(_in_doubt(rate))
        except TariffError as error:
            raise TariffError(error.at(source)) from None
        yield from (TaxRow(place.strip(), day, None, rate, source) for place in places.split(","))


def _table_path(tree: YamlTree, name: str) -> Path:
    folder = Path(tree.file).parent
    path = inside(folder, name)
    # Only that folder is watched for edits.
    if path.parent != folder / TAX_FOLDER or path.name[0] in ".~":
        raise TariffError(
            f"a table of taxes belongs in {folder / TAX_FOLDER}. Put it there, and write {TAX_FOLDER}/NAME."
        )
    return path


def _table_rows(path: Path, name: str, typed: TaxSchema, unit: Unit, currency: str, log: FaultLog) -> list[TaxRow]:
    # A column that is named for this tax comes first, so that one table can serve several.
    aliases = {name: [column_name(typed.label), "rate", "percent", "percentage", "tax_rate", "%"], **_DATE_HEADINGS}
    table = read_table(path, WantedColumns([*filter(None, [typed.by]), name], list(_DATE_HEADINGS), aliases))
    if not table.rows:
        raise TariffError("this table has no rates. Add a row for each.", Source(table.file))
    _refuse_unread_dates(table, (typed.by or name, name, *_DATE_HEADINGS))
    stated = stated_unit(heading_remark(table.heading(name)))
    if stated and stated != unit:
        message = f"the column {table.heading(name)} is in {stated}, but {name} is in {unit}. Correct one."
        raise TariffError(message, table.source(table.layout.header))
    rows, bare = [], []
    for row in table.rows:
        with log.catching(table.source(row)):
            place = " ".join(table.text(row, typed.by).split()) if typed.by else EVERYONE
            if typed.by and not place:
                raise TariffError([table.fault(row, typed.by, "this is blank. Fill it in.")])
            starts, ends = (table.date(row, key) if table.text(row, key) else None for key in _DATE_HEADINGS)
            rate = None
            if table.text(row, name).lower() not in _NO_TAX:
                table.check_unit(row, name, name, unit, currency)
                rate = table.number(row, name)
            rows.append(TaxRow(place, starts, ends, rate, table.source(row)))
            if rate and not table.unit(row, name):
                bare.append(rows[-1])
    # Among bare percentages a small one is believed. Alone, or pasted among cells that show %, it may be a fraction.
    small = [row for row in bare if row.rate and 0 < row.rate < _LIKE_A_FRACTION]
    if unit.numerator == "%" and small and (small == bare or len(bare) < sum(bool(row.rate) for row in rows)):
        raise TariffError(_in_doubt(small[0].rate or Decimal(0)), small[0].source)
    return rows


def _in_doubt(rate: Decimal) -> str:
    return f"{rate:f} could mean {rate:f}% or {rate.scaleb(2):f}%. Type the % sign with each rate."


def _refuse_unread_dates(table: InputTable, known: tuple[str, ...]) -> None:
    """A column of dates under a heading that is not understood would leave each rate in force for ever."""
    read = {table.layout.columns.get(name) for name in known}
    for column in (name for name, place in table.layout.columns.items() if place not in read):
        if any(_DATE.fullmatch(table.text(row, column)) for row in table.rows):
            remedy = "Head it From or To, or take it out of the table."
            message = f"the column {table.heading(column)} holds dates, but is not read. {remedy}"
            raise TariffError(message, table.source(table.layout.header))
