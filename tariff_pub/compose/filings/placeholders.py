"""Puts a filing's references into words. The formula parser reads each `{{ }}`, and filters after `|` word it."""

import re
from collections.abc import Callable
from datetime import date

from tariff_pub.compose.filings.references import FilingReferences, Referent, StatedFigure
from tariff_pub.doctree.text import Run, Text, text
from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.formula.parser import parse_formula
from tariff_pub.measures.units import Unit, parse_unit, with_unit
from tariff_pub.measures.values import Value, rounded
from tariff_pub.measures.words import NO_BREAK, date_words
from tariff_pub.model.filing import FilingItem

SHOWN = "shown"  # the filter that prints a table or a chart where it is referred to
_QUOTED = r""""[^"]*"|'[^']*'|“[^”]*”"""
_PIECE = re.compile(rf"(?:{_QUOTED}|[^|])+")
_FILTER = re.compile(r"(\w+)\s*(?:\((.*)\))?", re.DOTALL)
_ARGUMENT = re.compile(rf"{_QUOTED}|[^,\s][^,]*")
_MAX_PLACES = 12
_SCALED = {"$000": " thousand", "$million": " million"}


def split(placeholder: re.Match[str]) -> tuple[str, list[str]]:
    """The reference, and the filters after it."""
    pieces = [piece.strip() for piece in _PIECE.findall(placeholder[1] or "")]
    if not pieces or not pieces[0]:
        form = "Write one like {{ filing.docket }}, or {{ '{{' }} for the braces themselves."
        raise TariffError(f"{placeholder[0]} starts no reference. {form}")
    return pieces[0], pieces[1:]


def worked_out(reference: str, filters: list[str], known: FilingReferences, source: Source) -> Referent:
    """What a reference stands for once its filters have been applied, from left to right."""
    found = known.work_out(parse_formula(reference, source).expr)
    for typed in filters:
        call = _FILTER.fullmatch(typed)
        name = call[1] if call else typed
        if call is None or name not in _FILTERS:
            raise TariffError(f"{name[:80]} is not a filter. {suggest(name, [*_FILTERS, SHOWN])}")
        arguments = [each.strip().strip("\"'“”") for each in _ARGUMENT.findall(call[2] or "")]
        count, example, apply = _FILTERS[name]
        if len(arguments) != count:
            raise TariffError(f"write this filter as {example}.")
        found = apply(found, *arguments)
    return found


def in_words(found: Referent) -> Text:
    """As it reads in a sentence. An exhibit is a link to it."""
    if isinstance(found, FilingItem):
        return text(Run(found.cited_as, link=f"doc:{item_key(found)}"))
    return text(_words(found))


def item_key(item: FilingItem[object]) -> str:
    """The key of the filed block on the first page of an item, or of a group's first item."""
    return item_key(item.items[0]) if item.items else f"item/{item.id}"


def _words(found: Referent) -> str:
    if isinstance(found, StatedFigure):
        value, unit = found.value, found.unit
        if value.number is not None and unit.numerator in _SCALED:  # $73.6 million, not 73.6 $million
            rest = "".join(f" per{NO_BREAK}{each}" for each in unit.per)
            amount = f"${abs(value.number):,f}{_SCALED[unit.numerator].replace(' ', NO_BREAK)}"
            return (f"({amount})" if value.number < 0 else amount) + rest
        words = with_unit(value, unit, NO_BREAK)
        return words if value.number is None else words.replace(" per ", f"{NO_BREAK}per{NO_BREAK}", 1)
    if isinstance(found, FilingItem):
        return found.cited_as
    return date_words(found, space=NO_BREAK) if isinstance(found, date) else found


def _figure(found: Referent) -> StatedFigure:
    if not isinstance(found, StatedFigure) or found.value.amount is None:
        raise TariffError(f"“{_words(found)}” is no number. Put filters that need one first, or leave them out.")
    return found


def _size(found: Referent) -> StatedFigure:
    value, unit, exact = _figure(found)
    return StatedFigure(value if value.number is None else Value("number", value.number.copy_abs()), unit, abs(exact))


def _places(found: Referent, places: str) -> StatedFigure:
    if not (places.isascii() and places.isdecimal()) or int(places) > _MAX_PLACES:
        raise TariffError(f"places takes a whole number up to {_MAX_PLACES}. Write places(2) or the like.")
    figure = _figure(found)
    return figure._replace(value=Value("number", rounded(figure.exact, int(places))))


def _converted(found: Referent, name: str, places: str) -> StatedFigure:
    figure, unit = _figure(found), parse_unit(name)
    if not _converts(figure.unit, unit):
        remedy = "Add it under `figures` in filing.yaml, with the factor that converts it."
        raise TariffError(f"{figure.unit or 'a plain number'} cannot be restated in {unit}. {remedy}")
    return _places(StatedFigure(figure.value, unit, figure.exact * figure.unit.size / unit.size), places)


def _converts(one: Unit, other: Unit) -> bool:
    """Sizes alone convert money, volume and energy. Days are not months, nor one counted thing another."""

    def fixed(unit: Unit) -> list[tuple[bool, str]]:
        return [(not at, each) for at, each in enumerate((unit.numerator, *unit.per)) if not Unit(each).dimensions]

    return bool(one.dimensions) and one.dimensions == other.dimensions and fixed(one) == fixed(other)


def _chosen(found: Referent, up: str, down: str, level: str) -> str:
    """By the figure as it is printed, so that a change of 0.00 is never called a rise."""
    amount = _figure(found).value.amount or 0
    return up if amount > 0 else down if amount < 0 else level


def _movement(found: Referent) -> str:
    size = _words(_size(found))
    return _chosen(found, f"an increase of {size}", f"a decrease of {size}", "no change")


def _capital(found: Referent) -> str:
    words = _words(found)
    return words[:1].upper() + words[1:]


# By name: the number of its arguments, how it is written, and what it does.
_FILTERS: dict[str, tuple[int, str, Callable[..., Referent]]] = {
    "number": (0, "number", lambda found: str(_figure(found).value)),
    "size": (0, "size", _size),
    "places": (1, "places(2)", _places),
    "in": (2, 'in("$million", 1)', _converted),
    "movement": (0, "movement", _movement),
    "direction": (0, "direction", lambda found: _chosen(found, "an increase", "a decrease", "no change")),
    "words": (3, 'words("rises", "falls", "stays")', _chosen),
    "capital": (0, "capital", _capital),
}
DIRECTED = ("movement", "direction", "words")
