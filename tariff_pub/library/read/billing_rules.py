"""Reads `proration` and `metered`, which a book or a schedule may have."""

import re

from tariff_pub.errors import TariffError
from tariff_pub.formula.functions import MAX_PLACES
from tariff_pub.formula.parser import parse_formula
from tariff_pub.library.log import FaultLog
from tariff_pub.library.schema.document import MeteredSchema, ProrationSchema
from tariff_pub.library.yaml.reader import YamlTree
from tariff_pub.measures.units import GAS
from tariff_pub.model.billing_rules import Metering, Proration

_USUAL_DAYS = 30
_LONGEST_MONTH = 45  # days; anything longer is nearer to two


def read_proration(tree: YamlTree, typed: ProrationSchema | None, log: FaultLog) -> Proration | None:
    """The rule, with its tolerance as the days that count as one month."""
    if typed is None:
        return None
    with log.catching(tree.source("proration", "tolerance")):
        if typed.tolerance is None:
            return Proration(typed.rule)
        if typed.rule == "whole_months":
            raise TariffError("whole months are never prorated, so a tolerance has no effect. Remove it.")
        return Proration(typed.rule, _normal_days(typed.tolerance))
    return None


def _normal_days(text: str) -> tuple[int, int]:
    if found := re.fullmatch(r"±? ?([0-9]{1,2})(?: days?)?", text):
        shortest, longest = _USUAL_DAYS - int(found[1]), _USUAL_DAYS + int(found[1])
    elif found := re.fullmatch(r"([0-9]{1,2}) ?(?:to|-|–) ?([0-9]{1,2})(?: days)?", text):
        shortest, longest = int(found[1]), int(found[2])
    else:
        shortest = longest = 0
    if not 1 <= shortest <= _USUAL_DAYS <= longest <= _LONGEST_MONTH:
        remedy = "Give the days on either side of 30, such as 3, or the periods that are one month, such as 26 to 34."
        raise TariffError(f"the tolerance cannot be {text[:40]}. {remedy}")
    return shortest, longest


def read_metering(tree: YamlTree, typed: MeteredSchema | None, log: FaultLog) -> Metering | None:
    """The metered unit and its factors. Whether they give the billed unit is seen once a schedule uses them."""
    if typed is None:
        return None
    with log.catching(source := tree.source("metered")):
        if typed.unit.kind not in GAS or typed.unit.per:
            raise TariffError("the metered unit must measure gas. Write ccf, m³ or the like.")
        if typed.places is not None and typed.places > MAX_PLACES:
            raise TariffError(f"`places` can be {MAX_PLACES} at most. Lower it.")
        factors = [
            parse_formula(text, tree.source("metered", "factors", at), "bill") for at, text in enumerate(typed.factors)
        ]
        return Metering(typed.unit, tuple(factors), typed.places, source)
    return None
