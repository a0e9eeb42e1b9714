"""Writes a workbook for a person to fill in, in which a cell's look says what is wanted of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from tariff_pub.writers.xlsx.tables import put_text, workbook_bytes

FormRole = Literal["plain", "strong", "quiet", "wanted", "filled", "optional"]
GENERAL = -1  # as `places`: however many decimals are typed
_FILLS = {"wanted": "FFF2CC", "filled": "E7ECF2", "optional": "FFFFFF"}  # the cells that are read back
_INKS = {"plain": "000000", "strong": "000000", "quiet": "666666", **dict.fromkeys(_FILLS, "0000FF")}
_BOX, _RULE = Side("thin", color="BFBFBF"), Side("thin", color="7F7F7F")
_LINE_HEIGHT = 15  # points


@dataclass(frozen=True, slots=True)
class FormCell:
    """Words, a number, or a `formula` without its "=". Only a cell with `places` is for a number."""

    content: str | Decimal | None = None
    role: FormRole = "plain"
    places: int | None = None
    percent: bool = False
    formula: str = ""
    choices: Sequence[str] = ()
    link: str = ""  # the name of a sheet


@dataclass(frozen=True, slots=True)
class FormRow:
    """One row, at least `lines` high. One that is `ruled` starts a new group."""

    cells: Sequence[FormCell]
    ruled: bool = False
    lines: int = 1


@dataclass(frozen=True, slots=True)
class FormSheet:
    """A title, the rows `above` the headings, the headings and the table. `name` must be one that `sheet_name` gave."""

    name: str
    title: str
    above: Sequence[FormRow]
    head: Sequence[str]
    widths: Sequence[int]
    rows: Sequence[FormRow]
    is_list: bool = False  # its headings stay in view, and filter and sort it


def first_row(rows_above: int) -> int:
    """The number of the table's first row: below the title, the rows above, a gap and the headings."""
    return rows_above + 4


def write_form(sheets: Sequence[FormSheet], title: str, author: str, tint: str) -> bytes:
    """The bytes of the workbook. `tint` is the fill of its headings."""
    book = Workbook()
    book.remove(book.worksheets[0])
    for sheet in sheets:
        _fill(book.create_sheet(sheet.name), sheet, tint)
    return workbook_bytes(book, title, author)


def _fill(target: Worksheet, sheet: FormSheet, tint: str) -> None:
    put_text(target, 1, 1, sheet.title).font = Font(name="Calibri", size=14, bold=True)
    for line, row in enumerate(sheet.above, 2):
        for column, cell in enumerate(row.cells, 1):
            _put(target, line, column, cell, wrap=False, ruled=False)
    start = first_row(len(sheet.above))
    for column, (words, width) in enumerate(zip(sheet.head, sheet.widths, strict=True), 1):
        heading = put_text(target, start - 1, column, words)
        heading.font, heading.fill = Font(name="Calibri", size=11, bold=True), PatternFill("solid", fgColor=tint[1:])
        is_number = any(row.cells[column - 1].places is not None for row in sheet.rows)
        # The indent keeps a heading clear of its filter button.
        indent = 2 * sheet.is_list if is_number else int(column > 1)
        heading.alignment = Alignment("right" if is_number else "left", "bottom", wrap_text=True, indent=indent)
        target.column_dimensions[get_column_letter(column)].width = width
    for line, row in enumerate(sheet.rows, start):
        for column, cell in enumerate(row.cells, 1):
            _put(target, line, column, cell, wrap=True, ruled=row.ruled)
        if row.lines > 1:
            target.row_dimensions[line].height = row.lines * _LINE_HEIGHT
    if sheet.is_list:
        target.freeze_panes = f"A{start}"
        target.auto_filter.ref = f"A{start - 1}:{get_column_letter(len(sheet.head))}{start + len(sheet.rows) - 1}"
        target.print_title_rows = f"{start - 1}:{start - 1}"
    target.sheet_view.showGridLines = False
    target.page_setup.orientation, target.page_setup.fitToHeight = "landscape", 0
    target.page_setup.fitToPage = True


def _put(target: Worksheet, line: int, column: int, cell: FormCell, wrap: bool, ruled: bool) -> None:
    if isinstance(cell.content, str):
        placed = put_text(target, line, column, cell.content)
    elif cell.content is not None or cell.formula or cell.role in _FILLS or ruled:
        placed = put_text(target, line, column, "")
        placed.value = f"={cell.formula}" if cell.formula else cell.content
    else:
        return
    is_number = cell.places is not None
    placed.font = Font(name="Calibri", size=11, color=_INKS[cell.role], bold=cell.role == "strong")
    indent = int(column > 1 and not is_number)  # clear of the figure or the box to its left
    placed.alignment = Alignment(
        "right" if is_number else "left", "top", wrap_text=wrap and not is_number, indent=indent
    )
    if cell.places == GENERAL:
        placed.number_format = "General"
    elif is_number:
        placed.number_format = (
            "#,##0" + ("." + "0" * cell.places if cell.places else "") + ("%" if cell.percent else "")
        )
    elif cell.role in _FILLS:
        placed.number_format = "@"  # or Excel would make a date of an order such as 2024-04
    if cell.role in _FILLS:
        placed.fill = PatternFill("solid", fgColor=_FILLS[cell.role])
        placed.border = Border(_BOX, _BOX, _RULE if ruled else _BOX, _BOX)
    elif ruled:
        placed.border = Border(top=_RULE)
    if cell.choices:
        choices = DataValidation("list", formula1=f'"{",".join(cell.choices)}"', allow_blank=True)
        choices.add(placed)
        target.add_data_validation(choices)
    if cell.link:
        placed.hyperlink = Hyperlink(placed.coordinate, location=f"'{cell.link}'!A1")
        placed.font = Font(name="Calibri", size=11, color="0563C1", underline="single")
