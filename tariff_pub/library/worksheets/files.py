"""Which input files a method needs, and what each holds."""

from datetime import date
from pathlib import Path

from tariff_pub.errors import Source, TariffError
from tariff_pub.model.book import Book
from tariff_pub.model.worksheets.method import SINGLE, Method, Worksheet, WorksheetLine, cell_id

ADJUSTMENT_FILE = "adjustment.yaml"
VALUES, STATED = "values", "stated"
NOT_AN_INPUT = "n/a"  # fills the cells of a table that are worked out, so that a blank always means "to do"
SAME = "same"  # typed in a cell, it keeps the last figure

# The workbook's tables are known by these headings, whatever their sheets are called.
ID, RATE_ID, THIS, LAST = "Input id", "Rate id", "This quarter", "Last quarter"
THIS_TIME, LAST_TIME = "This time", "Last time"  # for a method that is not run quarterly
ITEM, ENTRY = "Item", "Entry"
ON_SHEETS = "On sheets:"  # starts each item that numbered sheets take, as in "On sheets: issued"
ISSUED, CHANGED = "issued", "changed"  # any other such item is a field of the head or foot
BILL_LINE, ENGLISH, FRENCH = "Bill line", "English", "French"
ALL_LINES = "Every customer"  # in place of a bill line
_WORKBOOK = "inputs-*-????-??-??*"
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")  # those that cannot be read must not be overlooked


def adjustment_folder(book: Book, effective: date) -> Path:
    """The folder of inputs for the adjustment of that date, whether or not it exists."""
    return book.folder / "adjustments" / str(effective)


def adjustment_dates(book: Book) -> list[date]:
    """The dates of the book's adjustments, oldest first."""
    found = []
    for folder in book.folder.glob("adjustments/????-??-??"):
        if is_started(folder):
            try:
                found.append(date.fromisoformat(folder.name))
            except ValueError:
                raise TariffError("the folder's name is not a date. Rename it.", Source(str(folder))) from None
    return sorted(found)


def is_started(folder: Path) -> bool:
    """Whether the folder holds an adjustment's particulars, in either form."""
    return (folder / ADJUSTMENT_FILE).exists() or bool(_workbooks(folder))


def new_workbook_path(book: Book, effective: date) -> Path:
    """Named for the book and the date, since Excel cannot have two workbooks of one name open."""
    return adjustment_folder(book, effective) / f"inputs-{book.id}-{effective}.xlsx"


def workbook_path(folder: Path) -> Path | None:
    """The one workbook that holds all of an adjustment's inputs, if they are kept so. A second copy is refused."""
    found = _workbooks(folder)
    if len(found) > 1:
        message = f"{found[0].name} holds the same inputs. Keep the current one here, as XLSX, and move the other out."
        raise TariffError(message, Source(str(found[1])))
    return found[0] if found else None


def has_workbook(folder: Path) -> bool:
    """Whether an adjustment's inputs are kept in a workbook."""
    return bool(_workbooks(folder))


def _workbooks(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob(_WORKBOOK) if path.suffix.lower() in _WORKBOOK_SUFFIXES)


def separate_tables(folder: Path, method: Method) -> list[Path]:
    """The method's input tables that the folder holds as files of their own."""
    names = [VALUES, STATED, *method.worksheets, *map(layers_name, method.worksheets.values())]
    return [path for name in names for suffix in (".csv", ".xlsx") if (path := folder / f"{name}{suffix}").exists()]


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


def input_cells(sheet: Worksheet, effective: date) -> dict[str, tuple[WorksheetLine, str]]:
    """The line and column of each cell that the analyst gives, or may give, by cell id."""
    return {
        cell_id(sheet.id, line.id, column): (line, column)
        for line in sheet.lines.values()
        for column in sheet.columns_of(line, effective)
        if line.is_input(column) or line.may_be_given
    }


def layer_headings(sheet: Worksheet, effective: date) -> dict[str, str]:
    """The heading, in the file of layers, of each column that has any."""
    return {column: column or "rate" for line in layered_lines(sheet) for column in sheet.columns_of(line, effective)}
