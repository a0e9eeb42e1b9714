"""What the headings of a customer file stand for, however a billing system spells them."""

import re
from dataclasses import replace

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.tables.gas_units import VOLUME_HEADINGS, heading_unit
from tariff_pub.intake.tables.layout import TableLayout, WantedColumns, column_name
from tariff_pub.model.calendar import MONTH_NAMES, MONTHS

CLASS_COLUMNS = ("schedule", "zone", "service")
OWN_COLUMNS = ("account", *CLASS_COLUMNS, *MONTHS)
_ABBREVIATIONS = {"date": "dt", "code": "cd", "amount": "amt", "number": "nbr"}


def abbreviated(*headings: str) -> tuple[str, ...]:
    """The headings, and then each as a database shortens it: `rate code` gives `RATE_CD` too."""
    short = (" ".join(_ABBREVIATIONS.get(word, word) for word in each.split()) for each in headings)
    return tuple(dict.fromkeys((*headings, *short)))


ALIASES = {
    "account": abbreviated(
        *(f"{whose} {what}" for whose in ("account", "acct") for what in ("number", "num", "no", "id")),
        *("acct", "compte", "numéro de compte", "no de compte", "customer number", "customer no", "customer id"),
    ),
    "schedule": abbreviated("rate schedule", "rate class", "rate code", "rate", "tarif", "rate schedule code"),
    "zone": ("rate zone",),
    "service": ("service type", "type de service"),
}
# The columns of a table that has a row for each bill or meter read.
PERIOD_ALIASES = {
    "from": abbreviated(
        *("from date", "date from", "period start", "period from", "service from", "bill from", "read from"),
        *("bill start", "billing period start", "bill start date", "period start date", "read start", "service start"),
        *("start date", "start", "begin date", "du", "début", "date de début"),
        *(f"{what} {end} date" for what in ("bill", "service", "period") for end in ("from", "start", "begin")),
        *(f"{which} read{end} date" for which in ("previous", "prev", "prior", "last") for end in ("", "ing")),
    ),
    "to": abbreviated(
        *("to date", "date to", "period end", "period to", "service to", "bill to date", "read to", "bill end"),
        *("billing period end", "bill end date", "period end date", "read end", "service end", "end date", "end"),
        *("through", "thru", "au", "fin", "date de fin"),
        *(f"{what} {end} date" for what in ("bill", "service", "period") for end in ("to", "end", "thru")),
        *(f"{which}read{end} date" for which in ("current ", "present ", "meter ", "") for end in ("", "ing")),
    ),
    "volume": VOLUME_HEADINGS,
}
EXPECTED = WantedColumns(("account", "schedule"), ("zone", "service"), ALIASES)
_FRENCH_MONTHS = (
    *("janvier janv", "février févr fév fevrier fevr fev", "mars", "avril avr", "mai", "juin", "juillet juil"),
    *("août aout", "septembre sept", "octobre", "novembre", "décembre déc decembre"),
)
_MONTH_OF = {
    word: month
    for month, french in zip(MONTHS, _FRENCH_MONTHS, strict=True)
    for word in (month, MONTH_NAMES[month].lower(), *french.split())
}
_DATED = re.compile(r"(?:19|20)\d\d_?(0[1-9]|1[0-2])(?:_[0-3]\d)?|(0?[1-9]|1[0-2])_(?:19|20)\d\d")
_BESIDE_A_MONTH = re.compile(r"(19|20)?\d\d|vol|volume|use|usage|consumption|consommation")


LONG = WantedColumns(
    ("account", "schedule"),
    ("zone", "service", "volume", "from", "to", "month", "year"),
    {
        **ALIASES,
        **PERIOD_ALIASES,
        "month": abbreviated(
            *(f"{what} month" for what in ("usage", "consumption", "billing", "bill", "revenue", "year")),
            *("billing period", "bill period", "period", "yyyymm", "mois", "période", "bill date", "date"),
        ),
        "year": ("billing year", "bill year", "année"),
    },
)


def has_months(layout: TableLayout) -> bool:
    """Whether the table has columns for months, and so a row for each account."""
    return sum(bool(_month(heading)) for heading in layout.header.cells) > 1


def check_long(layout: TableLayout, file: str) -> None:
    """Refuses a table with no columns for months, unless it gives each row's volume and when that was used."""
    lacking = [] if "volume" in layout.columns else ["volume"]
    lacking += [] if {"month", "to"} & set(layout.columns) else ["month"]
    if lacking:
        shapes = "a column for each month, jan to dec; or the columns month and volume; or from, to and volume"
        message = f"no column is headed jan, or {' and '.join(lacking)}. The table needs {shapes}."
        raise TariffError(message, Source(file, layout.header.line))


def with_months(layout: TableLayout, file: str) -> TableLayout:
    """The layout with the twelve columns of volumes named jan to dec: `Jan-24`, `2024-01` and `jan_m3` are all jan."""
    source, headings = Source(file, layout.header.line), layout.header.cells
    months = {place: month for place in layout.columns.values() if (month := _month(headings[place]))}
    for month in MONTHS:
        if len(same := [headings[place] for place in months if months[place] == month]) > 1:
            remedy = "Keep one year's twelve months, and rename or delete the rest."
            raise TariffError(f"{len(same)} columns are for {month}: {', '.join(same[:3])}. {remedy}", source)
    if missing := [month for month in MONTHS if month not in months.values()]:
        remedy = "The table needs a column of volumes for each month, jan to dec."
        raise TariffError(f"no column is headed {', '.join(missing)}. {remedy}", source)
    others = {f"{name}_{place + 1}" if name in MONTHS else name: place for name, place in layout.columns.items()}
    return replace(layout, columns={months.get(place, name): place for name, place in others.items()})


def _month(heading: str) -> str | None:
    if set("$£€") & set(heading):  # that month's bill
        return None
    name = column_name(heading)
    if unit := heading_unit(heading):
        name = re.sub(f"(?:^|_)(?:(?:in|en)_)?{re.escape(column_name(unit))}(?=_|$)", "", name).strip("_")
    if dated := _DATED.fullmatch(name):
        return MONTHS[int(dated[1] or dated[2]) - 1]
    pieces = re.findall(r"\d+|[^\d_]+", name)
    rest = [piece for piece in pieces if not _BESIDE_A_MONTH.fullmatch(piece)]
    return _MONTH_OF.get(rest[0]) if len(rest) == 1 else None
