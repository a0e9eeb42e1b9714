"""Shares an edition's text among the book's sheets, moving as little as it can."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from tariff_pub.compose.handbook.document_blocks import compose_document
from tariff_pub.compose.sheets.breaks import as_on_file, carried, first_sheet
from tariff_pub.compose.sheets.front import FRONT_HEADINGS, title_blocks
from tariff_pub.compose.sheets.history import SheetHistory
from tariff_pub.compose.sheets.labels import framed, named
from tariff_pub.compose.sheets.on_file import enter_on_file
from tariff_pub.compose.sheets.page import SheetText, sheet_text, text_of
from tariff_pub.compose.sheets.pieces import Piece, pieces_of
from tariff_pub.compose.sheets.slots import Slot, Slots
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Block
from tariff_pub.errors import TariffError, suggest
from tariff_pub.model.document import all_sections
from tariff_pub.model.edition import Edition
from tariff_pub.model.sheets import FRONT, Scheme, Sheet, SheetFiling, SheetOnFile, SheetSettings
from tariff_pub.writers.pdf.fixed_page import fixed_frame, text_height, type_scale
from tariff_pub.writers.pdf.strips import Frame

LANGUAGE = "en-CA"
_NOTES_ROOM = 26  # points kept for the notes to margin symbols
_LEAST_ROOM = 200


def document_blocks(edition: Edition, name: str, templates: Templates) -> tuple[Block, ...]:
    """What a document prints on its sheets. Its source is left out, since a sheet's foot names its own order."""
    return compose_document(edition, replace(edition.documents[name], origin=""), templates).blocks


class Placer:
    """Fills the `slots` of one edition. `fields` are those of its filing, which bear on the room that a sheet has."""

    def __init__(
        self, edition: Edition, scheme: Scheme, templates: Templates, history: SheetHistory, fields: Mapping[str, str]
    ) -> None:
        self.edition, self.scheme, self.templates = edition, scheme, templates
        self.history, self.fields = history, fields
        self.slots = Slots(history.slots(), scheme, history.taken)
        self.on_file: dict[Slot, SheetOnFile] = {}
        self._frames: dict[str, Frame] = {}

    def place_documents(self, settings: SheetSettings, filing: SheetFiling) -> None:
        """Gives each document its sheets. The contents and the checklist get a place, and are filled later."""
        edition, slots = self.edition, self.slots
        wanted = [*self.scheme.front, *(document.id for document in edition.printed)]
        _check_names(edition, filing)
        if not (self.history.before or self.history.own):
            self.on_file = enter_on_file(slots, settings, edition.entry, wanted, self._series)
        held = {slot.document for slot in slots.all} - FRONT_HEADINGS.keys()
        slots.arrange(wanted, held if edition.entry.extract else edition.missing)
        last = None
        for name in wanted:
            number = filing.numbers.get(name)
            if not (own := slots.of(name)):
                slots.open(name, last, self._series(name), number, filing.source)
            elif number and number != own[0].place:
                raise TariffError(f"{name} already starts at {own[0].place}, and keeps that number.", filing.source)
            if name == FRONT["title"]:
                self.fill(name, title_blocks(edition, self.scheme, self.templates))
            elif name not in FRONT_HEADINGS and not self._stands(name):
                self.fill(name, document_blocks(edition, name, self.templates))
            last = slots.of(name)[-1]

    def fill(self, name: str, blocks: Sequence[Block]) -> None:
        """Shares out a document's text, and passes on whatever overflows a sheet."""
        slots, pieces = self.slots.of(name), pieces_of(blocks)
        standing = [slot.filed or slot.was for slot in slots]
        recorded = [sheet if sheet and sheet.document == name and not sheet.reserved else None for sheet in standing]
        listed = [slot for slot, sheet in zip(slots, recorded, strict=True) if sheet and slot in self.on_file]
        if listed:
            shares = dict(zip(listed, as_on_file([self.on_file[slot] for slot in listed], pieces), strict=True))
        else:
            shares = dict(zip(slots, carried(recorded, pieces), strict=True))
        for slot in slots:
            slot.pieces = shares.get(slot, [])
        is_new = not any(recorded)
        for slot in slots if is_new or not self.history.settled else ():
            while slot.pieces and not (self._is_same(slot) or self._is_bounded(slot, listed)):
                slot.pieces, rest = first_sheet(slot.pieces, partial(self._fullness, name, self._opens(slot)))
                if not rest:
                    break
                slot = self.slots.overflow(slot, is_new)
                slot.pieces = [*rest, *(slot.pieces or ())]
        if empty := next((self.on_file[slot] for slot in listed if slot.filed and not slot.pieces), None):
            message = f"{empty.number} is on file, but the text ends before it."
            raise TariffError(f"{message} Give the `section` or the `words` that it starts at.", empty.source)

    def text(self, slot: Slot) -> SheetText:
        """What the slot's pieces print."""
        return sheet_text(slot.pieces or (), self.heading(slot.document), self.scheme, self._opens(slot))

    def heading(self, name: str) -> str:
        """The title of a document, even of one that this edition withdraws."""
        document = self.edition.documents.get(name) or (self.history.old and self.history.old.documents.get(name))
        return document.heading if document else FRONT_HEADINGS.get(name, "")

    def _stands(self, name: str) -> bool:
        """Whether the document reads as it did. A change of template alone then revises none of its sheets."""
        old, slots = self.history.old, self.slots.of(name)
        if not (old and self.history.intact and name in old.documents):
            return False
        if any(slot.filed or slot.pieces is not None for slot in slots) or all(slot.is_empty for slot in slots):
            return False
        return document_blocks(old, name, self.templates) == document_blocks(self.edition, name, self.templates)

    def _is_same(self, slot: Slot) -> bool:
        """A sheet that is the same is never measured, so no change of font or paper can move its text."""
        wording = self.text(slot).wording
        return any(sheet and sheet.page and text_of(sheet).wording == wording for sheet in (slot.was, slot.filed))

    def _is_bounded(self, slot: Slot, listed: list[Slot]) -> bool:
        """A sheet on file whose end is known is set smaller, if it can be, rather than cut."""
        if not (slot.filed and slot in listed and all(each.pieces for each in listed[listed.index(slot) :][:2])):
            return False
        return type_scale(self.text(slot).printed, self._frame(slot.document)) is not None

    def _opens(self, slot: Slot) -> bool:
        return slot is next((each for each in self.slots.of(slot.document) if each.pieces), None)

    def _fullness(self, name: str, opens: bool, pieces: Sequence[Piece]) -> float:
        frame, words = self._frame(name), sheet_text(pieces, self.heading(name), self.scheme, opens)
        return text_height(words.printed, frame) / (frame.height - _NOTES_ROOM)

    def _frame(self, name: str) -> Frame:
        """The room on a document's sheets, under a head as long as a later revision's may be."""
        if name not in self._frames:
            book, entry = self.edition.book, self.edition.entry
            long = named(self.scheme, "88888.8", 77, replaces=True)
            sheet = Sheet("88.8", long.number, long.revision, long.label, (long,), entry.effective, entry.order, name)
            page = framed(book, self.scheme, sheet, self.heading(name), self.fields)
            self._frames[name] = fixed_frame(self.templates.style, LANGUAGE, page).frame
            if self._frames[name].height < _LEAST_ROOM:
                message = "a sheet's head and foot leave too little room for its text. Shorten them."
                raise TariffError(message, book.source_of("sheets"))
        return self._frames[name]

    def _series(self, name: str) -> str:
        document = self.edition.documents.get(name)
        if document is None:
            return self.slots.series([FRONT_HEADINGS.get(name, "Reserved")])
        code = "" if document.code.isdigit() else document.code  # "1 1" would be no name for a sheet
        return self.slots.series([code, document.code and document.name, name.replace("_", " ").capitalize()])


def _check_names(edition: Edition, filing: SheetFiling) -> None:
    documents = [document.id for document in edition.printed]
    sections = [f"{each.id}.{section.id}" for each in edition.printed for section in all_sections(each.sections)]
    for names, known, what in ((filing.numbers, documents, "document"), (filing.changed, sections, "section")):
        if unknown := next((name for name in names if name not in known), None):
            raise TariffError(f"{unknown} is not a {what} of this edition. {suggest(unknown, known)}", filing.source)
