"""The report of an audit: the money misbilled by cause, schedule and month, and a worked bill for each cause."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from tariff_pub.calc.audit.results import Audit, Finding, Misbilling
from tariff_pub.calc.billing.bills import Bill, BilledCharge
from tariff_pub.calc.bulk.cents import dollars, in_cents
from tariff_pub.compose.notices.impact_report import ascii_only
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Bar, BarChart, Paragraph, Table, row, table_of_figures
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import text
from tariff_pub.measures.currencies import currency_sign
from tariff_pub.measures.values import printed
from tariff_pub.measures.words import NO_BREAK, list_words, money_words, number_words, quantity_words
from tariff_pub.model.book import Book
from tariff_pub.model.calendar import MONTH_NAMES, MONTHS
from tariff_pub.writers.fonts import family

_MAX_BARS = 12


def compose_audit_report(book: Book, audit: Audit, templates: Templates) -> Publication:
    """Fills the report's template with what an audit found."""
    title, fonts = "Billing audit", family(templates.style.fonts)
    blocks = templates.blocks(
        "audit/report.md.jinja",
        book=book,
        audit=audit,
        figures=_AuditFigures(book, audit),
        money=lambda amount: money_words(amount, book.currency),
        currency_sign=currency_sign(book.currency),
        number=number_words,
        listed=list_words,
        sentence=_sentence,
        printable=lambda words: ascii_only(words) if fonts.lacks(words) or not words.isprintable() else words,
    )
    if book.disclaimer:  # added here, so that no template can drop it
        blocks.append(Paragraph(text(book.disclaimer), "note"))
    part = Part(tuple(blocks), head=text(title), foot=(text(book.title),), page_label=templates.style.page_label)
    statuses = {entry.status for entry in book.editions if entry.order in audit.orders}
    watermark = templates.watermark(next((each for each in ("draft", "proposed") if each in statuses), "approved"))
    return Publication(title, (part,), templates.style, author=book.issuer, head=text(book.issuer), watermark=watermark)


@dataclass(frozen=True, slots=True)
class _AuditFigures:
    """The tables and the chart of the report. The template calls these, and gives them their headings."""

    _book: Book
    _audit: Audit

    def causes(self, headings: Sequence[str], total: str) -> Table:
        """The money by cause. Each has the number of its worked bill."""
        named = [(f"{at}. {_sentence(each.cause)}", each.misbilled) for at, each in enumerate(self._audit.causes, 1)]
        return self._money(headings, named, total)

    def schedules(self, headings: Sequence[str], total: str) -> Table:
        """The money by schedule."""
        return self._money(headings, [(each.name, each) for each in self._audit.schedules], total)

    def months(self, headings: Sequence[str], total: str) -> Table:
        """The money by the month in which a period ends."""
        named = [
            (f"{MONTH_NAMES[MONTHS[int(each.name[-2:]) - 1]]} {each.name[:-3]}", each) for each in self._audit.months
        ]
        return self._money(headings, named, total)

    def chart(self, title: str, rest: str) -> BarChart:
        """The money that each cause put wrong, whichever way. Of many, the last share one bar, named `rest`."""
        causes = self._audit.causes
        named = [(f"{at}. {_sentence(each.cause.partition(':')[0])}", [each]) for at, each in enumerate(causes, 1)]
        if len(causes) > _MAX_BARS:
            named[_MAX_BARS - 1 :] = [(f"{_MAX_BARS} to {len(causes)}. {rest}", list(causes[_MAX_BARS - 1 :]))]
        bars = []
        for label, own in named:
            wrong = dollars(sum(in_cents(each.misbilled.over) + in_cents(each.misbilled.under) for each in own))
            muted = not all(each.certain for each in own)
            bars.append(Bar(label, wrong, money_words(wrong, self._book.currency), muted))
        return BarChart(title, tuple(bars))

    def worked(self, finding: Finding, headings: Sequence[str], total: str, note: str) -> Table:
        """A bill line by line: the tariff's working, its amount, the amount billed and the difference."""
        example = finding.example
        working = {line.id: "; ".join(_working(example.tariff, line.charges)) for line in example.tariff.lines}
        rows = [
            row(each.label, working.get(each.id, ""), *_compared(each.expected, each.billed)) for each in example.lines
        ]
        rows.append(row(total, "", *_compared(example.tariff.total, example.billed), kind="total"))
        return replace(
            table_of_figures(headings, rows, labels=2), notes=(Paragraph(text(note), "note"),) if note else ()
        )

    def _money(self, headings: Sequence[str], named: Sequence[tuple[str, Misbilling]], total: str) -> Table:
        def cells(each: Misbilling) -> list[str]:
            return [number_words(each.bills), *map(_amount, (each.over, each.under, each.net))]

        rows = [row(name, *cells(each)) for name, each in named]
        return table_of_figures(headings, [*rows, row(total, *cells(self._audit.misbilled), kind="total")])


def _amount(amount: Decimal) -> str:
    return printed(amount) if amount else "–"


def _compared(expected: Decimal, billed: Decimal | None) -> list[str]:
    if billed is None:
        return [printed(expected), "", ""]
    return [printed(expected), printed(billed), _amount(dollars(in_cents(billed) - in_cents(expected)))]


def _working(bill: Bill, charges: Sequence[BilledCharge]) -> Iterator[str]:
    days = (bill.last_day - bill.first_day).days + 1
    for charge in charges:
        steps = []
        for step in charge.working:
            rate = quantity_words(step.rate, step.unit, NO_BREAK)
            alone = step.quantity == 1 and not step.quantity_unit
            steps.append(rate if alone else f"{quantity_words(step.quantity, step.quantity_unit, NO_BREAK)} × {rate}")
        notes = [f" × {printed(charge.times)}"] if charge.times != 1 else []
        notes += [f", less {printed(charge.covered)}"] if charge.covered else []
        notes += [f", for {charge.days} of {days}{NO_BREAK}days"] if charge.days != days else []
        yield " + ".join(steps) + "".join(notes)


def _sentence(words: str) -> str:
    return words[:1].upper() + words[1:].replace("'", "’")
