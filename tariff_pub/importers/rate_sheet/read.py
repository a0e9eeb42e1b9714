"""Reads an edited rate sheet, or any table of ids and rates, against the edition that it is to change."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path

from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.importers.rate_sheet.write import sheet_title
from tariff_pub.intake.tables.layout import WantedColumns, heading_remark
from tariff_pub.intake.tables.rows import InputRow, StoredNumber
from tariff_pub.intake.tables.table import InputTable, read_table
from tariff_pub.intake.values.stated_units import stated_unit
from tariff_pub.library.read.rates import read_content
from tariff_pub.library.write.draft import held
from tariff_pub.measures.stated_unit import same_unit, wrong_unit
from tariff_pub.measures.units import NO_UNIT, parse_unit
from tariff_pub.measures.values import NIL, Value, places_of, rounded
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition

_NEW = ("new_rate", "new_value", "new_price", "proposed_rate", "proposed")
_UNIT = ("units", "uom", "unit of measure", "rate unit", "unité")
_COLUMNS = WantedColumns(
    required=("id", "value"),
    optional=("new", "unit"),
    aliases={"id": ("charge_id", "rate_id"), "value": ("rate", "price", "new", *_NEW), "new": _NEW, "unit": _UNIT},
    header_optional=True,
)
_NOISE_PLACES = 10  # digits beyond these come from floating point, whichever program wrote them
_MAX_FAULTS = 50


@dataclass(slots=True)
class RateSheet:
    """The rates and dates that a sheet gives, by id, and the warnings from reading it."""

    values: dict[str, Value | date] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


def read_rate_sheet(path: Path, edition: Edition, amended: Edition | None) -> RateSheet:
    """Reads a sheet of rates for `edition`, and raises its faults together.

    A sheet made from an edition older than `amended` gets a warning.
    """
    table, sheet = read_table(path, _COLUMNS), RateSheet()
    faults: list[Fault] = []
    first_lines: dict[str, int] = {}
    for row in filter(lambda row: _is_rate(table, row), table.rows):
        name = "".join(table.text(row, "id").lower().split())
        try:
            value = _value(table, row, name, edition, sheet.warnings)
            if sheet.values.setdefault(name, value) != value:
                raise TariffError(f"{name} is also on line {first_lines[name]}, with another rate. Keep one.")
            first_lines.setdefault(name, row.line)
        except TariffError as error:
            faults += [each for each in error.at(table.source(row)) if each not in faults]
        if len(faults) >= _MAX_FAULTS:
            raise TariffError([*faults, Fault("there may be more faults below these.", Source(table.file))])
    if faults:
        raise TariffError(faults)
    if not sheet.values:
        raise TariffError("the table has no rates. Add a row for each, with its id.", Source(table.file))
    title = table.layout.sheet or ""
    if amended and re.fullmatch(r"Rates of [\d-]{10}", title) and title < sheet_title(amended):
        sheet.warnings.append(f"{path} holds the {title.lower()}, not of {amended}. It may bring back older rates.")
    return sheet


def _is_rate(table: InputTable, row: InputRow) -> bool:
    """A subheading or a footnote has neither a rate nor anything like an id."""
    if table.is_total(row, "id"):
        return False
    return bool(table.text(row, "value") or table.text(row, "new") or re.fullmatch(r"\w+\.\S+", table.text(row, "id")))


def _value(table: InputTable, row: InputRow, name: str, edition: Edition, warnings: list[str]) -> Value | date:
    """What a row gives. A number keeps the figure's usual decimals, and any more that its cell shows."""
    if not name:
        raise TariffError([table.fault(row, "id", "this rate has no id. Fill it in, or delete the row.")])
    before = held(edition, name)
    column = "new" if table.text(row, "new") else "value"
    text = table.text(row, column)
    if name not in edition.figures:  # `held` has refused all else but a document's start or expiry
        return NIL if text.lower() == "nil" else table.date(row, column)
    assert isinstance(before, Value)
    if before.number is None and text in ("", before.text):
        return before
    with suppress(TariffError):  # nil, a dash or unknown, in the words that YAML takes
        word = read_content(text, table.source(row))[0]
        if isinstance(word, Value) and word.number is None:
            return word
    figure = edition.figures[name]
    _check_units(table, row, column, figure, edition.book.currency)
    number = table.number(row, column)
    exact = rounded(number, _NOISE_PLACES)
    if exact == before.number or (before == NIL and not exact):
        return before
    usual = _usual_places(figure, edition, number)
    places = max(usual, places_of(exact.normalize()))
    if isinstance(text, StoredNumber) and text.shown_places and places > max(usual, text.shown_places):
        places = max(usual, text.shown_places)
        shown = rounded(exact, places)
        message = f"{number} is read as {shown}, as the cell shows it. Show more decimals to keep them."
        warnings.append(str(table.fault(row, column, message)))
    return Value("number", rounded(exact, places))


def _check_units(table: InputTable, row: InputRow, column: str, figure: Figure, currency: str) -> None:
    """Any unit stated in the cell, beside it or above it must be the figure's own."""
    table.check_unit(row, column, figure.id, figure.unit, currency)
    beside = parse_unit(table.text(row, "unit"))
    above = stated_unit(heading_remark(table.heading(column))) or NO_UNIT
    for place, unit in (("unit", beside), (column, above)):
        if unit.numerator and not same_unit(unit, figure.unit, currency):
            raise TariffError([table.fault(row, place, wrong_unit(str(unit), figure.id, figure.unit))])


def _usual_places(figure: Figure, edition: Edition, typed: Decimal) -> int:
    """Those that the figure had; for one that had no number, those of its neighbours in the same unit."""
    charges = edition.documents[figure.document].charges.values()
    alike = (each for charge in charges if charge.unit == figure.unit for each in charge.figures)
    return next((each.value.places for each in (figure, *alike) if each.value.number is not None), places_of(typed))
