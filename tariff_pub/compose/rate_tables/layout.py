"""Decides how a list of charges is cut into tables, and what runs across the top of each."""

from collections import Counter
from dataclasses import dataclass, replace
from itertools import groupby

from tariff_pub.compose.rate_tables.matrix import MatrixAxes, matrix_axes
from tariff_pub.model.charge import RANGE, Charge
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.listing import figures_for
from tariff_pub.model.options import fixed_keys, options_of

MAX_COLUMNS = 6
_PREFERRED = ("zone", "service", "season", RANGE)


@dataclass(frozen=True, slots=True)
class ChargeRows:
    """A charge with the labels of the keys that it has figures for, by dimension and in the book's order."""

    document: Document
    charge: Charge
    options: dict[str, dict[str, str]]


@dataclass(frozen=True, slots=True)
class RateLayout:
    """The charges of one table, and what runs across its top.

    The columns are the keys of the dimension `across`, or the charges themselves, or else a single one.
    A `matrix` holds one charge.
    """

    entries: tuple[ChargeRows, ...]
    across: str | None = None
    charges_across: bool = False
    matrix: MatrixAxes | None = None


def lay_out_charges(edition: Edition, reader: Document, names: tuple[str, ...], across: str | None) -> list[RateLayout]:
    """Cuts a section's charges into tables. `across` is the dimension that its author chose for the columns."""
    entries = [entry for name in names if (entry := _entry(edition, reader, name)).charge.figures]
    layouts: list[RateLayout] = []
    for axes, members in groupby(entries, lambda entry: matrix_axes(entry.charge, across)):
        if axes:
            layouts += [RateLayout((entry,), axes.across, matrix=axes) for entry in members]
        else:
            layouts += _lists(list(members), across)
    return layouts


def _lists(entries: list[ChargeRows], across: str | None) -> list[RateLayout]:
    """The tables of charges that stand together and are no matrix."""
    if across and any(across in entry.options for entry in entries):
        return [RateLayout(tuple(entries), across)]
    layouts: list[RateLayout] = []
    for _, members in groupby(entries, lambda entry: entry.charge.group):
        group = tuple(members)
        layout = RateLayout(group, charges_across=True) if _side_by_side(group) else RateLayout(group, _across(group))
        if (
            layouts
            and layouts[-1].across == layout.across
            and not (layout.charges_across or layouts[-1].charges_across)
        ):
            layout = RateLayout(layouts.pop().entries + group, layout.across)
        layouts.append(layout)
    return layouts


def _entry(edition: Edition, reader: Document, name: str) -> ChargeRows:
    document = edition.documents[name.partition(".")[0]]
    charge = document.charges[name.partition(".")[2]]
    if document.id != reader.id and reader.kind == "schedule":
        charge = _for_reader(document, charge, reader)
    options = {}
    for place, dimension in enumerate(charge.by):
        used = dict.fromkeys(figure.keys[place] for figure in charge.figures)
        labels = options_of(edition, document, dimension)
        options[dimension] = {key: labels.get(key, key) for key in (*labels, *used) if key in used}
    return ChargeRows(document, charge, options)


def _for_reader(owner: Document, charge: Charge, reader: Document) -> Charge:
    """Of another document's charge, only what applies to the reader. Its own class, zone or service goes unsaid."""
    fixed = fixed_keys(reader)
    kept = [place for place, dimension in enumerate(charge.by) if dimension not in fixed]
    figures = [
        replace(figure, keys=tuple(figure.keys[place] for place in kept))
        for figure in figures_for(owner, reader)
        if figure.charge == charge.id
    ]
    only = {name: keys for name, keys in charge.only.items() if name not in fixed}
    return replace(charge, by=tuple(charge.by[place] for place in kept), figures=tuple(figures), only=only)


def _side_by_side(group: tuple[ChargeRows, ...]) -> bool:
    """A few charges that run down the same long list, such as the rate classes, share its rows."""
    first = group[0].charge
    return (
        1 < len(group) <= MAX_COLUMNS
        and len(first.by) == 1
        and all(entry.charge.by == first.by and not entry.charge.tiers for entry in group)
        and max(len(entry.charge.figures) for entry in group) > MAX_COLUMNS
    )


def _across(group: tuple[ChargeRows, ...]) -> str | None:
    """The short dimension that most rows vary by. One that few rows need is set as rows, under its charge."""
    rows = Counter[str | None]()
    for entry in group:
        short = [name for name, keys in entry.options.items() if name != "schedule" and 1 < len(keys) <= MAX_COLUMNS]
        rows.update({name: len(entry.charge.figures) // len(entry.options[name]) or 1 for name in short})
    ranked = sorted(rows, key=lambda name: (-rows[name], (*_PREFERRED, name).index(name)))
    for name in ranked:
        others = sum(len(entry.charge.figures) for entry in group if name not in entry.options)
        if rows[name] > others:
            return name
    return None
