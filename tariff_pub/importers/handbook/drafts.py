"""Drafts the files of an existing handbook or schedule, each with the points that need a person."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from tariff_pub.importers.handbook.charges.charge_words import LINES
from tariff_pub.importers.handbook.charges.found_charges import DEMAND, BookTerms, FoundCharges, find_charges
from tariff_pub.importers.handbook.charges.price_units import measures_in
from tariff_pub.importers.handbook.charges.prices import Conventions, Price
from tariff_pub.importers.handbook.charges.seasons import seasons_defined
from tariff_pub.importers.handbook.clauses import Clause, read_clauses
from tariff_pub.importers.handbook.draft_document import SectionWriter
from tariff_pub.importers.handbook.outline import Outline, outlines
from tariff_pub.importers.handbook.particulars import currency_of
from tariff_pub.importers.handbook.review import (
    ImportedPrice,
    bill_needs,
    document_points,
    doubt_lost_titles,
    doubt_places,
    imported_prices,
)
from tariff_pub.importers.names import make_id
from tariff_pub.intake.documents.passages import Extract
from tariff_pub.intake.values.mentions import decimal_mark_of
from tariff_pub.library.files import RESERVED_DOCUMENTS
from tariff_pub.library.schema.book import FORMAT
from tariff_pub.library.yaml.writer import Inline, yaml_text
from tariff_pub.measures.units import Unit
from tariff_pub.model.book import Book


@dataclass(frozen=True, slots=True)
class Drafted:
    """One drafted file. `folder` is where it goes in an edition: schedules, riders or terms.

    `needs` are what a schedule's bill still lacks, and `points` the other things to review.
    """

    id: str
    folder: str
    title: str
    text: str
    needs: tuple[str, ...]
    points: tuple[str, ...]
    prices: tuple[ImportedPrice, ...]


class Drafts(NamedTuple):
    """A file's documents, and the currency and the unit of volume that it shows. `assumed` names those it does not."""

    documents: list[Drafted]
    currency: str
    volume_unit: Unit
    assumed: list[str]


def draft_documents(extract: Extract, book: Book | None, effective: date, code: str | None) -> Drafts:
    """Drafts every document of a file, for an existing book or for a new one."""
    found = outlines(extract, Path(extract.file).stem, code)
    texts = [passage.text for outline in found for passage in outline.body]
    measures = Counter(measure for text in texts for measure in measures_in(text))
    mark, seasons = decimal_mark_of(texts), seasons_defined(texts)
    roots = []
    for outline in found:
        own = [passage.text for passage in outline.body]
        named = {measure for text in own for measure in measures_in(text)} or set(measures)
        conventions = Conventions(
            mark, named.pop() if len(named) == 1 else "", seasons | seasons_defined(own), outline.name.title
        )
        roots.append(read_clauses(outline.body, conventions))
    prices = [[price for clause in root.walk() for price in clause.prices] for root in roots]
    shown = _volume_unit(found, prices, measures)
    unit = book.volume_unit if book else Unit(shown or "m³")
    lines = {name: line.label for name, line in book.lines.items()} if book else {k: v[0] for k, v in LINES.items()}
    terms = BookTerms(lines, unit, [*book.inputs, *book.quantities] if book else [], effective)
    drafter = _Drafter(extract, book, terms, found, [])
    for outline, root in zip(found, roots, strict=True):
        drafter.add(outline, root)
    currency, is_sure = currency_of(texts, {price.unit.numerator for each in prices for price in each}, unit)
    assumed = [*["currency"] * (not is_sure), *["volume_unit"] * (not shown)]
    return Drafts(drafter.documents, currency, unit, assumed)


def _volume_unit(found: Sequence[Outline], prices: Sequence[Sequence[Price]], measures: Counter[str]) -> str:
    """What most schedules price gas by; or else what the text names most."""
    votes: Counter[str] = Counter()
    for outline, own in zip(found, prices, strict=True):
        weight = 10 if outline.name.word in ("rate", "schedule") else 1
        # Penalties and fees in running text are often in another measure than the rates.
        listed = [price for price in own if price.listed and price.unit.gas and not price.guessed]
        first = listed or [price for price in own if price.unit.gas]
        for price in first[:1]:
            votes[price.unit.gas or ""] += weight * (5 if listed else 1)
    return next((name for name, _ in (votes or measures).most_common(1)), "")


@dataclass(frozen=True, slots=True)
class _Drafter:
    extract: Extract
    book: Book | None
    terms: BookTerms
    outlines: Sequence[Outline]
    documents: list[Drafted]

    def add(self, outline: Outline, root: Clause) -> None:
        name = make_id(outline.name.id, {*RESERVED_DOCUMENTS, *(each.id for each in self.documents)})
        doubt_lost_titles(root)
        found = find_charges([clause.prices for clause in root.walk()], self.terms)
        writer = SectionWriter(found)
        sections = writer.sections(root)
        alone = len(self.outlines) == 1
        folder = _folder(outline, found, self.outlines)
        doubt_places(root, outline.name, folder, [each.name for each in self.outlines])
        document: dict[str, Any] = {
            "code": outline.name.code,
            "name": _short_name(outline, name),
            "title": outline.name.title,
            "part": _part(folder, self.book),
            "position": None if alone or self.book else len(self.documents) + 1,
            "source": Path(self.extract.file).name,
            "seasons": found.seasons(),
            "inputs": found.inputs() | self.demand_input(found),
            "charges": found.yaml(writer.tabled),
            "sections": sections,
        }
        prices = tuple(imported_prices(root, found, name, self.extract))
        needs = tuple(bill_needs(outline, found)) if folder == "schedules" else ()
        points = (
            *(f"{self.extract.where(place).capitalize()}: {point}" for place, point in writer.points),
            *document_points(self.extract, outline, root, found, folder),
        )
        text = yaml_text(document, _comments(self.extract, outline, (*needs, *doubt_points(prices), *points)))
        self.documents.append(Drafted(name, folder, outline.name.title, text, needs, points, prices))

    def demand_input(self, found: FoundCharges) -> dict[str, Any]:
        banded = any(each.members[0].kind == "bands" for each in found.charges.values())
        if not banded or (self.book and DEMAND in self.book.inputs):
            return {}
        return {DEMAND: Inline(label="Contract demand", unit=f"{self.terms.volume_unit}/day")}


def doubt_points(prices: Sequence[ImportedPrice]) -> Iterator[str]:
    """A point for each doubt, with the prices of one page or paragraph that share it."""
    shared: dict[tuple[str, str], list[str]] = {}
    for price in prices:
        for doubt in price.doubts:
            shared.setdefault((price.place, doubt), []).append(
                f"{price.id.partition('.')[2]} ({price.value} {price.unit})"
            )
    yield from (f"{place.capitalize()}, {', '.join(names)}: {doubt}" for (place, doubt), names in shared.items())


def new_book_text(drafts: Drafts, issuer: str) -> str:
    """A first book.yaml for the drafted documents. Its title is a guess, for the user to check."""
    used = {"customer", "delivery", "gas_supply", *(price.line for each in drafts.documents for price in each.prices)}
    lines: dict[str, Any] = {name: label for name, (label, _) in LINES.items() if name in used}
    lines["gas_supply"] = Inline(label=LINES["gas_supply"][0], role="supply")
    book: Mapping[str, Any] = {
        "format": int(FORMAT),
        "title": "Rate Handbook",
        "issuer": issuer,
        "currency": drafts.currency,
        "volume_unit": str(drafts.volume_unit),
        "lines": lines,
    }
    return yaml_text(book)


def _folder(outline: Outline, found: FoundCharges, every: Sequence[Outline]) -> str:
    """With no word to go by, a schedule is what bills a customer. Beside `Rate 1`, `Schedule A` is an annex."""
    word = outline.name.word
    billed = {each.line for each in found.billing.values()} - {""}
    has_rates = any(each.first.listed and each.members[0].unit.per for each in found.charges.values())
    bills = bool(billed) and (len(every) == 1 or ("customer" in billed and len(billed) > 1))
    among_rates = any(each.name.word == "rate" for each in every)
    if outline.name.is_rider:
        return "riders"
    return "schedules" if word == "rate" or bills or (word == "schedule" and has_rates and not among_rates) else "terms"


def _short_name(outline: Outline, name: str) -> str:
    """Only where the usual one would be wrong, or would be another document's too."""
    word, code, title, _ = outline.name
    usual = f"{word.title()} {code}" if code else title
    if name != outline.name.id:
        return f"{usual} ({name.rpartition('_')[2]})"
    return usual if word == "schedule" or (code and word != "rider" and outline.name.is_rider) else ""


def _part(folder: str, book: Book | None) -> str | None:
    if book is None or folder in book.parts:
        return None
    stem = {"schedules": "schedule", "riders": "rider", "terms": "term"}[folder]
    return next((name for name, title in book.parts.items() if stem in title.lower()), next(iter(book.parts)))


def _comments(extract: Extract, outline: Outline, points: Sequence[str]) -> Iterator[str]:
    if points:
        yield "To review (delete each point once it is settled):"
        yield from (f"- {point}" for point in points)
    if aside := {each.text: each.place for each in reversed(outline.set_aside) if each.role != "superseded"}:
        yield "Set aside:"
        yield from (
            f"- {extract.where(place)}: {text}" for text, place in sorted(aside.items(), key=lambda each: each[1])
        )
