"""The sheets of the input workbook that hold figures: one row for each, so that they can be sorted and filtered."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date

from tariff_pub.library.worksheets import files
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import Value
from tariff_pub.model.edition import Edition
from tariff_pub.model.worksheets.inputs import CarriedForward
from tariff_pub.model.worksheets.method import Method, Worksheet, WorksheetLine, cell_id
from tariff_pub.model.worksheets.months import month_label
from tariff_pub.writers.xlsx.forms import GENERAL, FormCell, FormRole, FormRow, FormSheet, first_row

LAST_COLUMN, THIS_COLUMN, TO_DO_COLUMN, ID_COLUMN = "D", "E", "G", "I"
TO_FILL_IN = "Fill in"
_TO_DO: dict[FormRole, str] = {"wanted": TO_FILL_IN, "filled": "Carried", "optional": "Optional"}
_SPARE_ROWS = 3  # for a rate or a layer that is new


def remark(words: str) -> FormRow:
    """A line of grey text above a table."""
    return FormRow([FormCell(words, "quiet")])


def figure_cell(value: Value | None, unit: Unit, places: int, role: FormRole) -> FormCell:
    """A figure with all its decimals. A percentage is held as a spreadsheet holds one: 5% as 0.05."""
    percent = unit.in_formulas != 1
    if value is None or value.number is None:
        return FormCell("nil" if value and value.kind == "nil" else None, role, places, percent)
    return FormCell(value.number.scaleb(-2) if percent else value.number, role, max(places, value.places), percent)


def worksheet_inputs(
    name: str, method: Method, sheet: Worksheet, effective: date, carried: CarriedForward, totals: Sequence[FormRow]
) -> FormSheet:
    """One worksheet's inputs, under the `totals` that they must reach."""
    above = [remark(f"Type a figure, nil, or {files.SAME} to keep the one beside it."), *totals]
    labels, columns, rows = _line_labels(sheet), sheet.columns(effective), list[FormRow]()
    line_above = None
    for number, (cell, (line, column)) in enumerate(files.input_cells(sheet, effective).items(), first_row(len(above))):
        last = carried.last.get(cell)
        role: FormRole = "filled" if cell in carried.cells else "wanted" if line.is_input(column) else "optional"
        if cell in carried.origins:
            note = f"From {carried.origins[cell]}"
        elif role == "optional":
            note = "Worked out if left blank"
        elif line.goes_with:
            other, _, partner = line.goes_with.partition(".")
            beside = method.worksheets[other]
            note = f"Keep it only if you keep “{beside.lines[partner].label}” in “{beside.title}”"
        elif last and last.column != column:
            note = f"The last figure is for {month_label(date.fromisoformat(f'{last.column}-01'))}"
        else:
            note = ""
        before = figure_cell(last.value if last else None, line.unit, line.places, "quiet")
        entry = figure_cell(carried.cells.get(cell), line.unit, line.places, role)
        cells = _cells(number, (labels[line.id], columns.get(column, ""), str(line.unit)), before, entry, note, cell)
        rows.append(FormRow(cells, ruled=line_above not in (None, line) and not line.single))
        line_above = line
    return _list(name, sheet.title, above, _head(method, "Line", "For", files.ID), rows)


def stated_rates(name: str, method: Method, base: Edition, carried: CarriedForward) -> FormSheet:
    """The rates that the last adjustment stated outright, beside those in force, with room for more."""
    above = [
        remark(f"Rates that no worksheet derives. Type {files.SAME} to keep the one in force. To add one, give its id.")
    ]
    rows, document_above = list[FormRow](), None
    figures = [base.figures[each] for each in carried.stated if each in base.figures]
    for number, figure in enumerate(figures, first_row(len(above))):
        before, entry = (
            figure_cell(figure.value, figure.unit, 0, "quiet"),
            figure_cell(None, figure.unit, figure.value.places, "wanted"),
        )
        words = figure.label, base.documents[figure.document].name, str(figure.unit)
        rows.append(FormRow(_cells(number, words, before, entry, "", figure.id), document_above != figure.document))
        document_above = figure.document
    gap, free = FormCell(), FormCell(role="optional", places=GENERAL)
    rows += [FormRow([gap, gap, gap, gap, free, gap, gap, gap, FormCell(role="optional")])] * _SPARE_ROWS
    return _list(name, "Rates stated outright", above, _head(method, "Rate", "Of", files.RATE_ID), rows)


def earlier_layers(name: str, sheet: Worksheet, effective: date, carried: CarriedForward) -> FormSheet:
    """The layers that earlier adjustments set, one to a row."""
    headings, lines = files.layer_headings(sheet, effective), files.layered_lines(sheet)
    units = {str(line.unit) for line in lines}
    unit = f" ({units.pop()})" if len(units) == 1 and "" not in units else ""
    ids = [cell_id(sheet.id, line.id) for line in lines]
    rows = [row for line in lines for row in _layer_rows(sheet, line, headings, effective, carried)]
    spare = [FormCell(role="optional")] * 3 + [FormCell(role="optional", places=GENERAL)] * len(headings)
    labels = sheet.columns(effective)
    key = "; ".join(
        f"{each}: {line.label}" + (f" ({line.unit})" if str(line.unit) else "")
        for each, line in zip(ids, lines, strict=True)
    )
    above = [
        remark("Unit rates that earlier adjustments set. Change one only if its order approved another figure."),
        remark(key),
        FormRow([FormCell()] * 3 + [FormCell(labels.get(column), "quiet", 0) for column in headings]),
    ]
    head = ["Line", "Starts", "Expires", *(f"{heading}{unit}" for heading in headings.values())]
    widths = [
        max(map(len, ids)) + 4,
        13,
        13,
        *(max(len(labels.get(key, "")), len(each + unit), 12) + 2 for key, each in headings.items()),
    ]
    return FormSheet(
        name, f"{sheet.title}: earlier layers", above, head, widths, [*rows, *[FormRow(spare)] * _SPARE_ROWS]
    )


def _layer_rows(
    sheet: Worksheet, line: WorksheetLine, headings: Mapping[str, str], effective: date, carried: CarriedForward
) -> Iterator[FormRow]:
    name, own = cell_id(sheet.id, line.id), sheet.columns_of(line, effective)
    for starts, expires, rates in carried.layers.get(name, ()):
        figures = (
            figure_cell(rates.get(column), line.unit, line.places, "filled") if column in own else FormCell()
            for column in headings
        )
        yield FormRow([*(FormCell(str(each), "filled") for each in (name, starts, expires)), *figures])


def _line_labels(sheet: Worksheet) -> dict[str, str]:
    """Each line's label after that of its group, since several may be called "Interest"."""
    labels, group = {}, ""
    for line in sheet.lines.values():
        group = line.group or ("" if line.single and (sheet.months or sheet.named_columns) else group)
        labels[line.id] = " – ".join(filter(None, (group, line.label)))
    return labels


def _head(method: Method, first: str, second: str, key: str) -> list[str]:
    last, this = (files.LAST, files.THIS) if method.months_apart == 3 else (files.LAST_TIME, files.THIS_TIME)
    return [first, second, "Unit", last, this, "Change", "To do", "Note", key]


def _cells(number: int, words: Sequence[str], last: FormCell, entry: FormCell, note: str, name: str) -> list[FormCell]:
    old, new = f"{LAST_COLUMN}{number}", f"{THIS_COLUMN}{number}"
    formula = f'IF(AND(ISNUMBER({old}),ISNUMBER({new})),{new}-{old},"")'
    change = FormCell(None, "quiet", entry.places, entry.percent, formula)
    closing = FormCell(_TO_DO[entry.role]), FormCell(note or None, "quiet"), FormCell(name, "quiet")
    return [*(FormCell(each or None) for each in words), last, entry, change, *closing]


def _list(name: str, title: str, above: Sequence[FormRow], head: Sequence[str], rows: Sequence[FormRow]) -> FormSheet:
    def width(column: int, least: int) -> int:
        return min(max([least, *(len(str(row.cells[column].content or "")) + 4 for row in rows)]), 75)

    widths = [width(0, 34), width(1, 8), width(2, 9), 17, 17, 14, 12, width(7, 9), width(8, 30)]
    return FormSheet(name, title, above, head, widths, rows, is_list=True)
