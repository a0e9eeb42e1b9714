"""Writes an edition's figures as a sheet to edit. `read_rate_sheet` takes it back."""

from collections.abc import Sequence

from tariff_pub.intake.tables.rows import csv_text
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition
from tariff_pub.model.listing import rate_entry

_HEADER = ("id", "schedule", "label", "value", "unit", "formula")
_WIDTHS = (44, 18, 70, 14, 14, 50)
_VALUE_COLUMN = _HEADER.index("value") + 1
_HELP = (
    "Type the new rates over the old ones, in the yellow cells. Rows may be sorted or deleted.",
    "A grey rate is worked out from others by the formula beside it. Change its parts, and it follows.",
    "Write nil for no charge. A blank is never read as zero.",
    "A rate keeps the decimals that its cell shows. To print more, use Increase Decimal.",
    "Save the file, then run: tariff-pub amend {book} --effective DATE --order ID --rates FILE",
)


def sheet_title(edition: Edition) -> str:
    """The name of the workbook's tab, by which a sheet from an older edition is later noticed."""
    return f"Rates of {edition.entry.effective}"


def rate_csv(figures: Sequence[Figure]) -> str:
    """The figures as a CSV rate sheet."""
    rows = []
    for figure in figures:
        name, schedule, label, _, unit, formula = _texts(figure)
        rows.append((name, schedule, label, figure.value.amount, unit, formula))
    return csv_text([_HEADER, *rows])


def rate_workbook(edition: Edition, figures: Sequence[Figure]) -> bytes:
    """The figures as an XLSX rate sheet, with a second tab that says how to use it."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    from tariff_pub.writers.xlsx.tables import put_text, workbook_bytes

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = sheet_title(edition)
    for column, (heading, width) in enumerate(zip(_HEADER, _WIDTHS, strict=True), 1):
        put_text(sheet, 1, column, heading).font = Font(name="Calibri", size=11, bold=True)
        sheet.column_dimensions[get_column_letter(column)].width = width
    typed, derived = (PatternFill("solid", fgColor=colour) for colour in ("FFF9DB", "E7E6E6"))
    right = Alignment("right", indent=1)
    for line, figure in enumerate(figures, 2):
        for column, words in enumerate(_texts(figure), 1):
            if words:
                put_text(sheet, line, column, words)
        cell = sheet.cell(line, _VALUE_COLUMN, figure.value.number)
        cell.fill, cell.alignment = derived if figure.formula else typed, right
        if figure.value.places:
            cell.number_format = f"0.{'0' * figure.value.places}"
    sheet.cell(1, _VALUE_COLUMN).alignment = right
    sheet.freeze_panes, sheet.auto_filter.ref = "B2", sheet.dimensions
    notes = book.create_sheet("How to use")
    notes.column_dimensions["A"].width = 110
    title = f"{edition.book.issuer}: {edition.book.title}, order {edition.entry.order} ({edition.entry.status})"
    for line, words in enumerate(filter(None, (title, edition.book.disclaimer, *_HELP)), 1):
        put_text(notes, line, 1, words.replace("{book}", edition.book.id))
    return workbook_bytes(book, title, edition.book.issuer)


def _texts(figure: Figure) -> tuple[str, str, str, str, str, str]:
    entry, value = rate_entry(figure), figure.value
    words = "" if value.number is not None else value.text or value.kind
    return entry.id, entry.schedule, entry.label, words, entry.unit, figure.formula.text if figure.formula else ""
