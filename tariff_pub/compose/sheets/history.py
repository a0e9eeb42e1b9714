"""What an edition's sheets follow from."""

from collections.abc import Collection
from dataclasses import dataclass

from tariff_pub.compose.sheets.labels import Ledger
from tariff_pub.compose.sheets.slots import Slot
from tariff_pub.model.edition import Edition
from tariff_pub.model.sheets import SheetRecord


@dataclass(frozen=True, slots=True)
class SheetHistory:
    """`before` is the record of `old`, the edition before. It is `intact` if that edition still reads as recorded.

    `own` is the edition's own record, if that is being corrected. `taken` are all the places that the book has had.
    Once later editions are recorded, the breaks are `settled`, and a correction can add no sheet to a document.
    """

    old: Edition | None
    before: SheetRecord | None
    intact: bool
    own: SheetRecord | None
    ledger: Ledger
    taken: Collection[str]
    settled: bool

    def slots(self) -> list[Slot]:
        """The places to start from. A correction starts from the edition's own, and keeps the revisions it issued."""
        before = {sheet.place: sheet for sheet in self.before.sheets} if self.before else {}
        if self.own is None:
            return [Slot(sheet.place, sheet.document, sheet) for sheet in before.values()]
        slots = []
        for sheet in self.own.sheets:
            was = before.get(sheet.place)
            if not before or sheet.order == self.own.order:
                slots.append(Slot(sheet.place, sheet.document, was, filed=sheet))
            elif was:
                slots.append(Slot(sheet.place, was.document if not sheet.reserved else sheet.document, was))
        # A correction of the edition before may have given it sheets that this record has not met.
        cancelled, at = {each for sheet in self.own.sheets for each in sheet.cancels}, 0
        for sheet in before.values():
            places = [slot.place for slot in slots]
            if sheet.place in places:
                at = places.index(sheet.place) + 1
            elif sheet.named not in cancelled:
                slots.insert(at, Slot(sheet.place, sheet.document, sheet))
                at += 1
        return slots
