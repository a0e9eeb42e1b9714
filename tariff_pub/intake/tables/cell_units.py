"""Parts a cell's number from its unit, alike whether the unit was typed or is shown by a number format."""

import re
from decimal import Decimal

from tariff_pub.intake.tables.rows import FormattedText, StoredNumber, Uncalculated
from tariff_pub.intake.values.numbers import CURRENCY_SIGN, number_readings
from tariff_pub.measures.stated_unit import is_unit

_LONGEST = 200
# The unit starts at the first character that no number holds, or at the 10 of 10³m³.
_UNIT_AFTER = re.compile(r"(?P<number>.*?[\d)])\s*(?P<unit>(?:(?<=\s)10[³⁶]|[^\d\s.,'’)-]).*?)(?P<bracket>\)?)")


def split_unit(cell: str) -> tuple[str, str]:
    """The cell's number, and the unit shown with it or "": `$0.09/m³` gives `0.09` and `$/m³`.

    A cell that is not a number with a unit comes back whole, for the reader of numbers to judge.
    """
    if isinstance(cell, StoredNumber):
        return _as_shown(cell)
    if isinstance(cell, FormattedText):
        number, typed = split_unit(str(cell))
        same = typed == cell.shown_unit
        return (number, typed if same else _joined(typed, cell.shown_unit)) if number_readings(number) else (cell, "")
    if isinstance(cell, Uncalculated) or len(cell) > _LONGEST:
        return cell, ""
    number, unit = cell, ""
    found = _UNIT_AFTER.fullmatch(cell)
    if found and is_unit(found["unit"]):
        number, unit = found["number"] + found["bracket"], found["unit"]
    if not number_readings(number):
        return cell, ""
    if sign := CURRENCY_SIGN.search(number):
        number, unit = number.replace(sign[0], "", 1).strip(), _joined(sign[0], unit)
    return number, unit


def _as_shown(cell: StoredNumber) -> tuple[StoredNumber, str]:
    digits, percent, _ = cell.partition("%")
    if cell.thousands:
        whole, _, part = f"{Decimal(digits).scaleb(-3 * cell.thousands):f}".partition(".")
        digits = f"{whole}.{part.rstrip('0').ljust(cell.shown_places, '0')}".rstrip(".")
    number = StoredNumber(digits)
    number.shown_places = cell.shown_places
    return number, _joined(percent, cell.shown_unit)


def _joined(first: str, second: str) -> str:
    return f"{first} {second}".strip().replace(" /", "/")
