"""Writes a workbook whose cells hold live formulas. Each also holds its result, for readers that do not calculate."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from tariff_pub.writers.archive import pack, unpack
from tariff_pub.writers.xlsx.tables import put_text, workbook_bytes

HEAD_ROW = 3  # below the title and the subtitle
_FORMULA_CELL = re.compile(rb'(<c r="([A-Z]+\d+)"[^>]*><f>[^<]*</f>)(?:<v ?/>|<v></v>)')
_PLAIN, _BOLD = Font(name="Calibri", size=11), Font(name="Calibri", size=11, bold=True)
_INPUT = Font(name="Calibri", size=11, color="0000FF")  # the modeller's convention


@dataclass(frozen=True, slots=True)
class Amount:
    """A cell that holds a number.

    `formula` is in the spreadsheet's own language, without its "="; an amount with none is an input.
    """

    value: Decimal
    places: int
    percent: bool = False
    formula: str = ""


@dataclass(frozen=True, slots=True)
class FormulaSheet:
    """One worksheet: a title, a subtitle, a row of headings and the rows beneath.

    `name` must be one that `sheet_name` gave. The first `frozen` columns stay in view.
    """

    name: str
    title: str
    subtitle: str
    head: Sequence[str]
    rows: Sequence[Sequence[str | Amount]]
    frozen: int = 0


def write_formula_book(sheets: Sequence[FormulaSheet], title: str, author: str, tint: str) -> bytes:
    """The bytes of the workbook. `tint` is the fill of its headings."""
    book = Workbook()
    book.remove(book.worksheets[0])
    results = [_fill(book.create_sheet(sheet.name), sheet, tint) for sheet in sheets]
    members = unpack(workbook_bytes(book, title, author))
    for number, found in enumerate(results, 1):
        name = f"xl/worksheets/sheet{number}.xml"
        members[name] = _with_results(members[name], found)
    return pack(members)


def _with_results(xml: bytes, results: dict[str, Decimal]) -> bytes:
    """openpyxl writes a formula or a value, never both."""
    return _FORMULA_CELL.sub(lambda cell: cell[1] + f"<v>{results[cell[2].decode()]:f}</v>".encode(), xml)


def _fill(target: Worksheet, sheet: FormulaSheet, tint: str) -> dict[str, Decimal]:
    put_text(target, 1, 1, sheet.title).font = _BOLD
    put_text(target, 2, 1, sheet.subtitle)
    widths = [max(map(len, words.split()), default=0) for words in sheet.head]
    figures, results = set(), {}
    for line, row in enumerate(sheet.rows, HEAD_ROW + 1):
        for column, content in enumerate(row, 1):
            if isinstance(content, Amount):
                cell = target.cell(line, column, f"={content.formula}" if content.formula else content.value)
                cell.number_format, cell.font = _number_format(content), _PLAIN if content.formula else _INPUT
                results[cell.coordinate] = content.value
                figures.add(column)
                widths[column - 1] = max(widths[column - 1], len(f"({content.value:,.{content.places}f})"), 11)
            elif content:
                put_text(target, line, column, content)
                widths[column - 1] = max(widths[column - 1], len(content))
    for column, (words, width) in enumerate(zip(sheet.head, widths, strict=True), 1):
        heading = put_text(target, HEAD_ROW, column, words)
        heading.font, heading.fill = _BOLD, PatternFill("solid", fgColor=tint[1:])
        heading.alignment = Alignment("right" if column in figures else "left", "bottom", wrap_text=True)
        target.column_dimensions[get_column_letter(column)].width = min(width + 2, 60)
    target.freeze_panes = f"{get_column_letter(sheet.frozen + 1)}{HEAD_ROW + 1}"
    target.page_setup.orientation, target.page_setup.fitToHeight = "landscape", 0
    target.page_setup.fitToPage = True
    return results


def _number_format(amount: Amount) -> str:
    digits = "#,##0" + ("." + "0" * amount.places if amount.places else "") + ("%" if amount.percent else "")
    return f"{digits}_);({digits})"
