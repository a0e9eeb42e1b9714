"""The exhibits that an adjustment's package and a whole filing both print, before they are given a place."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tariff_pub.calc.worksheets.cells import WorksheetGrid
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.reconcile import Reconciled
from tariff_pub.compose.changes import change_blocks
from tariff_pub.compose.exhibits import results
from tariff_pub.compose.exhibits.worksheet import is_wide, journal_table, worksheet_tables
from tariff_pub.compose.prose import Prose
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Block, Heading
from tariff_pub.model.edition import Edition


@dataclass(frozen=True, slots=True)
class Exhibit:
    """An exhibit's title, and what stands beneath it."""

    title: str
    blocks: Sequence[Block]
    landscape: bool = False


def worksheet_exhibit(result: Derivation, grid: WorksheetGrid, templates: Templates) -> Exhibit:
    """One worksheet, with its journal entries and the rates that it sets."""
    tables = worksheet_tables(result, grid)
    blocks = templates.blocks(
        "exhibits/worksheet.md.jinja",
        example=grid.sheet.id in result.inputs.examples,
        note=Prose(source=grid.sheet.source, under=2).blocks(grid.sheet.note),
        tables=tables,
        journal=journal_table(result, grid),
        rates=results.rates_set_table(result, grid),
    )
    return Exhibit(grid.sheet.title, blocks, is_wide(tables))


def result_exhibits(
    result: Derivation, approved: Edition | None, reconciled: Sequence[Reconciled], templates: Templates
) -> Iterator[Exhibit]:
    """The rates that follow by formula, those that are stated, and the reconciliation: each if there are any."""
    if following := results.following_table(result):
        blocks = templates.blocks("exhibits/following.md.jinja", table=following)
        yield Exhibit("Rates that follow by formula", blocks, landscape=True)
    if stated := results.stated_table(result):
        yield Exhibit("Rates taken as inputs", templates.blocks("exhibits/stated.md.jinja", table=stated))
    if approved and reconciled:
        blocks = templates.blocks(
            "exhibits/reconciliation.md.jinja",
            approved=approved.entry,
            hidden_decimals=result.method.hidden_decimals,
            counts=Counter(each.finding if each.basis == "derived" else each.basis for each in reconciled),
            weak=sum(each.weak for each in reconciled),
            table=results.reconciliation_table(reconciled, approved),
        )
        yield Exhibit("Reconciliation with the approved rates", blocks, landscape=True)


def changes_exhibit(old: Edition, new: Edition, templates: Templates) -> Exhibit:
    """The summary of changes."""
    summary = change_blocks(old, new, templates)
    return Exhibit(
        "Summary of changes", [each for each in summary if not (isinstance(each, Heading) and each.level == 1)]
    )
