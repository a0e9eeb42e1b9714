"""Starts the next edition, from a rate sheet, from an edited Word file, or empty."""

from dataclasses import replace
from pathlib import Path

from tariff_pub.api.arguments import Day, FilePath, as_day
from tariff_pub.importers.rate_sheet.read import RateSheet, read_rate_sheet
from tariff_pub.library.library import Library
from tariff_pub.library.write.draft import Draft, place_draft, write_draft


def amend(
    library: Library,
    book: str,
    effective: Day,
    order: str,
    *,
    rates: FilePath | None = None,
    wording: FilePath | None = None,
    overwrite: bool = False,
    replace_formulas: bool = False,
) -> Draft:
    """Writes a draft that holds those of `rates` that differ, and the edits in the Word file `wording`.

    Open the library again to see it. Its `warnings` list the comments, and each edit that is left for a person.
    """
    place = place_draft(library, book, as_day(effective), order, overwrite=overwrite)
    sheet = RateSheet() if rates is None else read_rate_sheet(Path(rates), place.current, place.base)
    if wording is None:
        draft = write_draft(place, sheet.values, replace_formulas=replace_formulas)
    else:
        # Reading Word files and composing handbooks would slow the start of every other amendment.
        from tariff_pub.importers.wording.draft import draft_wording

        draft = draft_wording(Path(wording), library, place, sheet.values, replace_formulas=replace_formulas)
    return replace(draft, warnings=(*draft.warnings, *sheet.warnings))
