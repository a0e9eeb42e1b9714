"""Refuses money that is not the book's own, wherever it could reach a bill."""

from collections.abc import Iterable

from tariff_pub.library.log import FaultLog
from tariff_pub.measures.currencies import foreign_money
from tariff_pub.model.charge import Charge
from tariff_pub.model.inputs import Input, Quantity


def check_currency(declared: Iterable[Charge | Input | Quantity], currency: str, log: FaultLog) -> None:
    """Logs each unit in another currency's money.

    US$ is a foreign price that a formula may convert, and a word such as `pence` may only count things, as it did in
    release 1. Those are faults only on a charge that is billed.
    """
    for each in declared:
        billed = isinstance(each, Charge) and each.line is not None
        is_sign = each.unit.kind == each.unit.as_counted().kind == "money"
        if (billed or is_sign) and (fault := foreign_money(each.unit, currency)):
            source = each.formula.source if isinstance(each, Quantity) else each.source
            log.add(fault, source)
