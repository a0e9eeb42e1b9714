"""Sets each derived rate beside the approved one, and says whether the inputs' rounding explains any difference."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from tariff_pub.calc.worksheets.cells import new_id
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.rounding_tolerance import tolerances
from tariff_pub.measures.values import rounded
from tariff_pub.model.edition import Edition

Basis = Literal["derived", "input", "not set"]
Finding = Literal["equal", "within rounding", "unexplained"]
_WIDE = Decimal("0.1")  # of the approved change
_ALWAYS_NARROW = 4  # in the last digit: the rounding of a few figures
_ALWAYS_WIDE = 100  # in the last digit: two printed digits go unconfirmed


@dataclass(frozen=True, slots=True)
class Reconciled:
    """A derived rate beside the approved one.

    `low` to `high` is what the method could give, were each rounded input out by up to half its last digit.

    A rate that is "not set" changed in the approved edition, though the adjustment neither derives nor states it.

    `weak` marks a "within rounding" whose range is so wide that a wrong method could have passed too.
    """

    id: str
    schedule: str
    label: str
    unit: str
    basis: Basis
    derived: Decimal | None
    approved: Decimal | None
    low: Decimal | None
    high: Decimal | None
    finding: Finding
    weak: bool = False


def bases(result: Derivation) -> dict[str, Basis]:
    """Whether each figure that the adjustment moves is derived or is an input.

    One that follows from stated rates alone is an input too.
    """
    network = result.network
    derived = set(map(new_id, network.bound))
    following = set(map(new_id, network.following))
    for name, cell in network.cells.items():
        if name in following and derived.intersection(cell.uses):
            derived.add(name)
    moved = {*network.bound, *network.stated, *network.following}
    return {name: "derived" if new_id(name) in derived else "input" for name in result.base.figures if name in moved}


def _finding(derived: Decimal | None, approved: Decimal | None, low: Decimal, high: Decimal) -> Finding:
    if derived == approved:
        return "equal"
    if approved is not None and low <= approved <= high:
        return "within rounding"
    return "unexplained"


def reconcile(result: Derivation, approved: Edition) -> list[Reconciled]:
    """Compares each rate that the adjustment moves, or that changed without it, with the approved edition."""
    moved = bases(result)
    found = tolerances(result.network.cells, result.values, map(new_id, moved))
    rows = []
    for name, figure in approved.figures.items():
        printed = figure.value.amount
        if name in moved:
            derived = result.shown(new_id(name)).amount
            places = result.network.cells[new_id(name)].places
            low, high = (rounded(end, places) for end in found[new_id(name)].ends)
            finding = _finding(derived, printed, low, high)
            before = result.base.figures[name].value.amount if result.has_edition_before else None
            change = abs((printed or Decimal(0)) - (before or Decimal(0)))
            digit = Decimal(1).scaleb(-places)
            narrow = min(max(change * _WIDE, _ALWAYS_NARROW * digit), _ALWAYS_WIDE * digit)
            weak = finding == "within rounding" and high - low > narrow
            about = name, figure.document, figure.label, str(figure.unit)
            rows.append(Reconciled(*about, moved[name], derived, printed, low, high, finding, weak))
        elif (old := result.base.figures.get(name)) and old.value.amount not in (None, printed):
            about = name, figure.document, figure.label, str(figure.unit)
            rows.append(Reconciled(*about, "not set", old.value.amount, printed, None, None, "unexplained"))
    return rows
