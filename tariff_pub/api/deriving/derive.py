"""Works an adjustment out on the edition that its order amends."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from tariff_pub.calc.worksheets.cells import new_id, old_id, with_operands
from tariff_pub.calc.worksheets.derivation import Derivation, derive_rates
from tariff_pub.calc.worksheets.reconcile import reconcile
from tariff_pub.errors import Source, TariffError
from tariff_pub.library.worksheets.files import ADJUSTMENT_FILE, adjustment_folder
from tariff_pub.library.write.draft import own_edition, starting_edition
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.edition import Edition
from tariff_pub.model.worksheets.inputs import Inputs
from tariff_pub.model.worksheets.method import Method

EditionReader = Callable[[EditionEntry], Edition]


def derive(book: Book, method: Method, inputs: Inputs, edition_of: EditionReader, *, strict: bool = True) -> Derivation:
    """The adjustment worked out, with the edition that it starts from and the one that holds its rates."""
    day = inputs.effective

    def as_order(order: str) -> Derivation:
        try:
            base = starting_edition(book, day, order, inputs.amends)
        except TariffError as error:
            raise TariffError(error.at(Source(str(adjustment_folder(book, day) / ADJUSTMENT_FILE)))) from None
        return replace(
            derive_rates(method, inputs, edition_of(base), strict=strict),
            own=own_edition(book, day, order, inputs.amends),
        )

    # An order may be issued under another number than its application. If the approved edition of the date is what
    # these inputs give, amending it would apply the change twice.
    other = own_edition(book, day)
    if other and not inputs.amends and not own_edition(book, day, inputs.order):
        with suppress(TariffError):  # the method may need figures that only `other` has
            trial = as_order(other.order)
            if _explains(trial, edition_of(other)):
                return trial
    return as_order(inputs.order)


def _explains(result: Derivation, edition: Edition) -> bool:
    """Whether the edition holds the adjustment's rates, but for rounding."""
    if not result.has_edition_before and _builds_on_itself(result):
        return False
    rows = [each for each in reconcile(result, edition) if each.basis != "not set"]
    before = result.base.figures
    moved = not result.has_edition_before or any(each.approved != before[each.id].value.amount for each in rows)
    return bool(rows) and moved and all(each.finding != "unexplained" for each in rows)


def _builds_on_itself(result: Derivation) -> list[str]:
    """The figures that the adjustment moves, and whose value in force one of its rates follows from."""
    needed = with_operands(result.network.cells, map(new_id, result.network.bound))
    return [name for name in (*result.network.bound, *result.network.stated) if old_id(name) in needed]


def refuse_applying_twice(result: Derivation) -> None:
    """A book's first edition cannot stand in for the one before if the method adds to the rates in force."""
    if not result.has_edition_before and (figures := _builds_on_itself(result)):
        entry = result.base.entry
        message = (
            f"{entry.order} is this adjustment's own edition, and none comes before it to give {figures[0]} in force."
        )
        raise TariffError(
            f"{message} Add the edition that it amends, or give the adjustment a new order.", entry.source
        )
