"""The regulator's report on how a rate change falls on customers."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from tariff_pub.calc.bulk.spread import PERCENTILES, ClassImpact, CustomerImpacts, HistogramBand, Rise
from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Bar, BarChart, Paragraph, Table, row, table_of_figures
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import text
from tariff_pub.measures.currencies import currency_sign
from tariff_pub.measures.words import money_words
from tariff_pub.model.edition import Edition

_ENGLISH = Language("en")


def compose_impact_report(old: Edition, new: Edition, summary: CustomerImpacts, templates: Templates) -> Publication:
    """Fills the report's template with the results for a whole customer file."""
    book, title = new.book, "Customer bill impacts"
    blocks = templates.blocks(
        "impact/report.md.jinja",
        book=book,
        old=old.entry,
        new=new.entry,
        summary=summary,
        figures=_ImpactFigures(summary),
        money=lambda amount: money_words(amount, book.currency),
        currency_sign=currency_sign(book.currency),
        percent=lambda share: _ENGLISH.percent(share.copy_abs()),
        number=_ENGLISH.number,
    )
    if book.disclaimer:  # added here, so that no template can drop it
        blocks.append(Paragraph(text(book.disclaimer), "note"))
    foot = text(f"Order {new.entry.order} compared with {old.entry.order}")
    part = Part(tuple(blocks), head=text(title), foot=(foot,), page_label=templates.style.page_label)
    watermark = templates.watermark(new.entry.status)
    return Publication(title, (part,), templates.style, author=book.issuer, head=text(book.issuer), watermark=watermark)


@dataclass(frozen=True, slots=True)
class _ImpactFigures:
    """The tables and charts of the report. The template calls these, and gives them their headings."""

    _summary: CustomerImpacts

    def revenue(self, headings: Sequence[str], total: str) -> Table:
        """Each class's customers and revenue under both editions, with a total."""

        def cells(each: ClassImpact | CustomerImpacts) -> list[str]:
            return [_ENGLISH.number(each.customers), *_amounts(each), _ENGLISH.number(each.above_threshold)]

        rows = [row(each.name, *cells(each)) for each in self._summary.classes]
        return table_of_figures(headings, [*rows, row(total, *cells(self._summary), kind="total")])

    def percentiles(self, each: ClassImpact, headings: Sequence[str], dollars: str, percent: str) -> Table:
        """The spread of one class's changes, in money and in percent."""
        spreads = ((dollars, each.changes), (percent, each.percents))
        return table_of_figures(
            headings, [row(label, *(_signed(by.get(n)) for n in PERCENTILES)) for label, by in spreads]
        )

    def histogram(self, each: ClassImpact, title: str) -> BarChart | None:
        """How many of a class's customers fall in each band of change."""
        bars = tuple(
            Bar(_band(band), Decimal(band.customers), _ENGLISH.number(band.customers)) for band in each.histogram
        )
        return BarChart(title, bars) if bars else None

    def rises(self, headings: Sequence[str]) -> Table:
        """The accounts whose bills rise most."""
        rows = [row(ascii_only(each.account), each.name, *_amounts(each)) for each in self._summary.largest_rises]
        return table_of_figures(headings, rows, labels=2)


def _amounts(each: ClassImpact | CustomerImpacts | Rise) -> list[str]:
    return [_ENGLISH.number(each.old), _ENGLISH.number(each.new), _signed(each.change), _signed(each.percent)]


def _signed(number: Decimal | None) -> str:
    return "–" if number is None else _ENGLISH.number(number, signed=True)


def _band(band: HistogramBand) -> str:
    if band.low is None or band.high is None:
        return f"Below {_signed(band.high)}%" if band.low is None else f"{_signed(band.low)}% or more"
    return f"{_signed(band.low)}% to under {_signed(band.high)}%"


def ascii_only(account: str) -> str:
    """Other characters are spelled as codes, so that one odd account cannot stop the report for want of a font."""
    return account.encode("unicode_escape").decode() if not (account.isascii() and account.isprintable()) else account
