"""An edition's figures for billing systems, and for the comparison that the reader picks."""

import json
from dataclasses import asdict, astuple, fields

from tariff_pub.intake.tables.rows import csv_text
from tariff_pub.measures.currencies import unit_text
from tariff_pub.model.edition import Edition
from tariff_pub.model.listing import RateEntry, rate_entry
from tariff_pub.publish.site.pages import script


def rates_json(edition: Edition) -> bytes:
    """Every figure as JSON. Numbers are strings, so that they keep their places."""
    entries = [asdict(rate_entry(figure)) for figure in edition.figures.values()]
    return json.dumps(entries, default=lambda value: f"{value:f}", ensure_ascii=False, indent=2).encode() + b"\n"


def rates_csv(edition: Edition) -> bytes:
    """Every figure as CSV, with the byte order mark that Excel needs."""
    rows = [astuple(rate_entry(figure)) for figure in edition.figures.values()]
    return csv_text([[each.name for each in fields(RateEntry)], *rows]).encode("utf-8-sig")


def comparison_data(edition: Edition) -> bytes:
    """The script from which the browser compares this edition's figures with another's."""
    documents = [
        {
            **{name: getattr(document, name) for name in ("id", "kind", "code", "title", "heading")},
            "figures": [
                {
                    "key": figure.id.partition(".")[2],
                    "label": figure.label,
                    "unit": unit_text(figure.unit, edition.book.currency),
                    "printed": str(figure.value),
                    "amount": None if figure.value.amount is None else f"{figure.value.amount:f}",
                    **({"unknown": True} if figure.value.kind == "unknown" else {}),
                }
                for charge in document.charges.values()
                for figure in charge.figures
            ],
        }
        for document in edition.documents.values()
    ]
    return script({"documents": documents, "missing": list(edition.missing)})
