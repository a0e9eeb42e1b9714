"""Finds the bill lines that move a typical bill noticeably, and for which the edition gives no reason."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from tariff_pub.calc.impacts import offered_to, price_year
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.calc.plan.records import PlanItem, Rate
from tariff_pub.errors import Fault, TariffError
from tariff_pub.formula.syntax import walk
from tariff_pub.measures.values import rounded
from tariff_pub.measures.words import money_words
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.edition import Edition

NOTICEABLE = Fraction(1, 400)  # of the year's bill


class ChargedYear(NamedTuple):
    """What one charge comes to in a year. `percentages` are its rates, if it is a percentage of other charges."""

    line: str
    amount: Fraction
    percentages: tuple[Fraction, ...]


class TypicalYears(NamedTuple):
    """One edition's typical bills, small enough to cache: each customer's charges, and the lines that have a reason.

    A charge that is not on record is None.
    """

    customers: Mapping[str, Mapping[str, ChargedYear | None]]
    explained: frozenset[str | None]


def typical_years(edition: Edition) -> TypicalYears:
    """Prices each typical customer whose schedule has all of its riders on record."""
    customers = {}
    for customer in edition.book.customers:
        if offered_to(edition, customer) and not edition.missing.keys() & edition.documents[customer.schedule].cited:
            with suppress(TariffError):  # `check` reports a customer who cannot be priced
                year = price_year(edition, customer)
                items = plan_for(edition, customer.schedule, customer.zone, customer.service).items
                charged: dict[str, ChargedYear | None] = {
                    item.id: ChargedYear(item.line, year.charges[item.id], _percentages(item))
                    for item in items
                    if item.id in year.charges
                }
                customers[customer.id] = charged | dict.fromkeys(year.left_out)
    return TypicalYears(customers, frozenset(reason.line for reason in edition.reasons))


def unexplained_lines(
    book: Book, entry: EditionEntry, old: TypicalYears, new: TypicalYears, workbook: bool
) -> Iterator[Fault]:
    """A warning for each such line, which names the first typical customer whose bill it moves.

    With `workbook`, the reasons are typed in an adjustment's workbook, and not in the edition.
    """
    settled = set(new.explained)
    for customer in book.customers:
        before, after = old.customers.get(customer.id), new.customers.get(customer.id)
        if before is None or after is None:
            continue
        bill = abs(sum((each.amount for each in before.values() if each), Fraction(0)))
        for line, move in _moves(before, after).items():
            if line not in settled and rounded(move) and abs(move) >= bill * NOTICEABLE:
                settled.add(line)
                way, amount = "rises" if move > 0 else "falls", money_words(rounded(abs(move)), book.currency, "en")
                message = f"{book.lines[line].label} {way} by {amount} a year for {customer.label}, with no reason."
                remedy = f"Add one with `line: {line}` to the edition's reasons, so that notices can say why."
                if workbook:
                    command = f"tariff-pub adjust {book.id} {entry.effective} --write --overwrite"
                    remedy = f"Give one for the notices on the workbook's Reasons sheet, and run `{command}`."
                yield Fault(f"{message} {remedy}", entry.source, warning=True)


def _moves(before: Mapping[str, ChargedYear | None], after: Mapping[str, ChargedYear | None]) -> dict[str, Fraction]:
    moves: dict[str, Fraction] = defaultdict(Fraction)
    for name in {**after, **before}:
        old, new = before.get(name), after.get(name)
        is_unknown = (name in before and old is None) or (name in after and new is None)
        # A percentage that stays the same only follows the lines that it is taken of, and they have the reasons.
        follows = old and new and old.percentages and old.percentages == new.percentages
        for sign, charged in () if is_unknown or follows else ((-1, old), (1, new)):
            if charged:
                moves[charged.line] += sign * charged.amount
    return moves


def _percentages(item: PlanItem) -> tuple[Fraction, ...]:
    nodes = (node for step in item.steps for node in walk(step.rate))
    return () if item.base is None else tuple(node.value for node in nodes if isinstance(node, Rate))
