"""Reads the Ontario Energy Board's GasBillData.xml: one record for each distributor, area and rate class."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path

from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.intake.limits import OEB_BLOCKS
from tariff_pub.intake.values.dates import parse_date, settle_day_first
from tariff_pub.intake.values.numbers import parse_number, settle_decimal_mark
from tariff_pub.intake.xml import XmlElement, read_xml
from tariff_pub.model.calendar import MONTHS

VOLUME_CHARGES = ("DCPA", "SC", "SCPA", "CM", "CMPA", "TC", "TCPA", "FedCC", "FacCC")
_LATER_FIELDS = ("FedCC", "FacCC")  # files from before the carbon charges lack them
_NO_LIMIT = 99_999


@dataclass(frozen=True, slots=True)
class GasBill:
    """One record of the Board's file: a distributor's rates for one area, class and date.

    Prices are in dollars. A block is its upper limit in m³ (None for the last) and its price.
    """

    source: Source = field(compare=False)
    distributor: str
    area: str
    rate_class: str
    effective: date
    monthly_charge: Decimal
    blocks: tuple[tuple[Decimal | None, Decimal], ...]
    volume_charges: Mapping[str, Decimal]
    tax_rate: Decimal
    typical_volumes: tuple[Decimal, ...]


@dataclass(frozen=True, slots=True)
class _Fields:
    record: XmlElement
    decimal_mark: str | None
    day_first: bool | None

    def find(self, name: str) -> XmlElement | None:
        found = [child for child in self.record.children if child.name.lower() == name.lower()]
        if len(found) > 1:
            raise TariffError(f"this record has {name} twice. Delete one.", found[1].source)
        return found[0] if found else None

    def text(self, name: str) -> str:
        element = self.find(name)
        if element is None or not element.text.strip():
            raise self.error(name, "this is missing or blank, and a blank is never read as zero. Fill it in.")
        return " ".join(element.text.split())

    def number(self, name: str) -> Decimal:
        text = self.text(name)
        try:
            return parse_number(text, self.decimal_mark)
        except TariffError as error:
            raise self.error(name, str(error)) from None

    def day(self, name: str) -> date:
        text = self.text(name)
        try:
            return parse_date(text, self.day_first)
        except TariffError as error:
            raise self.error(name, str(error)) from None

    def error(self, name: str, message: str) -> TariffError:
        return TariffError(f"{name}: {message}", (self.find(name) or self.record).source)


def read_gas_bills(path: Path) -> list[GasBill]:
    """Reads every record of GasBillData.xml, and raises their faults together."""
    records = [child for child in read_xml(path).children if child.name.lower() == "gasbilldata"]
    if not records:
        message = "this file has no <GasBillData> records. Name the Ontario Energy Board's GasBillData.xml."
        raise TariffError(message, Source(str(path)))
    texts = [child.text for record in records for child in record.children]
    decimal_mark, day_first = settle_decimal_mark(texts), settle_day_first(texts)
    bills, faults = [], list[Fault]()
    for record in records:
        try:
            bills.append(_gas_bill(_Fields(record, decimal_mark, day_first)))
        except TariffError as error:
            faults += error.faults
    if faults:
        raise TariffError(faults)
    return bills


def _gas_bill(fields: _Fields) -> GasBill:
    charged = [name for name in VOLUME_CHARGES if name not in _LATER_FIELDS or fields.find(name)]
    if not 0 <= fields.number("GST") < 1:
        raise fields.error("GST", "the tax rate is a fraction. Write 0.13 for 13%.")
    for month in MONTHS:
        if fields.number(month.title()) < 0:
            raise fields.error(month.title(), "this is negative. Give zero or more.")
    return GasBill(
        source=fields.record.source,
        distributor=fields.text("Dist"),
        area=fields.text("SA"),
        rate_class=fields.text("RC"),
        effective=fields.day("ED"),
        monthly_charge=fields.number("MC"),
        blocks=_blocks(fields),
        volume_charges={name: fields.number(name) for name in charged},
        tax_rate=fields.number("GST"),
        typical_volumes=tuple(fields.number(month.title()) for month in MONTHS),
    )


def _blocks(fields: _Fields) -> tuple[tuple[Decimal | None, Decimal], ...]:
    """Only the upper limits are read: the file's lower limits are off by one in places."""
    blocks: list[tuple[Decimal | None, Decimal]] = []
    low: Decimal | None = Decimal(0)
    for tier in range(1, OEB_BLOCKS + 1):
        limit, price = f"DT{tier}High", f"DCT{tier}"
        if low is None:
            if (unused := fields.find(price)) and unused.text.strip() and fields.number(price):
                raise fields.error(price, "this prices a block beyond the one with no limit. Check the limits.")
            continue
        high = fields.number(limit)
        if high <= low:
            raise fields.error(limit, f"{high} is not above {low}. Limits must rise, and the last must be {_NO_LIMIT}.")
        low = None if high >= _NO_LIMIT else high
        blocks.append((low, fields.number(price)))
    if low is not None:
        raise fields.error(
            "DT1High", f"none of the first {OEB_BLOCKS} blocks has the limit {_NO_LIMIT}. Give it to the last."
        )
    return tuple(blocks)
