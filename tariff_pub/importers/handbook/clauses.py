"""Reads one document's body into nested clauses, each with its paragraphs and tables and the prices in them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from tariff_pub.importers.handbook.charges.charge_words import NAMES_A_CHARGE, class_in
from tariff_pub.importers.handbook.charges.prices import Conventions, Price, Surroundings
from tariff_pub.importers.handbook.charges.prose_prices import prose_prices
from tariff_pub.importers.handbook.charges.seasons import season_in
from tariff_pub.importers.handbook.charges.table_prices import PriceRow, price_rows
from tariff_pub.intake.documents.passages import Passage


@dataclass(frozen=True, slots=True)
class PricedText:
    """A paragraph and the prices in it."""

    passage: Passage
    prices: Sequence[Price] = ()


@dataclass(frozen=True, slots=True)
class PricedTable:
    """A table's rows. `in_cells` are the prices that stand among other words, by row and cell."""

    rows: Sequence[PriceRow]
    in_cells: dict[tuple[int, int], list[Price]] = field(default_factory=dict)

    @property
    def prices(self) -> list[Price]:
        """All of its prices, in reading order."""
        whole = {(index, cell): [price] for index, row in enumerate(self.rows) for cell, price in row.prices.items()}
        return [price for _, prices in sorted((whole | self.in_cells).items()) for price in prices]


@dataclass(slots=True)
class Clause:
    """A heading with what stands under it. The whole document is one with no heading."""

    heading: Passage | None
    pieces: list[PricedText | PricedTable] = field(default_factory=list)
    inner: list["Clause"] = field(default_factory=list)

    @property
    def prices(self) -> list[Price]:
        """Its own prices, without those of its inner clauses."""
        return [price for piece in self.pieces for price in piece.prices]

    def walk(self) -> Iterator["Clause"]:
        """Itself and every clause within it, in order."""
        yield self
        for clause in self.inner:
            yield from clause.walk()


def read_clauses(body: Sequence[Passage], conventions: Conventions) -> Clause:
    """The clauses of a document."""
    stack = [Clause(None)]
    leads: list[str] = []
    topic = ""  # the last heading that was more than a class or a season
    for run in _runs(body):
        first = run[0]
        setting = Surroundings(conventions, tuple(each.heading.text for each in stack if each.heading), tuple(leads))
        if first.kind == "heading":
            leads = _introduction(stack[-1], first, topic)
            topic = topic if _only_a_variant(first.text) else first.text
            while (open_heading := stack[-1].heading) and open_heading.level >= first.level:
                stack.pop()
            stack[-1].inner.append(Clause(first))
            stack.append(stack[-1].inner[-1])
            leads += [first.text] * bool(leads)
        elif first.kind == "row":
            stack[-1].pieces.append(table := _table(run, setting))
            leads = [] if table.prices else [*leads, *(each.text for each in run[-1:])]
        else:
            stack[-1].pieces.append(paragraph := PricedText(first, prose_prices(first.text, first.place, setting)))
            leads += [] if paragraph.prices else [first.text]
    return stack[0]


def _introduction(before: Clause, heading: Passage, topic: str) -> list[str]:
    """What introduces a heading, where type alone did not show that it ranks below the one before."""
    if _only_a_variant(heading.text):
        return [topic] * bool(topic)
    if not before.pieces:
        return [before.heading.text] if before.heading and before.heading.level >= heading.level else []
    last = before.pieces[-1]
    return [last.passage.text] if isinstance(last, PricedText) and last.passage.text.endswith(":") else []


def _only_a_variant(heading: str) -> bool:
    rest = class_in(season_in(heading)[1])[1]
    return rest != heading and not NAMES_A_CHARGE.search(rest)


def _table(run: Sequence[Passage], setting: Surroundings) -> PricedTable:
    table = PricedTable(price_rows(run, setting))
    for index, row in enumerate(table.rows):
        for number, cell in enumerate(row.passage.cells):
            label = row.passage.cells[0] if number else ""
            if number not in row.prices and (prices := prose_prices(cell, row.passage.place, setting, label)):
                table.in_cells[index, number] = prices
    return table


def _runs(body: Sequence[Passage]) -> list[list[Passage]]:
    """Each passage alone, but the rows of a table together, without the headings that it repeats on a new page."""
    runs: list[list[Passage]] = []
    for passage in body:
        # A table may go on at the top of the next page.
        goes_on = passage.continues or (passage.opens and bool(runs) and passage.place > runs[-1][-1].place)
        if not (runs and passage.kind == runs[-1][0].kind == "row" and goes_on):
            runs.append([passage])
        elif passage.cells != runs[-1][0].cells or any(map(str.isdigit, passage.text)):
            runs[-1].append(passage)
    return runs
