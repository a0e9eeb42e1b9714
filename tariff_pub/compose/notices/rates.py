"""The rates that one class pays under two editions, side by side."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from pathlib import Path

from tariff_pub.calc.billing.period import comparison_variables
from tariff_pub.calc.billing.run import PlanRun
from tariff_pub.calc.plan.records import Plan, PlanItem, Rate
from tariff_pub.errors import TariffError
from tariff_pub.formula.syntax import references, walk
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import NIL, UNKNOWN, Value, places_of, rounded
from tariff_pub.model.charge import Charge, Figure
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.options import options_of
from tariff_pub.model.references import find_charge


@dataclass(frozen=True)
class RatePair:
    """One rate under the old edition and the new.

    `charge` is the id that it is billed under, on the bill line `line`; a rate that is only printed has no line.
    `variant` holds the labels of its block and options. A credit is negative, and a rate that does not apply is nil.
    `whole` is the label of a charge that was billed as one and is now billed in parts, on its rates and on theirs.
    `ends` are the last days of the new rate's layers, and `months` the only ones in which it is billed.
    `parts` are the billed charges that it stands for, if it is a total.
    """

    figure: str
    charge: str
    line: str
    label: str
    variant: tuple[str, ...]
    unit: Unit
    old: Value = NIL
    new: Value = NIL
    ends: tuple[date, ...] = ()
    whole: str = ""
    months: tuple[str, ...] = ()
    parts: frozenset[str] = frozenset()

    @property
    def until(self) -> date | None:
        """The last day of the new rate, if it has one."""
        return max(self.ends, default=None)

    def is_among(self, billed: frozenset[str]) -> bool:
        """Whether a customer who is billed those charges pays it."""
        return self.charge in billed or bool(self.parts & billed)

    @property
    def is_on_record(self) -> bool:
        """Whether both editions say what the rate is."""
        return UNKNOWN not in (self.old, self.new)

    @cached_property
    def change(self) -> Decimal | None:
        """The new rate less the old. None unless both are numbers."""
        if self.old.amount is None or self.new.amount is None:
            return None
        return exact_sum(self.new.amount, self.old.amount.copy_negate())

    @property
    def differs(self) -> bool:
        """Whether the rate changed, other than in how it is written."""
        return self.old != self.new and self.change != 0


PlanFigure = tuple[Figure, PlanItem | None]  # with the item that it is billed under
Rates = dict[tuple[object, ...], RatePair]  # by the document's id, and then all else that tells a rate from the rest


def exact_sum(*numbers: Decimal) -> Decimal:
    """Adds decimals with no rounding, to the places of the most precise."""
    return rounded(sum(map(Fraction, numbers), Fraction(0)), max(map(places_of, numbers), default=0))


def paired_rates(
    old: Edition, before: Plan, new: Edition, after: Plan, figures: Sequence[Iterable[PlanFigure]] = ()
) -> list[RatePair]:
    """Matches the rates of a class's old plan with those of its new one.

    A block whose limits have changed is a rate that ends and another that starts. `figures` are those to take
    from each edition, if not the ones that are billed.
    """
    was, now = figures or (plan_figures(old, before), plan_figures(new, after))
    earlier, later = dict(_rates(old, before, was)), dict(_rates(new, after, now))
    earlier, later = _on_record(earlier, later, new, after), _on_record(later, earlier, old, before)
    pairs = [
        replace(pair, old=earlier[key].new if key in earlier else _absent(old, pair)) for key, pair in later.items()
    ]
    pairs += [
        replace(pair, old=pair.new, new=_absent(new, pair), ends=())
        for key, pair in earlier.items()
        if key not in later
    ]
    wholes = _split_charges(before, new, after)
    pairs = [replace(pair, whole=wholes.get(pair.charge, "")) for pair in pairs]
    order = {charge: place for place, charge in enumerate(dict.fromkeys(pair.charge for pair in pairs))}
    charged = [pair for pair in pairs if pair.old.amount != 0 or pair.new.amount != 0]
    return sorted(charged, key=lambda pair: order[pair.charge])


def _absent(edition: Edition, pair: RatePair) -> Value:
    """A plan holds no figure that is not on record, and such a rate has not come or gone."""
    figure = edition.figures.get(pair.figure)
    return UNKNOWN if figure and figure.value == UNKNOWN else NIL


def _split_charges(before: Plan, new: Edition, after: Plan) -> dict[str, str]:
    """Each charge that has become a total of new charges, and each of those, with the total's label."""
    was, now = ({item.id for item in plan.items} for plan in (before, after))
    wholes: dict[str, str] = {}
    for document in new.documents.values():
        for charge in document.charges.values():
            if (name := f"{document.id}.{charge.id}") in was - now:
                parts = {part for figure in charge.figures for part in _made_from(new, figure)} & (now - was)
                wholes |= dict.fromkeys((name, *parts) if parts else (), charge.label)
    return wholes


def _made_from(edition: Edition, figure: Figure) -> set[str]:
    """The ids of the charges that its formula names."""
    used = references(figure.formula.expr) if figure.formula else []
    found = (find_charge(edition, edition.documents[figure.document], reference) for reference in used)
    return {f"{home.id}.{part.id}" for home, part, _ in found}


def _on_record(own: Rates, others: Rates, other: Edition, plan: Plan) -> Rates:
    """Where the other edition lacks some of its riders, a rider's rate that it does not show has not come or gone."""
    if not (other.entry.extract or any(name in other.missing for name in other.documents[plan.schedule].cited)):
        return own
    return {key: pair for key, pair in own.items() if key in others or key[0] == plan.schedule}


def plain_charges(edition: Edition, plan: Plan) -> set[str]:
    """The charges that are billed on gas used when nothing more is known of the customer."""

    def is_billed(item: PlanItem, volume: int) -> bool:
        given = comparison_variables(1) | {"volume": Fraction(volume), "annual_volume": Fraction(volume)}
        run = PlanRun(replace(plan, items=(item,)), given)
        try:
            return bool(run.price(edition.entry.effective, round_each=False) or run.left_out)
        except TariffError:
            return False

    return {item.id for item in plan.items if is_billed(item, 1) and not is_billed(item, 0)}


def contract_adjustments(edition: Edition, plan: Plan) -> Iterator[tuple[str, RatePair]]:
    """Unbilled charges of the terms that name this schedule, such as a shift in agreed prices, with their title.

    Only those typed in this order count: one inherited from an earlier order has been made already.
    """
    folder = edition.book.folder / edition.entry.name
    for document in (each for each in edition.documents.values() if each.kind == "terms"):
        charges = [each for each in document.charges.values() if plan.schedule in each.only.get("schedule", ())]
        figures = [figure for each in charges if not each.line and is_open(each, plan) for figure in each.figures]
        own = [(each, None) for each in figures if each.value.number and Path(each.source.file).is_relative_to(folder)]
        yield from ((document.title, pair) for _, pair in _rates(edition, plan, own))


def _rates(
    edition: Edition, plan: Plan, figures: Iterable[PlanFigure]
) -> Iterator[tuple[tuple[object, ...], RatePair]]:
    fixed = {"schedule": plan.schedule, "zone": plan.zone, "service": plan.service}
    seen = set()
    for figure, item in figures:
        document = edition.documents[figure.document]
        charge = document.charges[figure.charge]
        keys = dict(zip(charge.by, figure.keys, strict=True))
        is_own = item is None or item.id == f"{document.id}.{charge.id}"
        if figure.id in seen or (is_own and any(keys.get(name, key) != key for name, key in fixed.items())):
            continue
        seen.add(figure.id)
        tier = (charge.tiers[figure.tier - 1].label,) if figure.tier else ()
        options = {name: key for name, key in keys.items() if name not in fixed}
        labels = tuple(options_of(edition, document, name)[key] for name, key in options.items())
        value = figure.value
        if charge.credit and value.number:
            value = replace(value, number=value.number.copy_negate())
        name, line = (item.id, item.line) if item else (f"{document.id}.{charge.id}", "")
        label, part = (item.label, (charge.label,)) if item and not is_own else (charge.label, ())
        variant, months = part + tier + labels, _months(document, charge)
        pair = RatePair(
            figure.id, name, line, label, variant, figure.unit, new=value, ends=edition.last_days(figure), months=months
        )
        yield (document.id, charge.id, line, figure.unit, figure.tier, tier, *options.values()), pair


def _months(document: Document, charge: Charge) -> tuple[str, ...]:
    seasons = (document.seasons[name].months for name in charge.only.get("season", ()) if name in document.seasons)
    return charge.only.get("month") or tuple(month for months in seasons for month in months)


def plan_figures(edition: Edition, plan: Plan) -> Iterator[PlanFigure]:
    """Those of each billed charge, those that its price is made from, and the schedule's other printed rates."""
    items = [item for item in plan.items if item.in_force(edition.entry.effective)]
    for item in items:
        document, _, charge = item.id.partition(".")
        yield from ((figure, item) for figure in edition.documents[document].charges[charge].figures)
    for item in items:
        nodes = (node for step in item.steps for node in walk(step.rate))
        yield from ((node.figure, item) for node in nodes if isinstance(node, Rate))
    schedule, billed = edition.documents[plan.schedule], {item.id for item in items}
    for each in schedule.charges.values():
        if each.kind == "charge" and each.show and not each.line and is_open(each, plan):
            # A total would say it twice.
            yield from ((figure, None) for figure in each.figures if not _made_from(edition, figure) & billed)


def is_open(charge: Charge, plan: Plan) -> bool:
    """Whether the charge is for the plan's zone and service."""
    return all(key in charge.only.get(name, (key,)) for name, key in (("zone", plan.zone), ("service", plan.service)))
