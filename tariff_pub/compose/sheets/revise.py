"""Works out the sheets of one edition: those whose text is the same stand, and the others take a revision."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from tariff_pub.compose.sheets.edits import EditKindsBetween
from tariff_pub.compose.sheets.front import checklist_blocks, contents_blocks
from tariff_pub.compose.sheets.history import SheetHistory
from tariff_pub.compose.sheets.labels import framed, next_revision, particulars
from tariff_pub.compose.sheets.page import filled, stored_frame, stored_words, text_of
from tariff_pub.compose.sheets.pieces import pieces_of
from tariff_pub.compose.sheets.placing import Placer
from tariff_pub.compose.sheets.slots import Slot
from tariff_pub.compose.sheets.symbols import RevisedText, SheetMargins
from tariff_pub.compose.templates import Templates
from tariff_pub.model.calendar import long_date
from tariff_pub.model.edition import Edition
from tariff_pub.model.sheets import FRONT, Scheme, Sheet, SheetFiling, SheetRecord, SheetSettings

_MAX_ROUNDS = 50
_CONTENTS, _CHECKLIST = FRONT["contents"], FRONT["checklist"]


class Reviser:
    """Makes the record of one edition. Each is used once."""

    def __init__(
        self, edition: Edition, settings: SheetSettings, scheme: Scheme, templates: Templates, history: SheetHistory
    ) -> None:
        self.edition, self.settings, self.scheme = edition, settings, scheme
        self.templates, self.history, self.ledger = templates, history, history.ledger
        self.filing = edition.entry.sheets or SheetFiling(edition.entry.source)
        before, own = history.before, history.own
        self.supplement = own.supplement if own else before.supplement + 1 if before else settings.next_supplement
        self.fields = {**particulars(edition.entry), "supplement": str(self.supplement)}
        self.placer = Placer(edition, scheme, templates, history, self.fields)
        self.slots = self.placer.slots
        self.sheets: dict[Slot, Sheet] = {}

    def record(self) -> SheetRecord:
        """The edition's sheets. The contents and the checklist come last, since they list the others."""
        edition, scheme = self.edition, self.scheme
        self.placer.place_documents(self.settings, self.filing)
        self.ledger.enter(sheet for slot in self.placer.on_file for sheet in (slot.was, slot.filed) if sheet)
        lists = {_CONTENTS, _CHECKLIST} & set(scheme.front)
        self._issue([slot for slot in self.slots.all if slot.document not in lists])
        if _CONTENTS in lists:
            earlier = [piece for slot in self.slots.of(_CONTENTS) for piece in pieces_of(text_of(slot.was).blocks)]
            rows = [piece.element for piece in earlier if piece.is_row]
            self.placer.fill(_CONTENTS, contents_blocks(edition, self._in_order(), scheme, self.templates, rows))
            self._issue(self.slots.of(_CONTENTS))
        if _CHECKLIST in lists:
            self._issue_checklist()
        return SheetRecord(edition.entry.order, tuple(self._in_order()), particulars(edition.entry), self.supplement)

    def _in_order(self) -> list[Sheet]:
        """A sheet of the checklist that is not settled yet is taken as it was."""
        return [sheet for slot in self.slots.all if (sheet := self.sheets.get(slot) or slot.filed or slot.was)]

    def _issue_checklist(self) -> None:
        """The checklist lists its own sheets, so it is made again until it agrees with itself."""
        slots, taken, ledger, others = self.slots.all, self.slots.taken, self.ledger, self.sheets
        listed, revised = self._in_order(), set[Slot]()
        for _ in range(_MAX_ROUNDS):
            self.slots.all, self.slots.taken = list(slots), set(taken)
            self.ledger, self.sheets = ledger.copy(), dict(others)
            self.placer.fill(_CHECKLIST, checklist_blocks(self.edition, listed, self.scheme, self.templates))
            own = self.slots.of(_CHECKLIST)
            self._issue(own, revised)
            revised |= {slot for slot in own if slot.was and self.sheets[slot].identity != slot.was.identity}
            assumed, listed = listed, self._in_order()
            if [(each.named, each.effective) for each in assumed] == [(each.named, each.effective) for each in listed]:
                return
        raise ValueError("the checklist does not come to agree with itself")

    def _issue(self, slots: Sequence[Slot], revised: Collection[Slot] = ()) -> None:
        """Settles each slot's sheet. One known to be `revised` takes a revision even if its text is the same."""
        changed: dict[Slot, RevisedText] = {}
        for slot in slots:
            sheet = slot.filed or slot.was
            if sheet is None or not self._stands(slot, sheet) or (slot in revised and not slot.filed):
                sheet = self._revision(slot)
                changed[slot] = self._revised_text(slot, sheet)
            if slot.pieces is not None:
                sheet = replace(sheet, starts=slot.pieces[0].start if slot.pieces else None, reserved=not slot.pieces)
            self.sheets[slot] = self._with_frame(slot, replace(sheet, document=slot.document))
        margins = SheetMargins([*changed.values()], self.scheme, EditKindsBetween(self.history.old, self.edition))
        for slot, each in changed.items():
            words = margins.marked(each) if self.history.before else each.new
            self.sheets[slot] = replace(self.sheets[slot], page={**self.sheets[slot].page, **stored_words(words)})

    def _stands(self, slot: Slot, sheet: Sheet) -> bool:
        if slot.pieces is None:
            return True
        if not sheet.page or slot.dropped:
            return False
        return (sheet.reserved and not slot.pieces) or text_of(sheet).wording == self.placer.text(slot).wording

    def _revision(self, slot: Slot) -> Sheet:
        """A correction keeps the revision that was filed."""
        if slot.filed:
            more = (each.named for each in slot.dropped)
            return replace(slot.filed, cancels=tuple(dict.fromkeys((*slot.filed.cancels, *more))))
        return next_revision(self.ledger, self.scheme, self.edition.entry, slot.place, slot.document, slot.cancelled)

    def _revised_text(self, slot: Slot, sheet: Sheet) -> RevisedText:
        was = slot.was or sheet
        old_name, name = (filled(self.scheme.name, {"number": each.number}) for each in (was, sheet))
        old = [piece for each in slot.cancelled for piece in pieces_of(text_of(each).blocks)]
        conditions = [key.partition(".")[2] for key in self.filing.changed if key.partition(".")[0] == slot.document]
        section = slot.pieces[0].start.section if slot.pieces else ""
        words = self.placer.text(slot)
        document, earlier = self.edition.documents.get(slot.document), self.history.old
        return RevisedText(
            old_name,
            name,
            was.document,
            slot.document,
            old,
            text_of(slot.was).table_notes,
            words,
            conditions,
            section,
            is_new_schedule=bool(document and document.charges and earlier and document.id not in earlier.documents),
            was_withdrawn=was.document not in self.edition.documents,
        )

    def _with_frame(self, slot: Slot, sheet: Sheet) -> Sheet:
        """A sheet keeps its head and foot, unless a correction is to what its own filing gave for them."""
        own, entry = self.history.own, self.edition.entry
        if (
            own
            and slot.filed
            and sheet.order == entry.order
            and (own.particulars != particulars(entry) or slot.dropped)
        ):
            if long_date(sheet.effective) == own.particulars["effective"]:
                sheet = replace(sheet, effective=entry.effective)
        elif sheet.page:
            return sheet
        fields = self.fields if sheet.order == entry.order else {}
        if slot.filed and slot in self.placer.on_file:
            fields = {**fields, **self.placer.on_file[slot].fields}
        page = framed(self.edition.book, self.scheme, sheet, self.placer.heading(slot.document), fields)
        return replace(sheet, page={**sheet.page, **stored_frame(page)})
