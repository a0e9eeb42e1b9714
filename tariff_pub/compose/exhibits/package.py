"""The filing package: numbered exhibits, bill impacts, summary of changes and handbook, as one publication."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tariff_pub.calc.comparisons import compare_bills
from tariff_pub.calc.impacts import typical_impacts
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.reconcile import Reconciled
from tariff_pub.compose.bill_comparisons import comparison_tables
from tariff_pub.compose.exhibits.pages import Exhibit, changes_exhibit, result_exhibits, worksheet_exhibit
from tariff_pub.compose.handbook.clean import compose_handbook
from tariff_pub.compose.issued import issued
from tariff_pub.compose.prose import Prose
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Contents, Heading
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import text
from tariff_pub.library.library import Library
from tariff_pub.model.bill_layout import BillLayout
from tariff_pub.model.edition import Edition


@dataclass(frozen=True, slots=True)
class Filing:
    """A derivation of rates, with the editions that the package compares it with.

    `old` is None where the library has no edition before, and `approved` until the order is on record.
    From then on `new` is the approved edition, so that no unmarked page prints a rate that was not approved.
    """

    result: Derivation
    old: Edition | None
    new: Edition
    approved: Edition | None
    reconciled: Sequence[Reconciled]


def compose_package(library: Library, filing: Filing, templates: Templates) -> Publication:
    """Puts the cover, the exhibit list, the exhibits and the new handbook in order."""
    book, entry, method = filing.new.book, filing.new.entry, filing.result.method
    entry = replace(entry, order=filing.result.inputs.order)  # the order may be issued under another number
    facts = {"book": book, "edition": entry, "method": method}
    cover = templates.blocks(
        "exhibits/cover.md.jinja",
        **facts,
        old=filing.old and filing.old.entry,
        note=Prose(source=entry.source).blocks(filing.result.inputs.note),
        disclaimer=Prose(source=book.source).text(book.disclaimer),
    )
    contents = templates.blocks("exhibits/contents.md.jinja", **facts, contents=Contents(0))
    foot = (templates.text("exhibits/foot.md.jinja", **facts),)
    parts = [
        Part(tuple(cover), "package-cover", "cover"),
        Part(tuple(contents), "package-contents", head=text(method.title), foot=foot),
    ]
    exhibits = list(_exhibits(filing, templates))
    for number, exhibit in enumerate(exhibits, 1):
        blocks = (_heading(number, exhibit.title), *exhibit.blocks)
        head, label = text(f"Exhibit {number}"), templates.style.page_label
        parts.append(
            Part(blocks, f"exhibit-{number}", "pages", exhibit.landscape, head, foot, label, None, method.source)
        )
    parts += _handbook(compose_handbook(library, filing.new, templates), len(exhibits) + 1, book.title)
    return issued(filing.new, method.title, parts, templates, "Package page {page}")


def _heading(number: int, title: str) -> Heading:
    return Heading(text(f"Exhibit {number}: {title}"), 0, anchor=f"exhibit-{number}")


def _handbook(handbook: Publication, number: int, title: str) -> Iterator[Part]:
    """Without the headings of its own divisions, so that the exhibit list names it once."""
    for at, part in enumerate(handbook.parts[1:]):
        blocks = [each for each in part.blocks if not isinstance(each, Heading) or each.level]
        yield replace(part, blocks=(*([] if at else [_heading(number, title)]), *blocks))


def _exhibits(filing: Filing, templates: Templates) -> Iterator[Exhibit]:
    result, old = filing.result, filing.old
    yield from (worksheet_exhibit(result, grid, templates) for grid in result.network.grids)
    yield from result_exhibits(result, filing.approved, filing.reconciled, templates)
    if old and (impacts := list(typical_impacts(old, filing.new))):
        comparisons = [compare_bills(old, filing.new, each.customer) for each in impacts]
        blocks = templates.blocks(
            "exhibits/impacts.md.jinja",
            old=old.entry,
            approved=filing.new is filing.approved,
            table=comparison_tables(comparisons, BillLayout()),
        )
        yield Exhibit("Bill impacts", blocks)
    if old:
        yield changes_exhibit(old, filing.new, templates)
