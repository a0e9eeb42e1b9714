"""The causes that lie in which rates were loaded: another edition's, a stale one, a rider, or another class's."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property, partial

from tariff_pub.calc.audit.causes import Cause, CauseKind, Suspect, Trial, varied
from tariff_pub.calc.audit.rewrite import figures_of, with_items_of, with_values, without
from tariff_pub.calc.bulk.timeline import RatesInForce, Timeline
from tariff_pub.calc.plan.compile import offerings, plan_for
from tariff_pub.calc.plan.records import Plan, PlanItem
from tariff_pub.measures.currencies import in_currency
from tariff_pub.measures.words import quantity_words
from tariff_pub.model.book import EditionEntry
from tariff_pub.model.calendar import last_day
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition

EDITIONS_BACK = 8  # before a bill's own; the one after it is tried too
Load = Callable[[EditionEntry], Edition]


@dataclass
class RightRates:
    """What a class's bills should have been priced at: its timeline, and the rates that those bills touch."""

    timeline: Timeline
    touched: Sequence[RatesInForce]
    load: Load

    @cached_property
    def plans(self) -> dict[EditionEntry, Plan]:
        """Those that the bills touch, oldest first."""
        return {each.entry: each.plan for each in self.touched}

    @cached_property
    def others(self) -> dict[EditionEntry, Plan]:
        """The plans of the editions near enough to be taken for a bill's own: the latest before it first."""
        entries = self.timeline.book.editions
        places = [entries.index(each) for each in self.plans]
        near = [at - back for back in range(1, EDITIONS_BACK + 1) for at in reversed(places)] + [
            at + 1 for at in places
        ]
        chosen = (entries[at] for at in dict.fromkeys(near) if 0 <= at < len(entries))
        return {entry: plan for entry in chosen if (plan := self.timeline.plan(entry))}

    def trial(self, change: Callable[[Plan], Plan]) -> Trial:
        """Prices with each edition's plan changed."""
        return Trial(varied(self.timeline, lambda _, plan: change(plan)))

    def at_values(self, values: Mapping[str, Decimal], entries: Collection[EditionEntry]) -> Trial:
        """Prices with other values for some figures, while one of these editions is in force."""

        def change(entry: EditionEntry, plan: Plan) -> Plan:
            return with_values(plan, self.load(entry), values) if entry in entries else plan

        return Trial(varied(self.timeline, change))


def wrong_rates(right: RightRates) -> Iterator[Suspect]:
    """Each such cause that could bear on the class."""
    for find in (_editions, _stale_rates, _missed, _left_on, _other_classes):
        yield from find(right)


def rate_words(figure: Figure, value: Decimal, currency: str) -> str:
    """A value of the figure, with its unit."""
    return quantity_words(value, in_currency(figure.unit, currency))


def _editions(right: RightRates) -> Iterator[Suspect]:
    """Its riders may have ended on their own dates, or have stood as they did while it was in force."""
    for entry, plan in right.others.items():
        cause = Cause("edition", f"rates of order {entry.order}")
        yield cause, Trial(Timeline(right.timeline.book, partial(_always, plan)))
        if any(item.starts or item.expires for item in plan.items):
            days = (entry.effective, max(entry.effective, last_day(right.timeline.book, entry) or entry.effective))
            for day in {tuple(item.in_force(day) for item in plan.items): day for day in days}.values():
                yield cause, Trial(varied(right.timeline, partial(_unless_its_own, entry, _frozen(plan, day))))


def _always(plan: Plan, _: EditionEntry) -> Plan:
    return plan


def _unless_its_own(wrong: EditionEntry, frozen: Plan, entry: EditionEntry, plan: Plan) -> Plan:
    return plan if entry == wrong else frozen


def _frozen(plan: Plan, day: date) -> Plan:
    items = (item for item in plan.items if item.in_force(day))
    undated = (replace(item, starts=None, expires=None) if item.starts or item.expires else item for item in items)
    return replace(plan, items=tuple(undated))


def _stale_rates(right: RightRates) -> Iterator[Suspect]:
    """One figure, one charge or one document as another edition had it.

    An edition's rate is stale on the bills after it and early on those before, and one file may hold both.
    """
    editions = list(right.timeline.book.editions)
    figures = {entry: list(figures_of(plan, right.load(entry))) for entry, plan in right.plans.items()}
    # A value that several editions share is named for the one nearest to the bills.
    for word, ordered in (("stale", editions[::-1]), ("early", editions)):
        tried = set()
        for at, entry in enumerate(ordered):
            used = [figure for each in figures if each in ordered[:at] for figure in figures[each]]
            for what, values in _changed(right.load(entry), used) if used and entry in right.others else ():
                if any(values.values()) and (key := frozenset(values.items())) not in tried:
                    tried.add(key)
                    cause = Cause("stale_rate", f"{word} {what} from order {entry.order}")
                    yield cause, right.at_values(values, ordered[:at])


def _changed(edition: Edition, used: Sequence[Figure]) -> list[tuple[str, dict[str, Decimal]]]:
    """The edition's values for those figures that it has otherwise: each alone, then by charge and by document."""
    groups: dict[str, dict[str, Decimal]] = defaultdict(dict)
    for figure in used:
        then = edition.figures.get(figure.id)
        if then is None or (value := then.value.amount) is None or then.unit != figure.unit:
            continue
        if figure.value.amount != value:
            if value:  # a rate of nil is a charge that was missed
                groups[f"rate: {then.id} at {rate_words(then, value, edition.book.currency)},"][then.id] = value
            for whole in (f"{then.document}.{then.charge}", then.document):
                groups[f"rates: all of {whole}"][then.id] = value
    return sorted(groups.items(), key=lambda pair: len(pair[1]))


def _wholes(
    right: RightRates, entry: EditionEntry, items: Sequence[PlanItem]
) -> dict[frozenset[str], tuple[CauseKind, str]]:
    """Each rider among these items, and each item alone, with its kind and name."""
    documents, wholes = right.load(entry).documents, dict[frozenset[str], tuple[CauseKind, str]]()
    for item in (item for item in items if not item.in_kind):
        home = documents[item.id.partition(".")[0]]
        wholes.setdefault(frozenset([item.id]), ("charge" if item.own else "rider", f"{item.label} ({item.id})"))
        if not item.own:
            rider = frozenset(each.id for each in items if each.id.startswith(f"{home.id}."))
            wholes[rider] = "rider", f"{home.name} ({home.id})"
    return dict(sorted(wholes.items(), key=lambda pair: -len(pair[0])))


def _missed(right: RightRates) -> Iterator[Suspect]:
    found: dict[tuple[CauseKind, str], frozenset[str]] = defaultdict(frozenset)
    for entry, plan in right.plans.items():
        for names, whole in _wholes(right, entry, plan.items).items():
            found[whole] |= names
    for (kind, name), names in found.items():
        yield Cause(kind, f"{kind} missed: {name}"), right.trial(partial(without, names=names))


def _left_on(right: RightRates) -> Iterator[Suspect]:
    """What has expired, what a later edition dropped, and what has not yet begun."""
    latest, tried = max(entry.effective for entry in right.plans), set()
    for entry, earlier in {**dict(reversed(right.plans.items())), **right.others}.items():
        absent = [
            item
            for item in earlier.items
            if any(all(each.id != item.id for each in rates.items) for rates in right.touched)
        ]
        for names, (kind, name) in _wholes(right, entry, absent).items():
            if entry.effective <= latest and names not in tried:
                tried.add(names)
                change = partial(with_items_of, earlier=earlier, names=names)
                yield Cause(kind, f"{kind} left on: {name}"), right.trial(change)
                if any(item.starts for item in absent if item.id in names):
                    yield Cause(kind, f"{kind} begun early: {name}"), right.trial(partial(_begun, names=names))


def _begun(plan: Plan, names: frozenset[str]) -> Plan:
    return replace(plan, items=tuple(replace(item, starts=None) if item.id in names else item for item in plan.items))


def _other_classes(right: RightRates) -> Iterator[Suspect]:
    """Another zone or service of the schedule, or another schedule in as like a zone and service as it has."""
    found: dict[tuple[str, str | None, str | None], Cause] = {}
    for entry, plan in right.plans.items():
        edition = right.load(entry)
        for schedule in edition.schedules:
            offered = list(offerings(edition, schedule))
            if schedule.id != plan.schedule:
                offered = [each for each in offered if each[0] == plan.zone] or offered
                offered = [each for each in offered if each[1] == plan.service] or offered
            for zone, service in offered:
                pairs = zip(("schedule", "zone", "service"), (schedule.id, zone, service), strict=True)
                wrong = {what: key for what, key in pairs if key != getattr(plan, what)}
                kind: CauseKind = "schedule" if "schedule" in wrong else "zone" if "zone" in wrong else "service"
                names = {
                    "schedule": schedule.name,
                    "zone": edition.zones.get(zone or ""),
                    "service": edition.services.get(service or ""),
                }
                if billed_as := ", ".join(f"{names[what]} ({key})" for what, key in wrong.items() if key):
                    text, mistakes = f"wrong {kind}: billed as {billed_as}", 1 if kind == "schedule" else len(wrong)
                    found[schedule.id, zone, service] = Cause(kind, text, mistakes=mistakes)
    for key, cause in found.items():
        yield cause, Trial(Timeline(right.timeline.book, partial(plan_in, right.load, key)))


def plan_in(load: Load, key: tuple[str, str | None, str | None], entry: EditionEntry) -> Plan:
    """An edition's plan for a schedule, zone and service."""
    return plan_for(load(entry), *key)
