"""The sheets at the front of a book: its title, its contents and its checklist."""

from collections.abc import Sequence
from itertools import groupby

from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Block, Table, TableCell, TableRow, row
from tariff_pub.doctree.text import Run, text
from tariff_pub.model.calendar import long_date
from tariff_pub.model.edition import Edition
from tariff_pub.model.sheets import FRONT, Scheme, Sheet

FRONT_HEADINGS = {FRONT["title"]: "Title", FRONT["contents"]: "Contents", FRONT["checklist"]: "Checklist"}


def title_blocks(edition: Edition, scheme: Scheme, templates: Templates) -> list[Block]:
    """The title sheet, which names no order or date and so is seldom revised."""
    symbols = list(dict.fromkeys(scheme.symbols.values()))
    return templates.blocks("sheets/title.md.jinja", book=edition.book, symbols=symbols)


def contents_blocks(
    edition: Edition, sheets: Sequence[Sheet], scheme: Scheme, templates: Templates, earlier: Sequence[TableRow]
) -> list[Block]:
    """Each document with its first sheet, or all its serials. An extract keeps the `earlier` rows that it lacks."""
    listed = [each for each in sheets if not each.reserved and each.document not in FRONT_HEADINGS]
    before = {each.anchor: each for each in earlier}
    rows, part = [], ""
    for name, group in groupby(listed, lambda sheet: sheet.document):
        numbers, document, anchor = [each.number for each in group], edition.documents.get(name), f"contents-{name}"
        if document and document.part != part and document.part in edition.book.parts:
            part = document.part
            rows.append(row(edition.book.parts[part], kind="group", anchor=f"contents-part-{part}"))
        if document:
            heading = TableCell(text(Run(document.heading, link=f"doc:{name}")), indent=1)
            rows.append(row(heading, ", ".join(numbers if scheme.serial else numbers[:1]), anchor=anchor))
        elif anchor in before:
            rows.append(TableRow(before[anchor].cells, anchor=anchor))
    table = Table(("left", "right"), (row("Document", _noun(scheme)),), tuple(rows))
    return templates.blocks("sheets/contents.md.jinja", book=edition.book, table=table)


def checklist_blocks(edition: Edition, sheets: Sequence[Sheet], scheme: Scheme, templates: Templates) -> list[Block]:
    """Every sheet in force, the checklist's own too, with its revision and its date."""
    rows = tuple(
        row(each.number, each.label, each.order, long_date(each.effective), anchor=f"checklist-{each.place}")
        for each in sheets
    )
    table = Table(("left",) * 4, (row(_noun(scheme), "In force", "Order", "Effective"),), rows)
    return templates.blocks("sheets/checklist.md.jinja", book=edition.book, table=table)


def _noun(scheme: Scheme) -> str:
    return scheme.name.replace("{number}", "").strip()
