"""Works out which of an edition's documents an issued file holds, so that the others do not count as omitted."""

from collections.abc import Sequence
from decimal import Decimal

from tariff_pub.importers.verify.issued_figures import Sighting
from tariff_pub.importers.verify.printed_numbers import PrintedNumbers
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition


def documents_held(
    printed: dict[str, PrintedNumbers], seen: Sequence[Sighting], numbers: set[Decimal], previous: Edition | None
) -> list[str]:
    """Those that a heading names, and those that best account for the other rates. Most of a book stands for all."""
    found: dict[str, set[Decimal]] = {}
    share: dict[str, float] = {}
    for name, each in printed.items():
        if rates := [_versions(figure, previous) for figure in each.figures if _is_telling(figure)]:
            found[name] = numbers & set().union(*rates)
            share[name] = sum(not numbers.isdisjoint(versions) for versions in rates) / len(rates)
    held = {each.document for each in seen} & printed.keys()
    for name in sorted(share, key=lambda name: -share[name] * len(found[name])):
        # A held document's 20% is no sign of another's $20.00.
        unexplained = found[name].difference(*(found.get(other, set()) | printed[other].numbers for other in held))
        if unexplained and (share[name] >= 0.5 or not held):
            held.add(name)
    present = [name for name, part in share.items() if name in held or part >= 0.5]
    whole = len(held) > 1 and len(present) >= 0.75 * len(share)
    return [name for name in printed if whole or name in held]


def _is_telling(figure: Figure) -> bool:
    """A round number could belong to any document."""
    return bool(figure.value.number) and figure.value.places >= 2


def _versions(figure: Figure, previous: Edition | None) -> set[Decimal]:
    old = previous.figures.get(figure.id) if previous else None
    return {each.value.number for each in (figure, old) if each and each.value.number}
