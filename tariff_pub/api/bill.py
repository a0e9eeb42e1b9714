"""One customer's bill."""

from contextlib import suppress
from pathlib import Path

from tariff_pub.api.arguments import Amount, Day, EditionName, FilePath, Settings, as_amount, as_day, customer_of
from tariff_pub.calc.billing.bills import Bill, price_bill
from tariff_pub.calc.billing.period import Period, Stretch, month_of, stretches
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.errors import UsageError
from tariff_pub.library.library import Library
from tariff_pub.model.book import EditionEntry
from tariff_pub.model.calendar import NoEdition
from tariff_pub.model.edition import Edition


def bill(
    library: Library,
    book: str,
    schedule: str,
    *,
    on: EditionName | None = None,
    period: tuple[Day, Day] | None = None,
    volume: Amount | None = None,
    zone: str | None = None,
    service: str | None = None,
    settings: Settings | None = None,
    daily: FilePath | None = None,
) -> Bill:
    """The bill for the calendar month that holds `on`, or for `period` with both its days included.

    `on` may also be an order, for the month in which it took effect. `daily` is a CSV or XLSX file of daily volumes.
    """

    def load(entry: EditionEntry) -> Edition:
        return library.edition(book, entry)

    if period is not None and on is None:
        days = Period(*map(as_day, period))
        parts = stretches(library.book(book), days, load)
    elif on is not None and period is None:
        entry = library.entry(book, on)
        by_name = isinstance(on, str) and on.lower() in (entry.order.lower(), entry.name.lower())
        day = entry.effective if by_name else as_day(on)
        days, edition = month_of(day), load(entry)
        parts = [Stretch(edition, day, days.days)]
        if not by_name or on == str(day):
            with suppress(NoEdition):  # if part of the month is not on record, the day's own rates stand for it
                parts = stretches(edition.book, days, load)
    else:
        raise UsageError("give either --on, or both --from and --to.")
    customer = customer_of(schedule, zone, service, settings)
    series = None
    if daily is not None:
        from tariff_pub.api.daily import read_daily

        series = read_daily(
            Path(daily), days, plan_for(parts[-1].edition, schedule, zone, service), parts[-1].edition.book.currency
        )
    return price_bill(parts, days, customer, None if volume is None else as_amount(volume), series)
