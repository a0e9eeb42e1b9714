"""The section of a schedule's page that says what a customer pays in all, and what cannot be added up."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from itertools import groupby, pairwise
from typing import NamedTuple

from tariff_pub.calc.plan.compile import offerings, plan_for
from tariff_pub.calc.plan.records import Plan
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Block, Heading, Table
from tariff_pub.doctree.text import Text, text
from tariff_pub.measures.values import trimmed
from tariff_pub.measures.words import list_words, quantity_words
from tariff_pub.model.calendar import MONTHS, long_date, months_in_words
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.publish.site.all_in import AllIn, LeftOut, Why, all_in
from tariff_pub.publish.site.all_in_table import AllInTable, charge_name
from tariff_pub.publish.site.usual_customer import DAYS, UsualCustomer, Varies

ALL_IN_ANCHOR, ALL_IN_TITLE = "in-all", "What a customer pays in all"
_DAY = timedelta(days=1)
_LONGEST_DATED = 366  # days; in a longer time a season may come twice
_REASONS = {
    Why.MINIMUM: "a minimum, which is billed only if the other charges fall short of it",
    Why.YEARLY: "settled once a year",
    Why.IN_KIND: "taken in gas, and not in money",
    Why.NOT_ON_RECORD: "no rate is on record",
    Why.ON_OTHERS: "it is also taken on charges in this list",
    Why.OWN_BLOCKS: "its blocks do not line up with those of the other charges",
}


class Sums(NamedTuple):
    """One zone's rates, service by service, which hold in these `months` from `first` to `last`."""

    first: date
    last: date | None
    months: tuple[str, ...]
    columns: tuple[AllIn, ...]
    when: str  # the dates and months in words, where the zone has other rates at other times


def all_in_section(edition: Edition, schedule: Document, last: date | None, templates: Templates) -> list[Block]:
    """The tables and their notes. `last` is the edition's last day, if it has one."""
    found = list(schedule_sums(edition, schedule, last))
    columns = [column for sums in found for column in sums.columns]
    if not any(column.parts or column.left_out for column in columns):
        return []
    missing = [edition.missing[name] for name in schedule.cited if name in edition.missing]
    tables = list(_tables(edition, schedule, found, lacks_documents=bool(missing)))
    left_out = [(column.plan, each) for column in columns for each in column.left_out]
    reasons = [_reason(edition, plan, each) for plan, each in left_out if each.why != Why.OPTIONAL]
    return templates.blocks(
        "site/all_in.md.jinja",
        title=Heading(text(ALL_IN_TITLE), 2, anchor=ALL_IN_ANCHOR),
        tables=tables,
        is_whole=not missing and all(column.is_whole for column in columns),
        left_out=list(dict.fromkeys([*reasons, *(text(name, ": not on record in this edition") for name in missing)])),
        optional=list(dict.fromkeys(each.item.label for _, each in left_out if each.why == Why.OPTIONAL)),
        assumed=list(dict.fromkeys(words for column in columns for words in _assumed(column))),
        taxes=list_words(dict.fromkeys(tax.label for column in columns for tax in column.plan.taxes)),
    )


def _tables(edition: Edition, schedule: Document, found: Sequence[Sums], lacks_documents: bool) -> Iterator[Table]:
    """Zones that have the same rates share a table. Riders alone would mislead, and so get none."""
    zones: dict[tuple[str, Table], list[str]] = {}
    for sums in found:
        if not all(each.lacks_own_charges for each in sums.columns):
            is_whole = not lacks_documents and all(each.is_whole for each in sums.columns)
            table = AllInTable(edition, schedule, sums.columns).table(is_whole)
            zones.setdefault((sums.when, table), []).append(edition.book.zones.get(sums.columns[0].plan.zone or "", ""))
    for (when, table), names in zones.items():
        where = list_words(names) if len(schedule.zones) > 1 else ""
        yield replace(table, caption=text(" · ".join(filter(None, (where, when)))))


def schedule_sums(edition: Edition, schedule: Document, last: date | None) -> Iterator[Sums]:
    """A set of sums for each zone, and a further one wherever a rider's dates or a season change the rates."""
    plans = [plan_for(edition, schedule.id, *each) for each in offerings(edition, schedule)]
    # An edition that was superseded on its first day still shows that day's rates.
    first = max(edition.entry.effective, schedule.starts or date.min)
    last = min((max(first, day) for day in (last, schedule.expires) if day), default=None)
    if schedule.expires and schedule.expires < first:
        return
    for own in [list(own) for _, own in groupby(plans, lambda plan: plan.zone)]:
        items = [item for plan in own for item in plan.items]
        changes = {item.starts for item in items} | {
            item.expires + _DAY for item in items if item.expires and item.expires < date.max
        }
        starts = [first, *sorted(day for day in changes if day and first < day <= (last or day))]
        for start, end in [*((one, other - _DAY) for one, other in pairwise(starts)), (starts[-1], last)]:
            seasons = _seasons(own, start, end)
            for months, columns in seasons:
                when = _when(start, end, months if len(seasons) > 1 else (), is_dated=len(starts) > 1)
                yield Sums(start, end, months, columns, when)


def _when(first: date, last: date | None, months: Sequence[str], is_dated: bool) -> str:
    """A table's days in words. With no `months`, it holds in all of them."""
    if not is_dated:
        return months_in_words(months) if months else ""
    if last is None:
        return f"From {long_date(first)}" + (f", in {months_in_words(months)}" if months else "")
    days = [first + step * _DAY for step in range(min((last - first).days, _LONGEST_DATED) + 1)]
    own = [day for day in days if MONTHS[day.month - 1] in months]
    if own and days[-1] == last and (own[-1] - own[0]).days + 1 == len(own):  # the season is one run of these days
        first, last, months = own[0], own[-1], ()
    return f"{long_date(first)} to {long_date(last)}" + (f", in {months_in_words(months)}" if months else "")


def _seasons(plans: Sequence[Plan], first: date, last: date | None) -> list[tuple[tuple[str, ...], tuple[AllIn, ...]]]:
    """The months from one day to the other, in groups that have the same rates."""
    count = min(12, (last.year - first.year) * 12 + last.month - first.month + 1) if last else 12
    groups: list[tuple[list[str], tuple[AllIn, ...]]] = []
    columns: tuple[AllIn, ...] = ()
    for month in (MONTHS[(first.month - 1 + step) % 12] for step in range(count)):
        if not columns or any(column.is_seasonal for column in columns):
            columns = tuple(all_in(plan, first, month) for plan in plans)
        if same := next((months for months, others in groups if _rates(others) == _rates(columns)), None):
            same.append(month)
        else:
            groups.append(([month], columns))
    return [(_from_its_start(months), columns) for months, columns in groups]


def _rates(columns: Sequence[AllIn]) -> list[object]:
    return [
        (
            [(part.item.id, part.basis, part.rates, part.ends) for part in column.parts],
            [(each.item.id, each.why) for each in column.left_out if each.why != Why.OPTIONAL],
        )
        for column in columns
    ]


def _from_its_start(months: list[str]) -> tuple[str, ...]:
    """So that January to March, November and December read as November to March."""
    starts = [at for at, month in enumerate(months) if MONTHS[MONTHS.index(month) - 1] not in months]
    at = starts[0] if len(starts) == 1 else 0
    return (*months[at:], *months[:at])


def _reason(edition: Edition, plan: Plan, left_out: LeftOut) -> Text:
    if left_out.why == Why.DEPENDS:
        labels = {DAYS: "Days in the month"} | {name: each.label for name, each in plan.inputs.items()}
        reason = f"depends on {list_words(f'“{labels.get(name, name)}”' for name in left_out.names)}"
    else:
        reason = _REASONS[left_out.why]
    return text(charge_name(edition, left_out.item), ": ", reason)


def _assumed(column: AllIn) -> Iterator[str]:
    """The defaults that the sums rest on. An optional quantity of 0 goes without saying."""
    customer = UsualCustomer(column.plan, MONTHS[0], ())
    for name, wanted in column.plan.inputs.items():
        if name not in column.defaults:
            continue
        try:
            value = customer.value(column.plan.definitions[name])
        except Varies:
            continue
        if isinstance(value, str):
            yield f"{wanted.label}: {wanted.options.get(value, value)}"
        elif wanted.kind == "flag":
            yield f"{wanted.label}: {'yes' if value else 'no'}"
        elif list(value) == [()]:
            yield f"{wanted.label}: {quantity_words(trimmed(value[()] / wanted.unit.in_formulas), wanted.unit)}"
