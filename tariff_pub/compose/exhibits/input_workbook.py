"""The one workbook in which an analyst gives all of an adjustment: its order, its reasons and its figures."""

from collections.abc import Iterator, Sequence
from datetime import date

from tariff_pub.calc.worksheets.network import lay_out_network
from tariff_pub.compose.exhibits import input_sheets
from tariff_pub.compose.exhibits.input_sheets import THIS_COLUMN, TO_DO_COLUMN, TO_FILL_IN, remark
from tariff_pub.compose.exhibits.input_totals import live_totals
from tariff_pub.compose.sheets.labels import particulars as particulars_of_sheets
from tariff_pub.library.worksheets import files
from tariff_pub.model.calendar import long_date
from tariff_pub.model.edition import Edition
from tariff_pub.model.worksheets.inputs import CarriedForward, Inputs, Particulars
from tariff_pub.model.worksheets.method import Method
from tariff_pub.writers.xlsx.forms import FormCell, FormRow, FormSheet, first_row
from tariff_pub.writers.xlsx.tables import sheet_name

_REASON_WIDTH = 52  # characters


def compose_input_workbook(
    method: Method,
    effective: date,
    particulars: Particulars,
    base: Edition,
    carried: CarriedForward,
    fields: Sequence[str],
) -> list[FormSheet]:
    """A guide, the order, the reasons, and then a sheet for each worksheet that has inputs.

    `fields` are those that each filing gives for the heads and feet of numbered sheets.
    """
    taken = ["Start", "Order", "Reasons", "Stated rates", "Workings"]

    def named(words: str) -> str:
        taken.append(sheet_name(words, taken))
        return taken[-1]

    # Numbered as the exhibits are.
    titles = {key: f"{number} {key.replace('_', ' ')}" for number, key in enumerate(method.worksheets, 1)}
    names = {key: named(titles[key]) for key, sheet in method.worksheets.items() if files.input_cells(sheet, effective)}
    totals = live_totals(lay_out_network(method, Inputs(effective), base), "Workings", names)
    figures = []
    for key, sheet in method.worksheets.items():
        if key in names:
            above = totals.rows.get(key, [])
            figures.append(input_sheets.worksheet_inputs(names[key], method, sheet, effective, carried, above))
        if files.layered_lines(sheet):
            figures.append(input_sheets.earlier_layers(named(f"{titles[key]} layers"), sheet, effective, carried))
    figures.append(input_sheets.stated_rates("Stated rates", method, base, carried))
    sheets = [_order(effective, particulars, base, fields), _reasons(base, carried), *figures]
    return [_start(method, effective, base, sheets), *sheets, *filter(None, [totals.workings])]


def _start(method: Method, effective: date, base: Edition, sheets: Sequence[FormSheet]) -> FormSheet:
    command = f"tariff-pub adjust {base.book.id} {effective}"
    above = [
        FormRow([FormCell(f"{base.book.issuer}: inputs for rates effective {long_date(effective)}")]),
        FormRow([]),
        FormRow(
            [FormCell("Yellow", "wanted"), FormCell("Fill in: a figure, a formula, or nil if there is no amount.")]
        ),
        FormRow([FormCell("Grey", "filled"), FormCell("Carried from the library. Change it only if it has changed.")]),
        FormRow([FormCell("White", "optional"), FormCell("Optional.")]),
        FormRow([]),
        FormRow([FormCell(f"To keep last figures, select the yellow cells, type {files.SAME} and press Ctrl+Enter.")]),
        FormRow(
            [FormCell("You may sort and filter, and add rows and sheets. Leave the headings and ids as they are.")]
        ),
        FormRow([FormCell(f"Save, and run “{command}” to see the rates. Add --write to make the draft.")]),
    ]
    rows = []
    for sheet in sheets:
        counts = [FormCell(), FormCell()]
        if sheet.is_list:
            end = first_row(len(sheet.above)) + len(sheet.rows)
            to_do, this = (f"'{sheet.name}'!${column}$1:${column}${end}" for column in (TO_DO_COLUMN, THIS_COLUMN))
            formulas = f'COUNTIF({to_do},"{TO_FILL_IN}")', f'SUMPRODUCT(({to_do}="{TO_FILL_IN}")*({this}=""))'
            counts = [FormCell(places=0, formula=formula) for formula in formulas]
        rows.append(FormRow([FormCell(sheet.name, link=sheet.name), FormCell(sheet.title), *counts]))
    start = first_row(len(above))
    sums = (FormCell(None, "strong", 0, formula=f"SUM({each}{start}:{each}{start + len(rows) - 1})") for each in "CD")
    rows.append(FormRow([FormCell("Total", "strong"), FormCell(), *sums], ruled=True))
    return FormSheet(
        "Start", method.title, above, ["Sheet", "Holds", "To fill in", "Still blank"], [26, 68, 12, 12], rows
    )


def _order(effective: date, typed: Particulars, base: Edition, fields: Sequence[str]) -> FormSheet:
    items = [
        ("Order", FormCell(typed.order or None, "wanted"), "The number of the application, which the draft takes."),
        ("Status", FormCell("draft", "filled", choices=("draft", "proposed")), "Choose proposed when you file."),
        *_on_sheets(base, fields),
        (
            "Amends",
            FormCell(typed.amends, "optional"),
            f"Only if in doubt. As the library stands, it is {base.entry.order}.",
        ),
        ("Note", FormCell(typed.note or None, "optional"), "Printed on the cover of the package."),
        ("Examples", FormCell(", ".join(typed.examples) or None, "optional"), "Worksheets whose inputs are made up."),
        ("Method", FormCell(typed.method), "Leave this as it is."),
        ("Effective", FormCell(str(effective)), "Leave this as it is."),
    ]
    rows = [
        FormRow([FormCell(item, "strong"), entry, FormCell(words, "quiet")], lines=4 if item == "Note" else 1)
        for item, entry, words in items
    ]
    return FormSheet("Order", "The order and its status", [], [files.ITEM, files.ENTRY, "Help"], [22, 50, 66], rows)


def _on_sheets(base: Edition, fields: Sequence[str]) -> Iterator[tuple[str, FormCell, str]]:
    """The rows for a book in numbered sheets."""
    last = particulars_of_sheets(base.entry)
    for name in fields:
        before = f" Last time: {last[name]}." if name in last else ""
        yield f"{files.ON_SHEETS} {name}", FormCell(role="wanted"), f"Printed on each revised sheet.{before}"
    if base.book.sheets:
        words = "Ids of sections whose new words change a condition, not only its text."
        yield f"{files.ON_SHEETS} {files.CHANGED}", FormCell(role="optional"), words


def _reasons(base: Edition, carried: CarriedForward) -> FormSheet:
    # As typed where that is known, since the edition's own have last quarter's figures filled in.
    last = [(each.line, each.en, each.fr) for each in carried.reasons] or [
        (each.line, each.text.get("en", ""), each.text.get("fr", "")) for each in base.reasons
    ]
    labels = [(None, files.ALL_LINES), *((name, line.label) for name, line in base.book.lines.items())]
    rows = []
    for name, label in labels:
        for texts in [texts for line, *texts in last if line == name] or [["", ""]]:
            before = (FormCell(each or None, "quiet") for each in texts)
            cells = [FormCell(label, "strong"), *[FormCell(role="optional")] * 2, *before]
            rows.append(FormRow(cells, ruled=True, lines=max(3, max(map(len, texts)) // _REASON_WIDTH + 2)))
    head = [files.BILL_LINE, files.ENGLISH, files.FRENCH, "Last time, in English", "Last time, in French"]
    above = [
        remark(
            "A reason beside a bill line goes to the customers whose line changes. Leave a row empty if it has none."
        )
    ]
    return FormSheet("Reasons", "Reasons for the notices", above, head, [30, *[_REASON_WIDTH] * 4], rows)
