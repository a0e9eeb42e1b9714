"""Fills the notice template with one class's facts, and a typical or a real customer's amounts."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import groupby, takewhile
from typing import Literal

from tariff_pub.compose.notices.amounts import TOTAL, PrintedYear, YearPair
from tariff_pub.compose.notices.facts import ClassFacts
from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.notices.lines import NoticeLine, billed_lines, changed_lines, gas_supply, with_amounts
from tariff_pub.compose.notices.rates import contract_adjustments
from tariff_pub.compose.notices.shown_lines import customer_bill, endings, explanations, shown_lines
from tariff_pub.compose.notices.tables import NoticeFigures
from tariff_pub.compose.prose import Prose
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Block, Heading, Paragraph, texts
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import Run, plain, text
from tariff_pub.measures.words import list_words

NoticeKind = Literal["letter", "insert", "email", "message"]
_PART_YEAR = "Our records for this account cover part of a year. The amounts here are for {n} of its months."


class Room(IntEnum):
    """How much room a template has. It is asked first to be brief, and then also to let its pages run together."""

    AMPLE = 0
    BRIEF = 1
    CROWDED = 2


@dataclass(frozen=True, slots=True)
class PricedCustomer:
    """Whose year is priced: a typical customer, by its `label`, or the holder of an `account`."""

    year: YearPair
    printed: PrintedYear
    label: str = ""
    account: str = ""


def compose_notice(
    facts: ClassFacts,
    reader: PricedCustomer | None,
    language: Language,
    templates: Templates,
    room: Room = Room.AMPLE,
    kind: NoticeKind = "letter",
) -> Publication:
    """One notice, from the template for its kind and language. With no reader it gives the rate changes alone."""
    book, entry = facts.span.new.book, facts.span.new.entry
    context = _particulars(facts, language) | _changes(facts, reader, language) | _as_billed(facts, reader, language)
    name = language.code if kind == "letter" else f"{language.code}.{kind}"
    blocks = templates.blocks(
        f"notice/{name}.md.jinja", brief=room >= Room.BRIEF, crowded=room >= Room.CROWDED, **context
    )
    if reader and reader.year.part_year:  # added here, so that no template can drop it
        leads = (
            place + 1 for place, block in enumerate(blocks) if isinstance(block, Paragraph) and block.style == "lead"
        )
        remark = Paragraph(text(language.say(_PART_YEAR.format(n=reader.year.part_year))), "callout")
        blocks.insert(next(leads, len(blocks)), remark)
    title = next((plain(block.text) for block in blocks if isinstance(block, Heading)), language.say(book.title))
    # The disclaimer is in the foot, where no template can drop it.
    lines = (
        f"{language.say(book.issuer)} · {language.say(facts.after.name)} · {entry.order}",
        language.say(book.disclaimer),
    )
    foot = tuple(text(line) for line in lines if line)
    style = templates.style
    page_label = language.say(style.page_label) if kind == "letter" else ""
    return Publication(
        title=title,
        parts=(Part(tuple(blocks), kind="letter", foot=foot, page_label=page_label),),
        style=replace(style, footer=language.say(style.footer)),
        language=f"{language.code}-CA" if book.currency == "CAD" else language.code,
        author=book.issuer,
        watermark=language.say(templates.watermark(entry.status)),
        source=book.source,
    )


def _particulars(facts: ClassFacts, language: Language) -> dict[str, object]:
    old, new, plan, schedule = facts.span.old, facts.span.new, facts.after, facts.schedule
    book, say, day = new.book, language.say, language.day
    return {
        "language": language.code,
        **{name: say(getattr(book, name)) for name in ("issuer", "regulator", "contact")},
        "schedule": say(schedule.name),
        "schedule_title": "" if schedule.title == schedule.name else say(schedule.title),
        "zone": say(book.zones[plan.zone]) if plan.zone else "",
        "service": say(book.services[plan.service]) if plan.service else "",
        "approved": new.entry.status == "approved",
        "effective": day(new.entry.effective),
        "implemented": day(new.entry.implemented) if new.entry.implemented != new.entry.effective else "",
        "orders": [{"order": each.entry.order, "effective": day(each.entry.effective)} for each in facts.steps],
        "previous": {"order": old.entry.order, "effective": day(old.entry.effective)},
        "gap": facts.span.has_gap,
        "tax": list_words(dict.fromkeys(say(tax.label) for tax in facts.taxes), language.code),
        "direct_purchase": facts.direct_purchase,
        "later": [{"label": say(label), "starts": day(starts)} for label, starts in facts.later],
        "volume_unit": language.units(facts.volume_unit),
        "billed_unit": language.units(plan.metering.unit) if plan.metering else "",
        "adjustments": _adjustments(facts, language),
    }


def _adjustments(facts: ClassFacts, language: Language) -> list[dict[str, object]]:
    return [
        {"title": language.say(title), "order": edition.entry.order, "rates": [pair for _, pair in pairs]}
        for edition in facts.steps
        for title, pairs in groupby(contract_adjustments(edition, facts.after), lambda each: each[0])
    ]


def _changes(facts: ClassFacts, reader: PricedCustomer | None, language: Language) -> dict[str, object]:
    roles = {name for name, line in facts.span.new.book.lines.items() if line.role}
    rates = [pair for pair in facts.rates if not (facts.direct_purchase and pair.line in roles)]
    if reader is None:
        billed, total, others = facts.plain, None, []
        # Of the rates that cannot be compared, only the new ones that everybody pays are worth a row.
        shown = [pair for pair in rates if pair.is_on_record or (pair.charge in billed and pair.new.number)]
        lines = list(changed_lines(facts, shown, language))
    else:
        year, printed = reader.year, reader.printed
        billed, total = year.before | year.after, with_amounts(NoticeLine(TOTAL, "", "none"), year, printed)
        lines = list(billed_lines(facts, year, printed, language))
        others = list(changed_lines(facts, [r for r in rates if r.charge not in billed and r.change], language))
    changed = [line for line in lines if line.direction != "none" or line.started or line.ended]
    return {
        "total": total,
        "typical": language.say(reader.label) if reader else "",
        "account": reader.account if reader else "",
        "part_year": reader.year.part_year if reader else 0,
        "volume": reader.printed[TOTAL, "volume"] if reader else "",
        "percent": reader.printed[TOTAL, "percent"] if reader and reader.year.percent else "",
        "slight": bool(reader and reader.year.percent == 0),
        "incomplete": facts.incomplete or any(not r.is_on_record and (not reader or r.charge in billed) for r in rates),
        "lines": lines,
        "changed": changed,
        "others": others,
        "rates_change": any(pair.change for pair in rates),
        "supply": gas_supply(facts, billed, language),
        "reasons": list(_reasons(facts, {line.id for line in changed}, bool(changed or others), language)),
        "figures": NoticeFigures(language, reader.year if reader and not reader.account else None),
    }


def _as_billed(facts: ClassFacts, reader: PricedCustomer | None, language: Language) -> dict[str, object]:
    """The lines as the customer's bill has them, and the rates as the handbook has them."""
    roles = {name for name, line in facts.span.new.book.lines.items() if line.role}
    printed = [pair for pair in facts.printed_rates if not (facts.direct_purchase and pair.line in roles)]
    if reader is None:
        billed, others = facts.plain, []
        known = [pair for pair in printed if pair.is_on_record or (pair.is_among(billed) and pair.new.number)]
        rates = [pair for pair in known if pair.differs]
    else:
        billed = reader.year.before | reader.year.after
        rates = [pair for pair in printed if pair.is_among(billed)]
        others = [pair for pair in printed if not pair.is_among(billed) and pair.change]
    places = {name: place for place, names in enumerate(shown_lines(facts.span.new.book).values()) for name in names}
    rates, others = (sorted(each, key=lambda pair: places.get(pair.line, len(places))) for each in (rates, others))
    return {
        "bill": list(customer_bill(facts, reader.year, reader.printed, language)) if reader else [],
        "monthly": reader.printed[TOTAL, "monthly"] if reader and reader.year.monthly_cents else "",
        "rates": rates,
        "other_rates": others,
        "has_credit": any((side.amount or 0) < 0 for pair in rates for side in (pair.old, pair.new)),
        "explanations": list(explanations(facts, rates, language)),
        "endings": list(endings(facts, billed, language)),
    }


def _reasons(facts: ClassFacts, changed: set[str], anything: bool, language: Language) -> Iterator[dict[str, object]]:
    """Order by order, only the analyst's own words, and one that is tied to a line only if that line changed."""
    for edition in facts.steps:
        blocks: list[Block] = []
        shown = shown_lines(edition.book)
        labels: dict[str | None, str] = {name: label for label, names in shown.items() for name in names}
        by_label: dict[str | None, list[Block]] = {}
        prose = Prose(edition.book.folder, edition.entry.source, under=2, language=language.code)
        for reason in edition.reasons:
            if reason.line in changed or (reason.line is None and anything):
                own = prose.blocks(reason.text.get(language.code) or language.say(next(iter(reason.text.values()))))
                blocks += own
                by_label.setdefault(labels.get(reason.line), []).extend(own)
        if blocks:
            points = list(by_label.get(None, ()))
            for label in shown:
                points += _led_by(language.say(label), by_label[label]) if by_label.get(label) else []
            effective = language.day(edition.entry.effective)
            yield {"order": edition.entry.order, "effective": effective, "text": blocks, "by_line": points}


def _led_by(label: str, blocks: list[Block]) -> list[Block]:
    """One line's reasons, with their opening paragraphs run together after its label."""
    opening = list(takewhile(lambda block: isinstance(block, Paragraph) and block.style == "body", blocks))
    words = (text(" ", *texts(block)) for block in opening)
    return [Paragraph(text(Run(f"{label}.", bold=True), *words), source=blocks[0].source), *blocks[len(opening) :]]
