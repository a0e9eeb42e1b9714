"""What the headings of a customer file stand for, however a billing system spells them."""

import re
from dataclasses import replace

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.tables.layout import TableLayout, WantedColumns, column_name, heading_remark
from tariff_pub.intake.tables.rows import InputRow
from tariff_pub.intake.values.stated_units import stated_unit
from tariff_pub.measures.units import GAS, Unit
from tariff_pub.model.calendar import MONTH_NAMES, MONTHS

CLASS_COLUMNS = ("schedule", "zone", "service")
OWN_COLUMNS = ("account", *CLASS_COLUMNS, *MONTHS)
EXPECTED = WantedColumns(
    required=("account", "schedule"),
    optional=("zone", "service"),
    aliases={
        "account": (
            *(f"{whose} {what}" for whose in ("account", "acct") for what in ("number", "num", "no", "id")),
            *("acct", "compte", "numéro de compte", "no de compte", "customer number", "customer no", "customer id"),
        ),
        "schedule": ("rate schedule", "rate class", "rate code", "rate", "tarif"),
        "zone": ("rate zone",),
        "service": ("service type", "type de service"),
    },
)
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


def named_layout(headings: list[str], file: str) -> TableLayout:
    """The layout of a file that names its columns itself, as Parquet does, with no header row to look for."""
    names = [column_name(heading) or f"column_{place + 1}" for place, heading in enumerate(headings)]
    for name, aliases in EXPECTED.aliases.items():
        if alias := next((each for each in map(column_name, (name, *aliases)) if each in names), None):
            names[names.index(alias)] = name
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise TariffError(f"several columns are headed '{twice}'. Rename or delete all but one.", Source(file))
    if missing := [name for name in EXPECTED.required if name not in names]:
        remedy = "The table needs the columns account, schedule and jan to dec."
        raise TariffError(f"no column is headed {', '.join(missing)}. {remedy}", Source(file))
    return TableLayout(InputRow(0, tuple(headings)), {name: place for place, name in enumerate(names)}, None)


def heading_unit(heading: str) -> Unit | None:
    """The unit in a heading like `Jan (GJ)` or `jan_gj`, if it is a unit of gas or a scale such as `000s`."""
    return _gas_unit(heading_remark(heading)) or _gas_unit(column_name(heading).rpartition("_")[2])


def _gas_unit(words: str) -> Unit | None:
    unit = stated_unit(words)
    return unit if unit and (unit.kind in GAS or not unit.dimensions) else None


def _month(heading: str) -> str | None:
    if set("$£€") & set(heading):  # that month's bill
        return None
    name = column_name(heading)
    start, _, last = name.rpartition("_")
    name = start if _gas_unit(last) else name
    if dated := _DATED.fullmatch(name):
        return MONTHS[int(dated[1] or dated[2]) - 1]
    pieces = re.findall(r"\d+|[^\d_]+", name)
    rest = [piece for piece in pieces if not _BESIDE_A_MONTH.fullmatch(piece)]
    return _MONTH_OF.get(rest[0]) if len(rest) == 1 else None
