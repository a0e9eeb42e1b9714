"""What a seal records of an edition's own files.

The keys and texts are part of the seal's format. For a library that reads the same they must never change, however a
later version prints it. So a new key of the YAML adds to an entry only where it is used.
"""

import hashlib
import re
from collections.abc import Iterator
from typing import NamedTuple

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Formula
from tariff_pub.library.resolve.wording import images_in
from tariff_pub.model.charge import Charge
from tariff_pub.model.conditions import conditions_of
from tariff_pub.model.document import Document, all_sections
from tariff_pub.model.edition import Edition
from tariff_pub.model.inputs import Input, Quantity


class SealEntry(NamedTuple):
    """One thing that is sealed, and where it is typed. `text` is the thing itself, or # and a digest of it.

    A `derived` figure follows from others. An `optional` entry may come and go, but not change.
    """

    key: str
    text: str
    source: Source
    derived: bool = False
    optional: bool = False
    is_tax: bool = False


def format_1_entries(edition: Edition) -> Iterator[SealEntry]:
    """The dates, and each document's figures, conditions, words and pictures."""
    entry = edition.entry
    yield SealEntry("effective date", str(entry.effective), entry.source)
    yield SealEntry("implementation date", str(entry.implemented), entry.source)
    typed_first = sorted(edition.figures.values(), key=lambda figure: figure.formula is not None)
    for figure in typed_first:
        value = figure.value
        text = f"{value.number:f}" if value.number is not None else value.text or value.kind
        yield SealEntry(figure.id, text, figure.source, derived=figure.formula is not None)
        if figure.note:
            yield SealEntry(f"{figure.id} (note)", text_digest(figure.note), figure.source)
    for document in edition.documents.values():
        yield from _words(edition, document)


def format_2_entries(edition: Edition) -> Iterator[SealEntry]:
    """All else in the edition's own files that can change a bill, or what a figure is printed as."""
    entry = edition.entry
    superseded = f"{entry.supersedes.order} of {entry.supersedes.effective}" if entry.supersedes else "none"
    yield SealEntry("status", entry.status, entry.source)
    yield SealEntry("last day (until)", str(entry.until or "open"), entry.source)
    yield SealEntry("superseded order", superseded, entry.source)
    yield SealEntry("what is not on record", text_digest(str(entry.extract), *sorted(edition.missing)), entry.source)
    # Explanations may be reworded and translated after approval, as long as their figures stay.
    explanations = (entry.note, *(reason.text.get("en", "") for reason in edition.reasons))
    figures = re.findall(r"[0-9]+(?:[.,][0-9]+)*", " ".join(explanations))
    yield SealEntry("what the note and reasons give as figures", " ".join(figures) or "none", entry.source)
    for name, terms in edition.layers.items():
        dates = "; ".join(f"{term.starts} to {term.expires}" for term in terms)
        yield SealEntry(f"{name} (layers)", dates or "none", entry.source)
    for document in edition.documents.values():
        columns = (f"{section.id}={section.columns}" for section in all_sections(document.sections) if section.columns)
        arrangement = text_digest(
            document.kind, *document.charges, "", *columns, "", *map(_table_keys, document.charges.values())
        )
        yield SealEntry(f"{document.id} (arrangement of charges)", arrangement, document.source)
        for each in document.inputs.values():
            yield from input_entries(f"{document.id}.{each.name}", each)
        for quantity in document.quantities.values():
            yield quantity_entry(f"{document.id}.{quantity.name}", quantity)


def input_entries(name: str, wanted: Input) -> Iterator[SealEntry]:
    """An input and each of its options, since a bill may name one by its label."""
    text = text_digest(wanted.label, wanted.kind, str(wanted.unit), formula_text(wanted.default), str(wanted.signed))
    yield SealEntry(f"{name} (input)", text, wanted.source)
    for key, label in wanted.options.items():
        yield SealEntry(f"{name}.{key} (option)", label, wanted.source, optional=True)


def quantity_entry(name: str, quantity: Quantity) -> SealEntry:
    """A quantity, with the unit that its formula is taken to be in."""
    text = text_digest(quantity.label, str(quantity.unit), formula_text(quantity.formula), str(quantity.report))
    return SealEntry(f"{name} (quantity)", text, quantity.formula.source)


def formula_text(formula: Formula | None) -> str:
    """Without its spacing, which changes nothing."""
    return "".join(formula.text.split()) if formula else ""


def text_digest(*texts: str) -> str:
    """A short digest that is blind to line ends and to how the lines are wrapped."""
    joined = "\n".join(" ".join(text.split()) for text in texts)
    return f"#{hashlib.sha256(joined.encode()).hexdigest()[:16]}"


def _table_keys(charge: Charge) -> str:
    """The keys of a charge that its conditions leave out."""
    typed_labels = (tier.typed_label for tier in charge.tiers)
    return text_digest(charge.kind, *charge.by, charge.negotiated or "", str(charge.show), charge.group, *typed_labels)


def _words(edition: Edition, document: Document) -> Iterator[SealEntry]:
    name, sections = document.id, list(all_sections(document.sections))
    outline = [f"{section.id}:{len(section.sections)}" for section in sections]
    title = text_digest(document.code, document.name, document.title)
    yield SealEntry(f"{name} (title)", title, document.source_of("title"))
    yield SealEntry(f"{name} (order of sections)", text_digest(*outline), document.source_of("sections"))
    conditions: dict[str, list[str]] = {owner: [] for owner in ("", *document.charges)}
    for each in conditions_of(document).values():
        conditions[each.charge].append(f"{each.key}={''.join(each.text.split())}")
    for owner, texts in conditions.items():
        key, source = (f"{name}.{owner}", document.charges[owner].source) if owner else (name, document.source)
        yield SealEntry(f"{key} (conditions)", text_digest(*sorted(texts)), source)
    for section in sections:
        pictures = [edition.pictures[image] for image in images_in(section.text)]
        text = text_digest(section.number, section.title, section.text, *section.charges, *pictures)
        yield SealEntry(f"{name}.{section.id} (wording)", text, section.source)
