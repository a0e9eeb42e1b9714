"""An edition's figures, as a list or as a sheet to edit."""

import codecs
from pathlib import Path

from tariff_pub.api.arguments import EditionName, FilePath
from tariff_pub.errors import UsageError
from tariff_pub.library.library import Library
from tariff_pub.model.listing import RateEntry, listed_figures, rate_entry


def rates(library: Library, book: str, on: EditionName, *, schedule: str | None = None) -> list[RateEntry]:
    """Every figure, or those of one document. A schedule brings along its riders' figures for that class."""
    return [rate_entry(figure) for figure in listed_figures(library.edition(book, on), schedule)]


def write_rates(library: Library, book: str, on: EditionName, out: FilePath, *, schedule: str | None = None) -> Path:
    """Writes what `rates` lists as a .xlsx or .csv file, to edit and give to `amend`."""
    from tariff_pub.intake.files import write_file

    path = Path(out)
    if (kind := path.suffix.lower().removeprefix(".")) not in ("csv", "xlsx"):
        raise UsageError(f"{path.name} cannot be written. Give a name that ends in .xlsx or .csv.")
    content = rate_sheet(library, book, on, schedule, kind)
    # Without a byte-order mark, Excel reads a CSV's ¢ and ³ as Windows-1252.
    write_file(path, codecs.BOM_UTF8 + content if kind == "csv" else content)
    return path


def rate_sheet(library: Library, book: str, on: EditionName, schedule: str | None, kind: str) -> bytes:
    """The content of a rate sheet, as "csv" or "xlsx"."""
    from tariff_pub.importers.rate_sheet.write import rate_csv, rate_workbook

    edition = library.edition(book, on)
    figures = listed_figures(edition, schedule)
    if kind == "csv":
        return rate_csv(figures).encode("utf-8")
    if kind == "xlsx":
        return rate_workbook(edition, figures)
    raise ValueError(f"{kind!r} is not a kind of rate sheet")
