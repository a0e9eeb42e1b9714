"""All that a document says besides its figures and its sections, as short texts that can be compared.

Seals digest the keys and texts, so neither may change for a library that reads the same. Labels may.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Formula
from tariff_pub.model.billing_rules import Metering, Proration
from tariff_pub.model.charge import Charge, RateBlock
from tariff_pub.model.document import Document

_BOUNDS = {"min": "at least", "max": "at most", "above": "above", "below": "below", "is": "must be"}


@dataclass(frozen=True, slots=True)
class Condition:
    """One thing that a document says about how it is billed.

    `charge` is the id of the charge that it belongs to, if any.
    """

    key: str
    label: str
    text: str
    source: Source
    charge: str = ""


def conditions_of(document: Document) -> dict[str, Condition]:
    """The conditions that the document and its charges state, by key."""
    found = [
        *_of_document(document),
        *(each for charge in document.charges.values() for each in charge_conditions(charge)),
    ]
    return {each.key: each for each in found if each.text}


def _text(value: object) -> str:
    if isinstance(value, tuple) and not isinstance(value, Proration | Metering):
        return ", ".join(value)
    return value.text if isinstance(value, Formula) else "yes" if value is True else str(value or "")


def _of_document(document: Document) -> Iterator[Condition]:
    for key, label in {
        "zones": "Zones",
        "services": "Services",
        "riders": "Riders",
        "uses": "Shared terms",
        "starts": "First day in force",
        "expires": "Last day in force",
        "volume_unit": "Unit of volume",
        "volume_factor": "Volume factor",
        "metering": "Metered to billed quantity",
        "proration": "Proration",
    }.items():
        yield Condition(key, label, _text(getattr(document, key)), document.source_of(key))
    for name, season in document.seasons.items():
        yield Condition(f"seasons.{name}", f"Season: {name}", _text(season.months), document.source_of("seasons"))
    for limit in document.limits:
        label = f"Eligibility: {limit.name.replace('_', ' ')} {_BOUNDS[limit.bound]}"
        yield Condition(f"limits.{limit.name}.{limit.bound}", label, limit.value.text, limit.value.source)
    for name, each in document.inputs.items():
        yield Condition(f"inputs.{name}", f"{each.label}: default", _text(each.default), each.source)
    for name, quantity in document.quantities.items():
        yield Condition(f"quantities.{name}", quantity.label, quantity.formula.text, quantity.formula.source)


def _block(block: RateBlock) -> str:
    size = _text(block.size) or "the rest"
    return (
        size
        + (" a day" if block.per_day else "")
        + (f" for a flat sum in {block.flat_unit}" if block.flat_unit else "")
    )


def charge_conditions(charge: Charge) -> Iterator[Condition]:
    """How one charge is billed. A condition that it does not state has no text."""
    blocks = [_block(block) for block in charge.blocks]
    bands = [
        f"{band.low} {'up' if band.high is None else ('to ' if band.includes_high else 'to under ') + str(band.high)}"
        for band in charge.bands
    ]
    for key, (label, text) in {
        "label": ("name", charge.label),
        "unit": ("unit", str(charge.unit)),
        "blocks": ("block sizes", "; ".join(blocks)),
        "bands": ("bands", "; ".join(bands)),
        "band_by": ("banded by", _text(charge.band_by)),
        "only": ("applies to", "; ".join(f"{name}: {_text(keys)}" for name, keys in sorted(charge.only.items()))),
        "line": ("bill line", _text(charge.line)),
        "per": ("billed on", _text(charge.per)),
        "when": ("billed when", _text(charge.when)),
        "price": ("price", _text(charge.price)),
        "minimum_of": ("minimum for", _text(charge.minimum_of)),
        "of": ("a percentage of", _text(charge.of)),
        "except": ("not a percentage of", _text(charge.excepted)),
        "gross_up": ("levied on itself too", _text(charge.gross_up)),
        "round_blocks": ("rounded block by block", _text(charge.round_blocks)),
        "rate_change": ("follows the billing month", _text(charge.end_month)),
        "credit": ("a credit", _text(charge.credit)),
        "yearly": ("settled yearly", _text(charge.yearly)),
        "note": ("note", " ".join(charge.note.split())),
    }.items():
        yield Condition(f"charges.{charge.id}.{key}", f"{charge.label}: {label}", text, charge.source, charge.id)
