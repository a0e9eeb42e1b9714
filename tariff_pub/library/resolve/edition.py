"""Turns what an edition has gathered into the edition itself."""

import re

from tariff_pub.errors import suggest
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.editions import EditionFile
from tariff_pub.library.resolve.block_labels import with_block_labels
from tariff_pub.library.resolve.figures import derive
from tariff_pub.library.resolve.inherit import GatheredEdition
from tariff_pub.library.resolve.wording import fill_text, resolve_words
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.charge import RANGE
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition, KnownOptions, Reason


def resolve(
    book: Book, entry: EditionEntry, state: GatheredEdition, log: FaultLog, sealed_with: KnownOptions
) -> Edition:
    """The edition with its figures worked out and its words filled in."""
    ordered = sorted(state.documents.values(), key=lambda document: _handbook_order(book, document))
    documents = {document.id: document for document in ordered}
    edition = Edition(book, entry, documents, missing=state.missing, sealed_with=sealed_with, layers=state.layers)
    for document in ordered:
        _check_document(edition, document, log)
    edition = with_block_labels(derive(edition, state.changes, log))
    _check_ranges(edition, log)
    return resolve_words(edition, log)


def _handbook_order(book: Book, document: Document) -> tuple[int, bool, int, list[str]]:
    """By part, then position, then code with its digits read as numbers, so that M2 comes before M10."""
    parts = list(book.parts)
    pieces = re.split(r"(\d+)", (document.code or document.id).lower())
    part = parts.index(document.part) if document.part in parts else len(parts)
    code = [piece.zfill(12) if piece.isdigit() else piece for piece in pieces]
    return part, document.position is None, document.position or 0, code


def _check_document(edition: Edition, document: Document, log: FaultLog) -> None:
    for key, kinds in (("riders", ("rider",)), ("uses", ("terms", "clauses", "rider"))):
        known = [name for name, each in edition.documents.items() if each.kind in kinds and each is not document]
        for name in getattr(document, key):
            if name not in (*known, *edition.missing, *log.unreadable):
                message = f"{name} is not among the {' or '.join(kinds)} files. {suggest(name, known)}"
                log.add(message, document.source_of(key))
    if document.cited and document.kind != "schedule":
        log.add("only a schedule has `riders` or `uses`. List them there.", document.source_of("riders"))
    if document.starts and document.expires and document.expires < document.starts:
        log.add(f"{document.id} expires before it starts. Correct one date.", document.source_of("expires"))
    if document.kind == "schedule":
        twin = next(each for each in edition.schedules if each.name.casefold() == document.name.casefold())
        if twin is not document:
            log.add(f"{twin.id} is also named {document.name}. Give each its own code.", document.source_of("code"))


def _check_ranges(edition: Edition, log: FaultLog) -> None:
    for low in edition.figures.values():
        if low.keys[-1:] == ("min",) and RANGE in edition.documents[low.document].charges[low.charge].by:
            high = edition.figures.get(low.id.removesuffix("min") + "max")
            if high and high.value.number is not None and (low.value.number or 0) > high.value.number:
                log.add(f"{low.id} is above the maximum, {high.value}. Correct one.", low.source)


def read_reasons(edition: Edition, file: EditionFile, log: FaultLog) -> tuple[Reason, ...]:
    """The edition's reasons for notices, with their references filled in."""
    reasons = []
    for index, typed in enumerate(file.typed.reasons):
        source = file.tree.source("reasons", index)
        if typed.line and typed.line not in edition.book.lines:
            log.add(f"{typed.line} is not a bill line. {suggest(typed.line, edition.book.lines)}", source)
        texts = {"en": typed.en, "fr": typed.fr}
        reasons.append(
            Reason({key: fill_text(text, source, edition, log) for key, text in texts.items() if text}, typed.line)
        )
    return tuple(reasons)
