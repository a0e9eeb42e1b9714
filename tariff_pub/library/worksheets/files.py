"""Which input files a method needs, and what each holds."""

from datetime import date
from pathlib import Path

from tariff_pub.errors import Source, TariffError
from tariff_pub.model.book import Book
from tariff_pub.model.worksheets.method import SINGLE, Method, Worksheet, WorksheetLine, cell_id

ADJUSTMENT_FILE = "adjustment.yaml"
VALUES, STATED = "values", "stated"
NOT_AN_INPUT = "n/a"  # fills the cells of a table that are worked out, so that a blank always means "to do"


def adjustment_folder(book: Book, effective: date) -> Path:
    """The folder of inputs for the adjustment of that date, whether or not it exists."""
    return book.folder / "adjustments" / str(effective)


def adjustment_dates(book: Book) -> list[date]:
    """The dates of the book's adjustments, oldest first."""
    found = []
    for path in book.folder.glob(f"adjustments/????-??-??/{ADJUSTMENT_FILE}"):
        try:
            found.append(date.fromisoformat(path.parent.name))
        except ValueError:
            raise TariffError("the folder's name is not a date. Rename it.", Source(str(path.parent))) from None
    return sorted(found)


def table_path(folder: Path, name: str) -> Path:
    """Where an input table is: its CSV file, unless it is kept as a workbook. Having both is refused."""
    text, workbook = folder / f"{name}.csv", folder / f"{name}.xlsx"
    if text.exists() and workbook.exists():
        raise TariffError(f"{workbook.name} holds the same table. Remove the one that is stale.", Source(str(text)))
    return workbook if workbook.exists() else text


def layers_name(sheet: Worksheet) -> str:
    """The name, without a suffix, of the file that lists a worksheet's earlier layers."""
    return f"{sheet.id}-layers"


def key_heading(sheet: Worksheet) -> str:
    """The heading of the column that names each row of a worksheet's input file."""
    return "month" if sheet.months else "id"


def table_lines(sheet: Worksheet) -> list[WorksheetLine]:
    """The lines that the worksheet's own file must give."""
    return [line for line in sheet.lines.values() if not line.single and None in line.formulas.values()]


def layered_lines(sheet: Worksheet) -> list[WorksheetLine]:
    """The lines whose rate is a sum of layers from several adjustments."""
    return [line for line in sheet.lines.values() if line.layer_months]


def single_lines(method: Method) -> dict[str, WorksheetLine]:
    """The lines that values.csv gives, or may give, by cell id."""
    return {
        cell_id(sheet.id, line.id): line
        for sheet in method.worksheets.values()
        for line in sheet.lines.values()
        if line.single and (line.is_input(SINGLE) or line.may_be_given)
    }


def layer_headings(sheet: Worksheet, effective: date) -> dict[str, str]:
    """The heading, in the file of layers, of each column that has any."""
    return {column: column or "rate" for line in layered_lines(sheet) for column in sheet.columns_of(line, effective)}
