"""A document's figures through the editions that hold it: as a table, and as the steps of a chart."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from tariff_pub.doctree.blocks import Align, Table, row
from tariff_pub.doctree.text import Run, text
from tariff_pub.measures.currencies import unit_text
from tariff_pub.measures.values import Value
from tariff_pub.model.book import Book
from tariff_pub.model.calendar import last_day, long_date
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition
from tariff_pub.model.listing import listed_figures


@dataclass(frozen=True, slots=True)
class FigureHistory:
    """One figure, by edition name. `owner` is the heading of the document that holds it."""

    document: str
    owner: str
    label: str
    unit: str
    figures: Mapping[str, Figure]


@dataclass(frozen=True, slots=True)
class RatePeriod:
    """The days over which a figure kept one value.

    Both days are included. `last` is None while the value is open-ended.
    """

    first: date
    last: date | None
    value: Value
    approved: bool


def history(editions: Sequence[Edition], name: str) -> list[FigureHistory]:
    """Each figure of the document `name`, followed through the editions.

    A schedule's comes with its riders'. A new unit, or a block of a new size, starts a new series.
    """
    figures: dict[tuple[str, str, str], dict[str, Figure]] = {}
    series: dict[str, list[FigureHistory]] = {name: []}
    for edition in reversed(editions):
        for figure in listed_figures(edition, name):
            owner = edition.documents[figure.document]
            tier = owner.charges[figure.charge].tiers[figure.tier - 1].label if figure.tier else ""
            if (key := (figure.id, str(figure.unit), tier)) not in figures:
                unit = unit_text(figure.unit, edition.book.currency)
                found = FigureHistory(owner.id, owner.heading, figure.label, unit, figures.setdefault(key, {}))
                series.setdefault(owner.id, []).append(found)
            figures[key][edition.entry.name] = figure
    return [each for group in series.values() for each in group]


def history_table(
    book: Book, editions: Sequence[Edition], series: Sequence[FigureHistory], links: Sequence[str]
) -> Table:
    """A row for each figure, and a column for each edition.

    The newest edition stands first. `links` lead to the document in each edition.
    """
    titles = [_title(book, edition, link) for edition, link in zip(editions, links, strict=True)]
    rows, owner = [], series[0].document
    for each in series:
        if each.document != owner:
            rows.append(row(each.owner, kind="group"))
        owner = each.document
        rows.append(row(each.label, each.unit, *(_printed(each, edition) for edition in reversed(editions))))
    figures: list[Align] = ["decimal"] * len(editions)
    return Table(("left", "left", *figures), (row("Charge", "Unit", *reversed(titles)),), tuple(rows))


def steps(book: Book, editions: Sequence[Edition], series: FigureHistory) -> list[RatePeriod]:
    """The periods that a chart draws for one figure.

    Only the days on which a number is on record and its document is in force.
    """
    found: list[RatePeriod] = []
    for edition in editions:
        entry, figure = edition.entry, series.figures.get(edition.entry.name)
        if figure is None or figure.value.amount is None:
            continue
        document = edition.documents[figure.document]
        first = max(entry.effective, document.starts or entry.effective)
        last = min(filter(None, (last_day(book, entry), document.expires)), default=None)
        approved = entry.status == "approved"
        if last and last < first:
            continue
        if found and found[-1] == RatePeriod(found[-1].first, first - timedelta(days=1), figure.value, approved):
            first = found.pop().first
        found.append(RatePeriod(first, last, figure.value, approved))
    return found


def _title(book: Book, edition: Edition, link: str) -> tuple[Run, ...]:
    entry, last = edition.entry, last_day(book, edition.entry)
    ending = "onward" if last is None else "replaced that day" if last < entry.effective else f"to {long_date(last)}"
    status = "" if entry.status == "approved" else f" ({entry.status})"
    return text(Run(entry.order, link=link), f"{status}\n{long_date(entry.effective)}\n{ending}")


def _printed(series: FigureHistory, edition: Edition) -> str:
    if figure := series.figures.get(edition.entry.name):
        return str(figure.value)
    unknown = series.document not in edition.documents and (edition.entry.extract or series.document in edition.missing)
    return "not on record" if unknown else "n/a"
