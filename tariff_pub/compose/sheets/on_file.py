"""The sheets that a commission already holds, from which a book's first edition in sheets starts."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from tariff_pub.compose.sheets.labels import named
from tariff_pub.compose.sheets.page import filled
from tariff_pub.compose.sheets.slots import Slot, Slots
from tariff_pub.errors import TariffError, suggest
from tariff_pub.model.book import EditionEntry
from tariff_pub.model.sheet_numbers import parts_of, precedes
from tariff_pub.model.sheets import Scheme, Sheet, SheetOnFile, SheetRevision, SheetSettings

RESERVED = "reserved"  # in place of a document, for the sheets on file that are empty


def enter_on_file(
    slots: Slots, settings: SheetSettings, entry: EditionEntry, wanted: Sequence[str], series: Callable[[str], str]
) -> dict[Slot, SheetOnFile]:
    """Gives each sheet on file its place, in page order."""
    scheme, listed = slots.scheme, {}
    for name, sheets in settings.on_file.items():
        if name not in (*wanted, RESERVED) and sheets:
            remedy = suggest(name, (each.removeprefix("front-") for each in wanted))
            raise TariffError(
                f"{name.removeprefix('front-')} has no sheets in {entry.order}. {remedy}", sheets[0].source
            )
    for name, each in _in_order(settings, wanted, scheme):
        place = each.number
        if scheme.serial:  # a serial says nothing of a sheet's place, so one is made up
            own = slots.of(name)
            parts = parts_of(own[0].place) if own else None
            prefix = (parts.prefix if parts else series(name)) if scheme.numbering == "document" else ""
            place = f"{prefix}{len(own) + 1 if prefix else len(slots.all) + 10}"
        if slots.all and not precedes(slots.all[-1].place, place):
            message = f"{each.number} cannot follow {slots.all[-1].place}."
            raise TariffError(f"{message} Give the documents a `position` that puts them in order.", each.source)
        sheet = replace(_sheet(each, place, name, entry, scheme), reserved=each not in settings.on_file.get(name, ()))
        slot = (
            Slot(place, name, was=sheet, pieces=[]) if settings.reissue else Slot(place, name, filed=sheet, pieces=[])
        )
        slots.all.append(slot)
        slots.taken.add(place)
        listed[slot] = each
    return listed


def _in_order(settings: SheetSettings, wanted: Sequence[str], scheme: Scheme) -> Iterator[tuple[str, SheetOnFile]]:
    """Each with its document. A reserved one stands where its number puts it."""
    reserved = [] if RESERVED in wanted else list(settings.on_file.get(RESERVED, ()))
    reserved.sort(key=lambda each: parts_of(each.number) or ("", ()))
    holder = ""
    for name in wanted:
        for each in settings.on_file.get(name, ()):
            while reserved and not scheme.serial and _is_before(reserved[0].number, each.number):
                yield name if name == holder else "", reserved.pop(0)
            yield name, each
            holder = name
    yield from (("", each) for each in reserved)


def _is_before(first: str, second: str) -> bool:
    return precedes(first, second) and not precedes(second, first)


def _sheet(each: SheetOnFile, place: str, document: str, entry: EditionEntry, scheme: Scheme) -> Sheet:
    cancels: tuple[SheetRevision, ...] = ()
    number, revision, serial = each.number, each.revision, None
    if scheme.serial:
        serial = _digits(each.number, each)
        number, revision = filled(scheme.serial, {"serial": serial}), revision or int(bool(each.cancels))
        if each.cancels:
            earlier = filled(scheme.serial, {"serial": _digits(each.cancels, each)})
            cancelled = named(scheme, earlier, revision - 1, replaces=False)
            # Whether that one was an original is not known.
            cancels = (replace(cancelled, label=filled(scheme.name, {"number": earlier})),)
    elif revision:
        before = _digits(each.cancels, each) if each.cancels else revision - 1
        if before >= revision:
            raise TariffError(f"revision {revision} cannot cancel revision {before}. Give an earlier one.", each.source)
        cancels = (named(scheme, number, before, replaces=False),)
    label = named(scheme, number, revision, revision > 0).label
    effective, order = each.effective or entry.effective, each.order or entry.order
    if effective > entry.effective:
        raise TariffError(f"{number} would take effect after {entry.order} does. Correct its date.", each.source)
    return Sheet(place, number, revision, label, cancels, effective, order, document, serial=serial)


def _digits(typed: str, each: SheetOnFile) -> int:
    if not (found := re.search("[0-9]{1,9}", typed)):
        raise TariffError(f"{typed} is not a revision or a serial. Give its number.", each.source)
    return int(found[0])
