"""Writes a publication's tables as the sheets of a workbook, and its other text on a last sheet."""

import re
from collections.abc import Iterable
from dataclasses import replace
from io import BytesIO
from textwrap import wrap

from openpyxl import Workbook
from openpyxl.cell.cell import Cell as SheetCell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from tariff_pub.doctree.blocks import Block, Heading, Table, TableCell, TableRow, elements, texts
from tariff_pub.doctree.publication import Publication
from tariff_pub.doctree.text import plain
from tariff_pub.writers.archive import pack, unpack
from tariff_pub.writers.escaping import printable
from tariff_pub.writers.figures import number
from tariff_pub.writers.grid import alignment, inset, placed
from tariff_pub.writers.looks import CELL_INDENT

_NAME_LENGTH = 31
_WIDEST_COLUMN, _NOTES_WIDTH = 70, 120  # characters
_LINE_HEIGHT, _TALLEST_ROW = 15, 409  # points
_BOLD = Font(name="Calibri", size=11, bold=True)


def write_xlsx(publication: Publication) -> bytes:
    """The bytes of the workbook. Figures are stored as numbers; images and the contents are left out."""
    book = Workbook()
    book.remove(book.worksheets[0])
    other = [publication.title, publication.watermark]
    for part in publication.parts:
        heading = ""
        foot = [*map(plain, part.foot), publication.style.footer]
        for block in _gathered((*part.blocks, *part.numbered_notes)):
            if isinstance(block, Table):
                title = block.series or plain(block.caption) or heading or publication.title
                sheet = book.create_sheet(sheet_name(title, book.sheetnames))
                _table(sheet, block, title, publication, foot)
            else:
                other += [plain(runs) for element in elements((block,)) for runs in texts(element)]
                heading = plain(block.text) if isinstance(block, Heading) else heading
        other += [line for line in foot if line not in other]
    notes = book.create_sheet(sheet_name("Notes", book.sheetnames))
    notes.column_dimensions["A"].width = _NOTES_WIDTH
    for line, words in enumerate(filter(None, other), 1):
        put_text(notes, line, 1, words).alignment = Alignment(wrap_text=True, vertical="top")
        _make_room(notes, line, [(words, _NOTES_WIDTH)])
    return workbook_bytes(book, publication.title, publication.author)


def _gathered(blocks: Iterable[Block]) -> list[Block]:
    """Each series as one table, in which the heading above each of its tables becomes a row."""
    others: list[Block] = []
    series: dict[str, Table] = {}
    heading: Heading | None = None
    for block in blocks:
        if isinstance(block, Table) and block.series:
            if others and others[-1] is heading:
                others.pop()
            title = [TableRow((TableCell(heading.text),), "group")] if heading else []
            so_far = series.get(block.series, replace(block, rows=(), notes=()))
            rows, notes = (*so_far.rows, *title, *block.rows), so_far.notes + block.notes
            series[block.series] = replace(so_far, rows=rows, notes=notes)
        else:
            others.append(block)
            heading = block if isinstance(block, Heading) else heading
    return [*sorted(series.values(), key=lambda table: "decimal" not in table.columns), *others]


def workbook_bytes(book: Workbook, title: str, author: str) -> bytes:
    """The saved workbook, without the time of saving."""
    book.properties.title, book.properties.creator = printable(title), printable(author)
    saved = BytesIO()
    book.save(saved)
    members = unpack(saved.getvalue())
    members["docProps/core.xml"] = re.sub(
        rb"<dcterms:(created|modified).*?</dcterms:\1>", b"", members["docProps/core.xml"]
    )
    return pack(members)


def put_text(sheet: Worksheet, line: int, column: int, words: str) -> SheetCell:
    """Text that stays text, even if it starts like a formula and is edited later."""
    cell = sheet.cell(line, column, printable(words))
    assert isinstance(cell, SheetCell)
    cell.data_type = "s"
    if words.startswith(("=", "+", "-", "@")):
        cell.quotePrefix = True
    return cell


def sheet_name(title: str, taken: list[str]) -> str:
    """The nearest name that Excel allows and no other sheet has."""
    stem = " ".join(re.sub(r"[\[\]:*?/\\']", " ", printable(title)).split()) or "Table"
    # Excel keeps the name History for itself.
    used = {"history", *(name.lower() for name in taken)}
    endings = ("" if count == 1 else f" ({count})" for count in range(1, len(used) + 2))
    names = (stem[: _NAME_LENGTH - len(ending)].rstrip() + ending for ending in endings)
    return next(name for name in names if name.lower() not in used)


def _table(sheet: Worksheet, table: Table, title: str, publication: Publication, foot: list[str]) -> None:
    put_text(sheet, 1, 1, " – ".join(filter(None, (title, publication.watermark)))).font = _BOLD
    widths = [8] * len(table.columns)
    rows = (*table.head, *table.rows)
    for line, row in enumerate(rows, 2):
        _row(sheet, line, row, line < len(table.head) + 2, table, publication, widths)
    for line, words in enumerate(filter(None, [*(plain(note.text) for note in table.notes), *foot]), len(rows) + 3):
        put_text(sheet, line, 1, words)
    widths = [min(width + 3, _WIDEST_COLUMN) for width in widths]
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    for line, row in enumerate(rows, 2):
        cells = placed(row, len(widths))
        _make_room(sheet, line, [(plain(cell.text), sum(widths[at : at + cell.span])) for at, cell in cells])
    sheet.freeze_panes = f"A{len(table.head) + 2}"
    sheet.print_title_rows = f"1:{len(table.head) + 1}"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.page_setup.fitToPage = True


def _make_room(sheet: Worksheet, line: int, cells: list[tuple[str, int]]) -> None:
    """Not every program fits a row to its wrapped text when it opens a file."""
    count = max(
        sum(1 if len(each) < width else len(wrap(each, width - 2)) for each in words.split("\n"))
        for words, width in cells
    )
    if count > 1:
        sheet.row_dimensions[line].height = min(count * _LINE_HEIGHT, _TALLEST_ROW)


def _row(
    sheet: Worksheet, line: int, row: TableRow, heading: bool, table: Table, publication: Publication, widths: list[int]
) -> None:
    for column, cell in placed(row, len(table.columns)):
        words, align = plain(cell.text), alignment(table, column, cell)
        figure = plain(tuple(run for run in cell.text if run.script != "sup"))
        target = sheet.cell(line, column + 1)
        if not heading and table.columns[column] == "decimal" and (found := number(figure, publication.language)):
            sheet.cell(line, column + 1, found[0]).number_format = found[1]
        elif words:
            put_text(sheet, line, column + 1, words)
        indent = round(inset(table, column, cell) / CELL_INDENT)
        target.alignment = Alignment(
            "right" if align == "decimal" else align, "bottom" if heading else "top", wrap_text=True, indent=indent
        )
        if heading or row.kind != "body":
            target.font = _BOLD
        if heading:
            target.fill = PatternFill("solid", fgColor=publication.style.tint[1:])
        if row.kind == "total":
            target.border = Border(top=Side("thin"))
        if cell.span > 1:
            sheet.merge_cells(None, line, column + 1, line, column + cell.span)
        else:
            widths[column] = max(widths[column], min(len(words), 16) if heading else len(words) + 2 * indent)
