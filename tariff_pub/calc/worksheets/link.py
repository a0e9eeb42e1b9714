"""Turns the names in a worksheet's formula into the cells that they mean where the formula stands."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction

from tariff_pub.calc.worksheets.cells import new_id, old_id, use
from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.syntax import Call, Expr, Number, Reference, call, path_text
from tariff_pub.model.charge import Figure
from tariff_pub.model.worksheets.method import COLUMN, NEW, OLD, SINGLE, Method, Worksheet, WorksheetLine, cell_id
from tariff_pub.model.worksheets.months import days_in, month_key, month_start


@dataclass(frozen=True, slots=True)
class CellPosition:
    """Where a formula stands. `columns` are every worksheet's; `figure` is the rate being set, if any."""

    method: Method
    effective: date
    figures: Mapping[str, Figure]
    columns: Mapping[str, Mapping[str, str]]
    sheet: Worksheet
    column: str = SINGLE
    figure: str | None = None

    def columns_of(self, sheet: Worksheet, line: WorksheetLine) -> list[str]:
        """The ids of the columns in which `line` has a figure."""
        return [SINGLE] if line.single else [column for column in self.columns[sheet.id] if line.has(column)]


def link(expr: Expr, place: CellPosition) -> Expr:
    """The formula with each name replaced by a cell's id, and sum, average and previous spelled out."""
    match expr:
        case Reference(("days",)) if place.sheet.months and place.column:
            return Number(Fraction(days_in(place.column)))
        case Reference((first, *_)) if first in (OLD, NEW):
            return use((old_id if first == OLD else new_id)(_figure(expr, place)))
        case Reference():
            return use(_cell(expr, place))
        case Call("sum" | "average" as name, (subject, *months)):
            return Call(name, tuple(map(use, _across(subject, months, place))))
        case Call("previous", (subject, opening)):
            if not place.column:
                raise TariffError("previous needs a line with columns. Remove it, or remove `single`.")
            columns = list(place.columns[place.sheet.id])
            at = columns.index(place.column)
            return link(subject, replace(place, column=columns[at - 1])) if at else link(opening, place)
        case Call(name, arguments):
            return call(name, *(link(argument, place) for argument in arguments))
    return expr


def find_line(reference: Reference, place: CellPosition) -> tuple[Worksheet, WorksheetLine, tuple[str | int, ...]]:
    """The worksheet and line that a name means, and the rest of its path.

    A line of the formula's own worksheet comes before a worksheet of the same name.
    """
    first, second = str(reference.path[0]), "".join(map(str, reference.path[1:2]))
    own, sheet = place.sheet.lines.get(first), place.method.worksheets.get(first)
    if own and not (sheet and second in sheet.lines and second not in place.columns[place.sheet.id]):
        return place.sheet, own, reference.path[1:]
    if sheet and second in sheet.lines:
        return sheet, sheet.lines[second], reference.path[2:]
    if sheet:
        known = [cell_id(first, name) for name in sheet.lines]
        raise TariffError(f"{reference} is not a line. {suggest(cell_id(first, second), known)}")
    if str(reference) in place.figures:
        raise TariffError(f"{reference} is a figure of the edition. Write {OLD}.{reference} or {NEW}.{reference}.")
    known = [*place.sheet.lines, *(place.method.worksheets if second else ())]
    raise TariffError(f"{reference} names nothing here. {suggest(first, known)}")


def with_column(path: tuple[str | int, ...], column: str) -> tuple[str | int, ...]:
    """The path with the current column's id in place of the word `column`."""
    if COLUMN in path and not column:
        raise TariffError(f"{path_text(path)} says `{COLUMN}`, but there is none here. Name one.")
    return tuple(column if step == COLUMN else step for step in path)


def _cell(reference: Reference, place: CellPosition) -> str:
    sheet, line, rest = find_line(reference, place)
    columns = place.columns_of(sheet, line)
    if line.single and not rest:
        return cell_id(sheet.id, line.id)
    if line.single or len(rest) > 1:
        raise TariffError(f"{reference} goes too far: {line.id} has no {rest[-1]}. Leave that part out.")
    if not rest and not place.column:
        raise TariffError(f"{reference} has a figure in each column. Name one after a dot, or use sum({reference}).")
    column = str(rest[0]) if rest else place.column
    if sheet.months and rest and isinstance(rest[0], int):
        column = month_key(month_start(place.effective, min(rest[0], 1000)))
    if column not in columns:
        remedy = f"It runs from {columns[0]} to {columns[-1]}." if sheet.months else suggest(column, columns)
        raise TariffError(f"{reference} has no figure for {column}. {remedy}")
    return cell_id(sheet.id, line.id, column)


def _across(subject: Expr, months: list[Expr], place: CellPosition) -> list[str]:
    if not isinstance(subject, Reference):
        raise TariffError("sum and average take the name of a line. Give the expression a line of its own.")
    sheet, line, rest = find_line(subject, place)
    if line.single or rest:
        raise TariffError(f"{subject} is one figure. Use it without sum or average.")
    columns = place.columns_of(sheet, line)
    if months:
        offsets = list(map(_offset, months))
        span = sheet.months
        if span is None or len(offsets) != 2 or not span.first <= offsets[0] <= offsets[1] <= span.last:
            remedy = f"Give a first and a last from {span.first} to {span.last}." if span else "It has no months."
            raise TariffError(f"these months are not in {subject}. {remedy}")
        columns = columns[offsets[0] - span.first : offsets[1] - span.first + 1]
    return [cell_id(sheet.id, line.id, column) for column in columns]


def _offset(expr: Expr) -> int:
    match expr:
        case Number(value) if value.denominator == 1:
            return int(value)
        case Call("neg", (inner,)):
            return -_offset(inner)
    raise TariffError("months are whole numbers, counted from the effective month. Write sum(cost, -3, -1).")


def _figure(reference: Reference, place: CellPosition) -> str:
    if len(reference.path) == 1:
        if place.figure is None:
            raise TariffError(f"{reference} stands alone only under `rates`. Name a figure: {reference}.rider.charge.")
        return place.figure
    name = path_text(with_column(reference.path[1:], place.column))
    if name not in place.figures:
        raise TariffError(f"{name} is not a figure of the edition in force. {suggest(name, place.figures)}")
    return name
