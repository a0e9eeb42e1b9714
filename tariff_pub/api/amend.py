"""Starts the next edition, from a rate sheet or empty, and makes the sheet to edit."""

import os
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Literal

from tariff_pub.importers.rate_sheet import rate_csv, rate_workbook
from tariff_pub.importers.read_rate_sheet import RateSheet, read_rate_sheet
from tariff_pub.library.draft import Draft, place_draft, write_draft
from tariff_pub.library.library import Library
from tariff_pub.model.edition import Edition
from tariff_pub.model.listing import listed_figures


def amend(
    library: Library,
    book: str,
    effective: date,
    order: str,
    rates: str | os.PathLike[str] | None = None,
    *,
    overwrite: bool = False,
    replace_formulas: bool = False,
) -> Draft:
    """Writes a draft that holds those of `rates` that differ. Open the library again to see it."""
    place = place_draft(library, book, effective, order, overwrite=overwrite)
    sheet = RateSheet() if rates is None else read_rate_sheet(Path(rates), place.current, place.base)
    draft = write_draft(place, sheet.values, replace_formulas=replace_formulas)
    return replace(draft, warnings=(*draft.warnings, *sheet.warnings))


def rate_sheet(edition: Edition, schedule: str | None = None, *, kind: Literal["xlsx", "csv"] = "xlsx") -> bytes:
    """The figures that `rates` lists, as the content of a file to edit and give to `amend`."""
    figures = listed_figures(edition, schedule)
    return rate_csv(figures).encode("utf-8") if kind == "csv" else rate_workbook(edition, figures)
