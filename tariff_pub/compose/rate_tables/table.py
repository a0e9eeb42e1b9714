"""Sets charges as rate tables."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from string import ascii_lowercase

from tariff_pub.compose.prose import Prose
from tariff_pub.compose.rate_tables.bases import base_in_words
from tariff_pub.compose.rate_tables.layout import ChargeRows, RateLayout, lay_out_charges
from tariff_pub.compose.rate_tables.matrix import MatrixAxes, column_runs, dimension_name
from tariff_pub.doctree.blocks import Align, Paragraph, Table, TableCell, TableRow, row
from tariff_pub.doctree.text import Run, Text, text
from tariff_pub.errors import Source
from tariff_pub.measures.currencies import in_currency, in_handbook
from tariff_pub.measures.words import list_words
from tariff_pub.model.calendar import months_in_words
from tariff_pub.model.charge import RANGE, Charge, Figure
from tariff_pub.model.document import Document, Section
from tariff_pub.model.edition import Edition
from tariff_pub.model.options import options_of

_NOT_APPLICABLE = TableCell(text("n/a"))
_NO_RATE = "n/a: there is no rate for this combination."
_DIMENSIONS = {"schedule": "Rate class"}
_LISTED_IN_LABEL = 2
_SHARED_BY = 3  # charges, before a limit that all of them have is said once, beneath the table


class RateTables:
    """Builds the tables of one document. `figures` then holds what each row prints, by the row's anchor."""

    def __init__(self, edition: Edition, document: Document, *, own_money: bool = False) -> None:
        self._shown = in_currency if own_money else in_handbook
        self.edition, self.document = edition, document
        self.figures: dict[str, tuple[Figure, ...]] = {}
        self._anchors = Counter[str]()
        self._notes: dict[Text, Paragraph] = {}
        self._shared: list[tuple[str, ...]] = []

    def tables(self, section: Section) -> Iterator[Table]:
        """The tables of a section's charges, each with its lettered notes."""
        for layout in lay_out_charges(self.edition, self.document, section.charges, section.columns):
            self._notes = {}
            limits = [list(self._limits(entry, layout.across)) for entry in layout.entries]
            self._shared = [
                each for each in limits[0] if sum(each in own for own in limits) == len(limits) >= _SHARED_BY
            ]
            if layout.matrix:
                yield from self._matrix(layout.entries[0], layout.matrix)
                continue
            table = self._charges_across(layout) if layout.charges_across else self._charges_down(layout)
            shared = (text(f"These charges apply only to {list_words(names)}.") for names in self._shared)
            notes = [Paragraph(words, "note", source=section.source) for words in shared]
            yield replace(table, notes=(*notes, *self._notes.values()))

    def _charges_down(self, layout: RateLayout) -> Table:
        entries = layout.entries
        columns = {key: label for entry in entries for key, label in entry.options.get(layout.across or "", {}).items()}
        terms = all(entry.charge.kind == "figure" for entry in entries)
        columns = columns or {"": "Value" if terms else "Rate"}
        units = any(str(entry.charge.unit) for entry in entries)
        rows: list[TableRow] = []
        group = ""
        for entry in entries:
            if entry.charge.group not in ("", group):
                rows.append(TableRow((TableCell(text(entry.charge.group)),), "group", source=entry.charge.source))
            group = entry.charge.group
            rows += self._rows(entry, layout.across, list(columns), units)
        labels: list[Align] = ["left", "left"] if units else ["left"]
        figures: list[Align] = ["decimal"] * len(columns)
        head = row("Item" if terms else "Charge", *(["Unit"] if units else []), *columns.values())
        return Table((*labels, *figures), (head,), tuple(rows))

    def _rows(self, entry: ChargeRows, across: str | None, columns: list[str], units: bool) -> Iterator[TableRow]:
        charge, indent = entry.charge, 1 if entry.charge.group else 0
        lines = _lines(entry, across)
        label, width = self._label(entry, across), len(columns) + (2 if units else 1)
        alone = len(lines) == 1
        if not alone:
            yield self._row(entry, (), [TableCell(label, width, indent)], ())
        above: tuple[str, ...] = ()
        for (steps, words), found in lines.items():
            if alone:
                first = TableCell(text(label[0], f": {', '.join(words)}" if words else "", label[1:]), indent=indent)
            else:
                if words[:-1] != above:
                    yield self._row(entry, steps[:-1], [TableCell(text(", ".join(words[:-1])), width, indent + 1)], ())
                above = words[:-1]
                first = TableCell(text(*words[-1:]), indent=indent + (2 if above else 1))
            if across not in charge.by:  # one figure holds under every column that the charge applies to
                allowed = charge.only.get(across or "") or columns
                found = {key: found[""] for key in columns if key in allowed}
            cells = [
                first,
                *([TableCell(text(self._unit(charge, next(iter(found.values())).tier)))] if units else []),
                *(self._cell(entry, found.get(k)) for k in columns),
            ]
            yield self._row(entry, () if alone else steps, cells, tuple(found.values()))

    def _charges_across(self, layout: RateLayout) -> Table:
        entries = layout.entries
        dimension = entries[0].charge.by[0]
        found = [{figure.keys[0]: figure for figure in entry.charge.figures} for entry in entries]
        titles = [
            text(self._label(entry, None), f"\n({self._unit(entry.charge)})" if str(entry.charge.unit) else "")
            for entry in entries
        ]
        head = row(_DIMENSIONS.get(dimension, dimension.replace("_", " ").capitalize()), *titles)
        rows = [
            self._row(
                entries[0],
                (key,),
                [
                    TableCell(text(label)),
                    *(self._cell(entry, each.get(key)) for entry, each in zip(entries, found, strict=True)),
                ],
                tuple(each[key] for each in found if key in each),
            )
            for key, label in options_of(self.edition, entries[0].document, dimension).items()
            if any(key in each for each in found)
        ]
        figures: list[Align] = ["decimal"] * len(entries)
        caption = text(entries[0].charge.group)
        return Table(("left", *figures), (head,), tuple(rows), caption)

    def _matrix(self, entry: ChargeRows, axes: MatrixAxes) -> Iterator[Table]:
        """One table, or several with the same rows where the columns are too many for a page."""
        charge, labels = entry.charge, entry.options[axes.across]
        down, across = (dimension_name(self.edition, entry.document, name) for name in (axes.down, axes.across))
        lines = _lines(entry, axes.across)
        title = text(f"{charge.group}: " if charge.group else "")
        unit = f" ({self._unit(charge)})" if str(charge.unit) else ""
        for number, keys in enumerate(column_runs(list(labels))):
            self._notes = {}
            label = self._label(entry, axes.across)
            caption = text(title, label[0], unit, ", continued" if number else "", label[1:])
            head = (
                TableRow((TableCell(), TableCell(text(across), len(keys)))),
                row(down, *(labels[key] for key in keys)),
            )
            rows = tuple(
                self._row(
                    entry,
                    steps,
                    [TableCell(text(*words)), *(self._cell(entry, found.get(key)) for key in keys)],
                    tuple(found[key] for key in keys if key in found),
                )
                for (steps, words), found in lines.items()
            )
            notes = list(self._notes.values())
            if any(key not in found for found in lines.values() for key in keys):
                notes.append(Paragraph(text(_NO_RATE), "note", source=charge.source))
            figures: list[Align] = ["decimal"] * len(keys)
            yield Table(("left", *figures), head, rows, caption, tuple(notes))

    def _row(
        self, entry: ChargeRows, steps: tuple[str, ...], cells: list[TableCell], figures: tuple[Figure, ...]
    ) -> TableRow:
        owner = () if entry.document.id == self.document.id else (entry.document.id,)
        anchor = "-".join(("charge", *owner, entry.charge.id, *steps))
        self._anchors[anchor] += 1
        if self._anchors[anchor] > 1:  # two sections may print the same charge
            anchor += f"--{self._anchors[anchor]}"
        self.figures[anchor] = figures
        return TableRow(tuple(cells), anchor=anchor, source=entry.charge.source)

    def _limits(self, entry: ChargeRows, across: str | None) -> Iterator[tuple[str, ...]]:
        """Whom the charge is limited to, by dimension, unless its label, rows or columns already show that."""
        charge = entry.charge
        for dimension, keys in charge.only.items():
            known = options_of(self.edition, entry.document, dimension)
            names = (months_in_words(keys),) if dimension == "month" else tuple(known.get(key, key) for key in keys)
            said = all(
                re.search(rf"\b{re.escape(name)}(?!\w)", f"{charge.group} {charge.label}", re.I) for name in names
            )
            if not (said or dimension in (across, *charge.by) or set(keys) >= set(known)):
                yield names

    def _label(self, entry: ChargeRows, across: str | None) -> Text:
        charge = entry.charge
        limits, marks = [], []
        for names in self._limits(entry, across):
            if names in self._shared:
                continue
            if len(names) > _LISTED_IN_LABEL:
                marks.append(self._mark(text(f"Applies only to {list_words(names)}."), charge.source))
            else:
                limits.append(list_words(names))
        label = f"{charge.label} ({', '.join(limits)} only)" if limits else charge.label
        if charge.of:
            marks.append(self._mark(text(base_in_words(self.edition, entry.document, charge)), charge.source))
        if charge.note:
            marks.append(self._note(charge.note, charge.source))
        return text(label, Run(",".join(marks), script="sup"))

    def _unit(self, charge: Charge, tier: int | None = None) -> str:
        return str(self._shown(charge.unit_of(tier), self.edition.book.currency))

    def _cell(self, entry: ChargeRows, figure: Figure | None) -> TableCell:
        if figure is None:
            return _NOT_APPLICABLE
        return TableCell(
            text(str(figure.value), Run(self._note(figure.note, figure.source) if figure.note else "", script="sup")),
            figure=figure.id,
        )

    def _note(self, markdown: str, source: Source) -> str:
        return self._mark(Prose(source=source).text(markdown), source)

    def _mark(self, note: Text, source: Source) -> str:
        """Notes are lettered, since a raised digit after a figure or a unit would read as part of it."""
        if note not in self._notes:
            rounds, place = divmod(len(self._notes), len(ascii_lowercase))
            mark = Run(ascii_lowercase[place] * (rounds + 1), script="sup")
            self._notes[note] = Paragraph(text(mark, "\N{NO-BREAK SPACE}", note), "note", source=source)
        return self._notes[note].text[0].text


def _lines(entry: ChargeRows, across: str | None) -> dict[tuple[tuple[str, ...], tuple[str, ...]], dict[str, Figure]]:
    """By each row's keys and their labels: its figures, by column."""
    charge = entry.charge
    down = [name for name in charge.by if name not in (across, RANGE)]
    order = {name: list(keys) for name, keys in entry.options.items()}
    placed = []
    for figure in charge.figures:
        keys = dict(zip(charge.by, figure.keys, strict=True))
        steps = [(order[name].index(keys[name]), keys[name], entry.options[name][keys[name]]) for name in down]
        if figure.tier:
            steps.append((figure.tier, str(figure.tier), charge.tiers[figure.tier - 1].label))
        if RANGE in keys and across != RANGE:
            steps.append((order[RANGE].index(keys[RANGE]), keys[RANGE], entry.options[RANGE][keys[RANGE]]))
        placed.append((steps, keys.get(across or "", ""), figure))
    lines: dict[tuple[tuple[str, ...], tuple[str, ...]], dict[str, Figure]] = {}
    for steps, column, figure in sorted(placed, key=lambda each: each[0]):
        lines.setdefault((tuple(step[1] for step in steps), tuple(step[2] for step in steps)), {})[column] = figure
    return lines
