"""Bills from the sample's Union book, and the arithmetic to check them with."""

from decimal import ROUND_HALF_UP, Decimal

from tariff_pub import bill
from tests.support import sample_library

JANUARY, JULY, OLD = "2024-01-31", "2024-07-31", "2012-01-31"


def priced(schedule, volume=0, on=JANUARY, zone=None, service=None, daily=None, **settings):
    volume = None if daily else volume
    return bill(
        sample_library(),
        "union",
        schedule,
        on=on,
        volume=volume,
        zone=zone,
        service=service,
        settings=settings,
        daily=daily,
    )


def charges(*arguments, **options):
    return {each.id: each.amount for line in priced(*arguments, **options).lines for each in line.charges}


def reported(*arguments, **options):
    return {each.id: each.value for each in priced(*arguments, **options).quantities}


def dollars(*pairs):
    """Quantities times their rates in dollars, to the cent."""
    total = sum(Decimal(quantity) * Decimal(rate) for quantity, rate in zip(pairs[::2], pairs[1::2], strict=True))
    return total.quantize(Decimal("0.01"), ROUND_HALF_UP)


def cents(*pairs):
    """The same for rates in cents."""
    return dollars(*(Decimal(each) / 100 if place % 2 else each for place, each in enumerate(pairs)))


def january_days(tmp_path, heading, first_days, other_days, year=2024):
    values = [*first_days, *[other_days] * (31 - len(first_days))]
    rows = [f"{year}-01-{day:02},{value}" for day, value in enumerate(values, 1)]
    path = tmp_path / "daily.csv"
    path.write_text("\n".join([f"date,{heading}", *rows]), encoding="utf-8")
    return path
