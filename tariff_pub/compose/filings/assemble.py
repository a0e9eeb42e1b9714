"""Puts a filing's items in order, each with its filed block and bookmarks."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from tariff_pub.compose.filings.facts import FilingFacts
from tariff_pub.compose.filings.items import ItemContext, compose_item
from tariff_pub.compose.filings.placeholders import item_key
from tariff_pub.compose.filings.references import FilingReferences
from tariff_pub.compose.filings.review import typed_figures, unreviewed
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Heading, Paragraph
from tariff_pub.doctree.publication import FiledBlock, Part, Publication
from tariff_pub.doctree.text import plain, text
from tariff_pub.errors import Fault, TariffError
from tariff_pub.library.filings.kinds import AdviceKeys, DocumentKeys
from tariff_pub.library.filings.outline import WHOLE, word_file
from tariff_pub.library.log import FaultLog, in_order
from tariff_pub.model.filing import FilingItem, FilingOutline

_Composed = list[tuple[int, FilingItem[object], list[Part]]]


@dataclass(frozen=True, slots=True)
class ComposedFiling:
    """The whole filing and each written document alone, by the names of their files."""

    publications: dict[str, Publication]
    context: ItemContext
    warnings: tuple[Fault, ...]


def check_filing(facts: FilingFacts, templates: Templates) -> list[Fault]:
    """The filing's faults and warnings, found without composing its handbooks and worksheets."""
    return _compose(ItemContext(facts, FilingReferences(facts), templates, checking=True))[1]


def compose_filing(facts: FilingFacts, templates: Templates) -> ComposedFiling:
    """All the faults of its items are raised together."""
    outline, context = facts.outline, ItemContext(facts, FilingReferences(facts), templates)
    composed, faults = _compose(context)
    if errors := [fault for fault in faults if not fault.warning]:
        raise TariffError(errors)
    whole = Publication(
        f"{outline.title}, {outline.applicant}, {outline.docket}",
        (),
        templates.style,
        author=outline.applicant,
        date=outline.filed.isoformat(),
        watermark=templates.watermark("draft") if outline.status == "draft" else "",
        source=outline.source,
    )
    parts, documents, titles = list[Part](), {}, list[Heading]()
    for depth, item, own in composed:
        titles.append(_title(item, depth))
        if item.items:
            continue
        first, *rest = _filed(own, item, outline, templates)
        if isinstance(item.keys, DocumentKeys | AdviceKeys):
            documents[word_file(item)] = replace(whole, title=f"{item.title}, {outline.docket}", parts=(first, *rest))
        parts += replace(first, bookmarks=tuple(titles)), *rest
        titles = []
    whole = replace(whole, parts=tuple(parts), page_label="Filing page {page}")
    return ComposedFiling({WHOLE: whole, **documents}, context, tuple(faults))


def _compose(context: ItemContext) -> tuple[_Composed, list[Fault]]:
    outline, log = context.facts.outline, FaultLog()
    for name, figure in outline.figures.items():
        with log.catching(figure.formula.source):
            context.known.named(name)
    composed: _Composed = []
    for depth, item in outline.walk():
        with log.catching(item.source):
            composed.append((depth, item, [] if item.items else compose_item(item, context)))
    if log.errors:
        return composed, in_order(log.errors)
    warnings = [
        Fault(each, outline.source, warning=True) for each in (*context.facts.warnings, *context.known.cautions)
    ]
    return composed, in_order([*warnings, *unreviewed(outline), *typed_figures(context.known)])


def _title(item: FilingItem[object], depth: int) -> Heading:
    """An item's line in the exhibit list, which is its bookmark too."""
    words = ": ".join(filter(None, (item.place[-1] if item.placed else "", item.title)))
    updated = f" (updated {item.updated})" if item.updated and not item.items else ""
    return Heading(text(words, updated), depth, source=item.source)


def _filed(parts: list[Part], item: FilingItem[object], outline: FilingOutline, templates: Templates) -> Iterator[Part]:
    blocks = templates.blocks("filing/filed.md.jinja", filing=outline, item=item)
    lines = tuple(plain(block.text) for block in blocks if isinstance(block, Paragraph))
    filed = FiledBlock(item_key(item), lines, templates.style.page_label)
    note = templates.text("filing/foot.md.jinja", filing=outline)
    for part in parts:
        head = part.head or (text(outline.applicant) if part.kind != "cover" else ())
        # A handbook's own page numbers would stand beside those of the filed block.
        yield replace(part, filed=filed, head=head, foot=(*part.foot, note) if note else part.foot, page_label="")
