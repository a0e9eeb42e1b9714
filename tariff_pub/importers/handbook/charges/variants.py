"""Joins the prices that differ only by season or class into one charge with `by`."""

import re
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date

from tariff_pub.importers.handbook.charges.charge_words import CLASS, name_key
from tariff_pub.importers.handbook.charges.prices import Price
from tariff_pub.importers.handbook.charges.seasons import MONTHS
from tariff_pub.importers.handbook.charges.series import PriceSeries
from tariff_pub.importers.handbook.particulars import date_in
from tariff_pub.importers.names import make_id

_PLACES = ("heading", "row", "kind", "column", "season")  # where the words that tell variants apart may stand
_MAX_DIMENSIONS = 4


@dataclass(slots=True)
class Dimensions:
    """The seasons and the choice inputs that one document's charges vary by. `taken` names cannot be an input's."""

    effective: date
    taken: set[str]
    seasons: dict[str, tuple[int, ...]] = field(default_factory=dict)
    choices: dict[str, dict[str, str]] = field(default_factory=dict)  # the id and label of each option
    defaults: dict[str, str] = field(default_factory=dict)

    def name_for(self, place: str, prices: Sequence[Price], used: Container[str]) -> tuple[str, dict[str, str]]:
        """The dimension that these prices' words at `place` make, and the key of each. It is none of `used`."""
        labels = list(dict.fromkeys(filter(None, (option(price, place) for price in prices))))
        if place == "season" and (keys := self._season_keys(prices)):
            return "season", keys
        for name, options in self.choices.items():
            keys = {label.casefold(): key for key, label in options.items()}
            own = {label.casefold() for label in labels}
            # One charge may lack a column that the next one has.
            if name not in used and (own <= keys.keys() or keys.keys() <= own):
                for label in (label for label in labels if label.casefold() not in keys):
                    keys[label.casefold()] = key = _option_id(label, options)
                    options[key] = label
                return name, {label: keys[label.casefold()] for label in labels}
        is_class = all(CLASS.fullmatch(label) for label in labels)
        stem = "time_of_year" if place == "season" else "customer_class" if is_class else "rate_option"
        self.taken.add(name := make_id(stem, self.taken))
        options = self.choices[name] = {}
        for label in labels:
            options[_option_id(label, options)] = label
        self._note(name, place, is_class, prices)
        return name, {label: key for key, label in options.items()}

    def _season_keys(self, prices: Sequence[Price]) -> dict[str, str]:
        """Empty unless the seasons share the year out, in the same way as any that the document has already."""
        named = {price.season.name: price.season.months for price in prices if price.season}
        if sorted(month for months in named.values() for month in months) != list(range(1, 13)) or () in named.values():
            return {}
        if not self.seasons:
            for name, months in named.items():
                self.seasons[make_id(name, self.seasons, 3, "season")] = months
        keys = {months: key for key, months in self.seasons.items()}
        return {name: keys[months] for name, months in named.items()} if set(keys) == set(named.values()) else {}

    def _note(self, name: str, place: str, is_class: bool, prices: Sequence[Price]) -> None:
        options = self.choices[name]
        dated = {day: key for key, label in options.items() if (day := date_in(label))}
        begun = [day for day in dated if day <= self.effective]
        if len(dated) == len(options) and begun:
            self.defaults[name] = dated[max(begun)]
            why = f"Each column holds from its own date. Bills use that of {max(begun)} until you amend the edition."
        elif place == "season":
            why = f"The months of the seasons were not understood, so a bill must be told `{name}`. Add `seasons`."
        else:
            why = "" if is_class else f"It is read as one of several alternatives, which a bill chooses by `{name}`."
        for price in prices:
            price.doubt(why)


@dataclass(slots=True)
class FoundCharge:
    """The series that make one charge. `keys` give each price's options, in the order of `by`."""

    members: list[PriceSeries]
    by: dict[str, list[str]] = field(default_factory=dict)  # with the options of each
    keys: dict[Price, tuple[str, ...]] = field(default_factory=dict)
    only: dict[str, list[str]] = field(default_factory=dict)
    rivals: bool = False  # others of its name stand beside it, and nothing was found that tells which applies

    @property
    def prices(self) -> list[Price]:
        """All of its prices."""
        return [price for member in self.members for price in member.prices]

    @property
    def first(self) -> Price:
        """The price that names it."""
        return self.members[0].first


def _option_id(label: str, taken: Iterable[str]) -> str:
    return make_id(label, {*taken, "min", "max"}, 3, "option")


def option(price: Price, place: str) -> str:
    """The words at one place that may tell a price from others of its name."""
    if place == "season":
        return price.season.name if price.season else ""
    if place == "kind":
        # Under "Customer charge", each row is a kind of customer. Under "Delivery charge", it may as well be a part.
        is_monthly = price.unit.per == ("month",) and price.tier is None and not price.summed
        return price.qualifier if is_monthly and price.listed else ""
    return price.classes[place]


def charges_of(found: Sequence[PriceSeries], dimensions: Dimensions) -> list[FoundCharge]:
    """A document's charges, in the order of their first prices."""
    families: dict[object, list[PriceSeries]] = {}
    for index, series in enumerate(found):
        first = series.first
        stray = first.tier is not None and not series.kind
        alone = stray or not first.listed or not series.unit.per or series.unit.numerator == "%"
        families.setdefault(index if alone else (name_key(first.name), series.unit.per), []).append(series)
    order = {id(series): index for index, series in enumerate(found)}
    charges = [charge for family in families.values() for charge in _family(family, dimensions)]
    return sorted(charges, key=lambda charge: order[id(charge.members[0])])


def _family(family: list[PriceSeries], dimensions: Dimensions) -> list[FoundCharge]:
    """One charge if the series have the same blocks; else one for each, with `only`; else each for a person."""
    prices = [price for series in family for price in series.prices]
    places = [place for place in _PLACES if len({option(price, place) for price in prices} - {""}) > 1]
    alike = all(
        (each.limits, each.unit, each.first.flat) == (family[0].limits, family[0].unit, family[0].first.flat)
        for each in family
    )
    if alike and _told_apart(family, places):
        return [_charge(family, places, [], prices, dimensions)]
    outer = [place for place in places if all(_one_option(series, place) for series in family)]
    inner = [
        [place for place in places if place not in outer and any(option(each, place) for each in series.prices)]
        for series in family
    ]
    distinct = len({tuple(option(series.first, place) for place in outer) for series in family}) == len(family)
    if distinct and all(_told_apart([series], own) for series, own in zip(family, inner, strict=True)):
        return [_charge([series], own, outer, prices, dimensions) for series, own in zip(family, inner, strict=True)]
    whole = [
        part for series in family for part in (_singly(series) if len(series.prices) > len(series.steps) else [series])
    ]
    return [FoundCharge([series], rivals=True) for series in whole]


def _singly(series: PriceSeries) -> list[PriceSeries]:
    return [PriceSeries([[price]]) for price in series.prices]


def _one_option(series: PriceSeries, place: str) -> bool:
    return len(options := {option(price, place) for price in series.prices}) == 1 and "" not in options


def _ordered(places: Sequence[str], prices: Sequence[Price]) -> list[str]:
    """Those that most prices have come first, since a value may stop short only of the last levels."""
    return sorted(places, key=lambda place: -sum(bool(option(price, place)) for price in prices))


def _told_apart(family: Sequence[PriceSeries], places: Sequence[str]) -> bool:
    """Whether each price of a step has options of its own, and no step leaves out an option that another has."""
    prices = [price for series in family for price in series.prices]
    ordered = _ordered(places, prices)
    covered = []
    for step in zip(*(series.steps for series in family), strict=True):
        paths = [tuple(option(price, place) for place in ordered) for each in step for price in each]
        short = [tuple(filter(None, path)) for path in paths]
        gaps = any(path[: len(kept)] != kept for path, kept in zip(paths, short, strict=True))
        if gaps or any(
            one[: len(other)] == other for i, one in enumerate(short) for other in short[:i] + short[i + 1 :]
        ):
            return False
        covered.append(short)
    every = {path for step in covered for path in step}
    return len(places) <= _MAX_DIMENSIONS and all(
        any(path[: len(own)] == own[: len(path)] for own in step) for step in covered for path in every
    )


def _charge(
    members: list[PriceSeries],
    places: Sequence[str],
    outer: Sequence[str],
    family: Sequence[Price],
    dimensions: Dimensions,
) -> FoundCharge:
    charge = FoundCharge(members)
    prices, first = charge.prices, charge.first
    for place in _ordered(places, prices):
        name, keys = dimensions.name_for(place, family, charge.by)
        charge.by[name] = list(dict.fromkeys(keys[words] for price in prices if (words := option(price, place))))
        for price in prices:
            if words := option(price, place):
                charge.keys[price] = (*charge.keys.get(price, ()), keys[words])
    for place in outer:
        name, keys = dimensions.name_for(place, family, (*charge.by, *charge.only))
        charge.only[name] = [keys[option(first, place)]]
    if first.season and "season" not in (*places, *outer):
        charge.rivals = not first.season.months or any(price.season != first.season for price in prices)
        charge.only["month"] = [MONTHS[month - 1] for month in first.season.months] * (not charge.rivals)
    return charge


def restrict_to_classes(charge: FoundCharge, dimensions: Dimensions) -> bool:
    """Gives a charge that is for some classes alone its `only`. Returns whether its words named such classes."""
    first = charge.first
    words = (
        f"{first.classes['heading']}\n{first.classes['row']}\n{first.classes['column']}\n{first.group}\n{first.heading}"
    )
    for name, options in dimensions.choices.items():
        named = [
            key for key, label in options.items() if re.search(rf"(?<![\w-]){re.escape(label)}\b", words, re.IGNORECASE)
        ]
        if named and name not in charge.by and name not in charge.only:
            charge.only[name] = named
            return True
    return False
