"""Turns the Ontario Energy Board's records into books: one for each distributor and area."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from tariff_pub.errors import TariffError
from tariff_pub.importers.names import code_id, make_id
from tariff_pub.importers.oeb.data import GasBill
from tariff_pub.library.schema.book import FORMAT
from tariff_pub.library.yaml.writer import Inline, yaml_text
from tariff_pub.measures.values import places_of, rounded
from tariff_pub.model.book import EditionEntry

_SOURCE = "Ontario Energy Board, natural gas bill calculator data"
_CREDIT = "Contains information licensed under the Open Government Licence – Ontario."
_CENT_PLACES = 4  # as Ontario's handbooks print them
_GST_PERCENT = 5

# The file's field: the id of its charge and of its bill line, its label, and the line's role.
_CHARGES = {
    "DCPA": ("delivery_adjustment", "Delivery price adjustment", None),
    "SC": ("storage", "Storage charge", None),
    "SCPA": ("storage_adjustment", "Storage price adjustment", None),
    "CM": ("gas_supply", "Gas supply charge", "supply"),
    "CMPA": ("gas_supply_adjustment", "Gas supply price adjustment", "supply_adjustment"),
    "TC": ("transportation", "Transportation charge", None),
    "TCPA": ("transportation_adjustment", "Transportation price adjustment", None),
    "FedCC": ("federal_carbon", "Federal carbon charge", None),
    "FacCC": ("facility_carbon", "Facility carbon charge", None),
}


def by_book(bills: Sequence[GasBill]) -> dict[str, list[GasBill]]:
    """Each book's records, oldest first. A record that is simply repeated counts once."""
    books: dict[str, list[GasBill]] = {}
    for bill in sorted(bills, key=lambda bill: bill.effective):
        records = books.setdefault(make_id(f"{bill.distributor} {bill.area}"), [])
        key = schedule_id(bill), bill.effective
        twin = next((each for each in records if (schedule_id(each), each.effective) == key), None)
        if twin and twin != bill:
            message = f"line {twin.source.line} has other figures for this distributor, area, class and date. Keep one."
            raise TariffError(message, bill.source)
        if not twin:
            records.append(bill)
    return books


def schedule_id(bill: GasBill) -> str:
    """The id of the schedule for the record's rate class."""
    return code_id("rate", bill.rate_class)


def order_of(bill: GasBill) -> str:
    """An order number for the record. The data names none, so it is made from the date."""
    return f"OEB-{bill.effective}"


def tax_percent(bill: GasBill) -> Decimal:
    """The sales tax as a book states it: 13 for the file's 0.13."""
    return Decimal(f"{bill.tax_rate.scaleb(2).normalize():f}")


def book_text(bills: Sequence[GasBill]) -> str:
    """The book.yaml for one distributor and area. Its issuer and tax are those of the latest record."""
    latest = bills[-1]
    area = "" if latest.area.lower() == "all" else f", {latest.area}"
    lines = {name: Inline(label=label, role=role) if role else label for name, label, role in _CHARGES.values()}
    customers = {
        f"typical_{schedule_id(bill)}": {
            "label": f"Typical Rate {bill.rate_class} customer",
            "schedule": schedule_id(bill),
            "monthly": list(bill.typical_volumes),
        }
        for bill in bills
    }
    book = {
        "format": int(FORMAT),
        "title": f"Residential Rates{area}",
        "issuer": latest.distributor,
        "regulator": "Ontario Energy Board",
        "disclaimer": f"Made from the Board's bill calculator data, not from the rate order. {_CREDIT}",
        "currency": "CAD",
        "volume_unit": "m³",
        "tax": Inline(label="GST" if tax_percent(latest) == _GST_PERCENT else "HST", percent=tax_percent(latest)),
        "lines": {"customer": "Customer charge", "delivery": "Delivery", **lines},
        "inputs": {"federal_carbon": Inline(label="Pays the federal carbon charge", default=True)},
        "customers": customers,
    }
    return yaml_text(book)


def edition_text(bill: GasBill, before: EditionEntry | None) -> str:
    """The edition.yaml for a record's date.

    Each is a full edition, so that quarters can be imported in any order.
    """
    edition = {"format": int(FORMAT), "order": order_of(bill), "status": "approved", "effective": bill.effective}
    return yaml_text({**edition, "supersedes": before and Inline(order=before.order, effective=before.effective)})


def schedule_text(bill: GasBill) -> str:
    """The schedule file for a record, with its prices of gas turned from dollars into cents."""
    monthly = rounded(bill.monthly_charge, max(2, places_of(bill.monthly_charge.normalize())))
    charges: dict[str, Any] = {
        "monthly": Inline(label="Monthly charge", rate=monthly, unit="$/month", line="customer"),
        "delivery": {"label": "Delivery charge", "unit": "¢/m³", "line": "delivery", **_delivery(bill)},
    }
    for field, dollars in bill.volume_charges.items():
        name, label, _ = _CHARGES[field]
        charges[f"{name}_charge" if field == "FedCC" else name] = {
            "label": label,
            "rate": _cents(dollars),
            "unit": "¢/m³",
            "line": name,
            "when": name if field == "FedCC" else None,
        }
    return yaml_text({"code": bill.rate_class, "title": "Residential service", "source": _SOURCE, "charges": charges})


def _delivery(bill: GasBill) -> dict[str, Any]:
    if len(bill.blocks) == 1:
        return {"rate": _cents(bill.blocks[0][1])}
    blocks, low = [], Decimal(0)
    for high, dollars in bill.blocks:
        size = {"over": low} if high is None else {"next" if low else "first": high - low}
        blocks.append(Inline(size, rate=_cents(dollars)))
        low = high or low
    return {"blocks": blocks}


def _cents(dollars: Decimal) -> Decimal:
    cents = dollars.scaleb(2)
    return rounded(cents, max(_CENT_PLACES, places_of(cents.normalize())))
