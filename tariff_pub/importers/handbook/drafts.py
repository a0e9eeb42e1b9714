"""Drafts the files of an existing handbook or schedule, each with the points that need a person."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tariff_pub.importers.handbook.draft_document import draft_sections
from tariff_pub.importers.handbook.found_charges import DEMAND, LINES, FoundCharges
from tariff_pub.importers.handbook.outline import Outline, outlines
from tariff_pub.importers.handbook.particulars import dates_itself
from tariff_pub.importers.names import make_id
from tariff_pub.intake.documents.passages import Extract
from tariff_pub.intake.values.mentions import decimal_mark_of
from tariff_pub.library.files import RESERVED_DOCUMENTS
from tariff_pub.library.schema.book import FORMAT
from tariff_pub.library.yaml.writer import Inline, yaml_text
from tariff_pub.measures.units import Unit
from tariff_pub.model.book import Book

_CITED_RIDER = re.compile(r"\bRider [\"“]?([A-Z])\b")


@dataclass(frozen=True, slots=True)
class Drafted:
    """`folder` is where it goes in an edition: schedules, riders or terms."""

    id: str
    folder: str
    title: str
    text: str
    lines: frozenset[str]
    points: tuple[str, ...]


def draft_documents(extract: Extract, book: Book | None, unit: Unit, code: str | None) -> list[Drafted]:
    """`unit` is the book's unit of volume."""
    mark = decimal_mark_of(each.text for each in extract.passages)
    lines = {name: line.label for name, line in book.lines.items()} if book else {k: v[0] for k, v in LINES.items()}
    found = outlines(extract, Path(extract.file).stem, code)
    drafted: list[Drafted] = []
    for position, outline in enumerate(found, 1):
        name = make_id(outline.id, {*RESERVED_DOCUMENTS, *(each.id for each in drafted)})
        ledger = FoundCharges(lines, unit, [*book.inputs, *book.quantities] if book else [])
        sections = draft_sections(outline, ledger, mark)
        billed = frozenset(each["line"] for each in ledger.charges.values() if "line" in each)
        folder = _folder(outline, billed, alone=len(found) == 1)
        banded = any("band_by" in each for each in ledger.charges.values()) and not (book and DEMAND in book.inputs)
        document: dict[str, Any] = {
            "code": outline.code,
            "name": _short_name(outline, name),
            "title": outline.title,
            "part": _part(folder, book),
            "position": position if len(found) > 1 and not book else None,
            "source": Path(extract.file).name,
            "inputs": {DEMAND: Inline(label="Contract demand", unit=f"{unit}/day")} if banded else None,
            "charges": ledger.charges,
            "sections": sections,
        }
        points = tuple(_points(extract, outline, ledger, folder))
        text = yaml_text(document, _comments(extract, outline, points))
        drafted.append(Drafted(name, folder, outline.title, text, billed, points))
    return drafted


def new_book_text(documents: Sequence[Drafted], issuer: str, unit: Unit) -> str:
    """A first book.yaml for the drafted documents. Its title and currency are guesses, for the user to check."""
    used = {"customer", "delivery"}.union(*(each.lines for each in documents))
    lines: dict[str, Any] = {name: label for name, (label, _) in LINES.items() if name in used}
    lines["gas_supply"] = Inline(label=LINES["gas_supply"][0], role="supply")
    book: Mapping[str, Any] = {
        "format": int(FORMAT),
        "title": "Rate Handbook",
        "issuer": issuer,
        "currency": "CAD" if unit.numerator in ("m³", "10³m³", "GJ") else "USD",
        "volume_unit": str(unit),
        "lines": lines,
    }
    return yaml_text(book)


def _folder(outline: Outline, billed: frozenset[str], alone: bool) -> str:
    """With no word to go by, a schedule is what bills a customer. `Schedule A` is often just an annex."""
    is_schedule = outline.word == "rate" or (bool(billed) and (alone or ("customer" in billed and len(billed) > 1)))
    return "riders" if outline.word == "rider" else "schedules" if is_schedule else "terms"


def _short_name(outline: Outline, name: str) -> str:
    """Only where the usual one would be wrong, or would be another document's too."""
    usual = f"{outline.word.title()} {outline.code}" if outline.code else outline.title
    if name != outline.id:
        return f"{usual} ({name.rpartition('_')[2]})"
    return usual if outline.word == "schedule" else ""


def _part(folder: str, book: Book | None) -> str | None:
    if book is None or folder in book.parts:
        return None
    stem = {"schedules": "schedule", "riders": "rider", "terms": "term"}[folder]
    return next((name for name, title in book.parts.items() if stem in title.lower()), next(iter(book.parts)))


def _points(extract: Extract, outline: Outline, ledger: FoundCharges, folder: str) -> Iterator[str]:
    billed = [name for name, each in ledger.charges.items() if "line" in each]
    unbilled = [name for name in ledger.charges if name not in billed]
    if not any(outline.title in passage.text for passage in extract.passages):
        yield "The text gives no title, so the file's name stands in. Correct `title`."
    if folder == "schedules" and not outline.code:
        yield "The text gives no code for this schedule. Add `code`, and name the file for it."
    if billed:
        payers = "every customer" if folder == "schedules" else "any schedule that cites this document"
        yield f"Billed to {payers}: {', '.join(billed)}. Confirm that, or add `only` or `when`."
    if unbilled:
        yield f"Printed but not billed: {', '.join(unbilled)}. To bill one, give it a `line` and any `per` or `when`."
    cited = sorted({code for each in outline.body for code in _CITED_RIDER.findall(each.text)})
    if cited and folder == "schedules":
        yield f"The text cites Rider {', '.join(cited)}. List those that join the bill under `riders`."
    yield from (f"{extract.where(place).capitalize()}: {point}" for place, point in sorted(set(ledger.points)))
    if typed := dict.fromkeys(f"{text} ({extract.where(place)})" for place, text in sorted(ledger.typed)):
        yield f"Still typed in the text: {', '.join(typed)}. Make `figures` of those that orders change."
    if dated := dict.fromkeys(extract.where(each.place) for each in outline.body if dates_itself(each.text)):
        yield f"A date or an order is typed in the text ({', '.join(dated)}). Delete it if it is the edition's own."
    if outline.set_aside:
        yield "Running heads, page feet and contents were set aside. They are in this file's opening comment."


def _comments(extract: Extract, outline: Outline, points: Sequence[str]) -> Iterator[str]:
    if points:
        yield "To review (delete each point once it is settled):"
        yield from (f"- {point}" for point in points)
    if aside := {each.text: each.place for each in reversed(outline.set_aside)}:
        yield "Set aside:"
        yield from (
            f"- {extract.where(place)}: {text}" for text, place in sorted(aside.items(), key=lambda each: each[1])
        )
