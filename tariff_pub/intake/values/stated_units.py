"""The unit that a column's heading states, so that figures in another unit are not read as they stand."""

import re
from contextlib import suppress

from tariff_pub.errors import TariffError
from tariff_pub.measures.units import Unit, parse_unit

_SCALE = re.compile(r"(?<![0-9])1?[, ]?000|thousand|million|millier", re.IGNORECASE)


def stated_unit(remark: str) -> Unit | None:
    """The unit in a heading's remark, such as the `in GJ` of `Volume (in GJ)`.

    None for a remark such as `forecast`. A loose scale such as `000s` is a unit that equals no other.
    """
    words = re.sub("(?i)^(?:in|en) ", "", remark)
    with suppress(TariffError):
        if (unit := parse_unit(words)).dimensions or unit.numerator == "%":
            return unit
    return Unit(words) if _SCALE.search(words) else None
