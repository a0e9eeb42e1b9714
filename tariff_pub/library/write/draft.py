"""Drafts an amendment that holds only what differs from the edition before it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date
from itertools import chain, count
from pathlib import Path

from tariff_pub.errors import Fault, TariffError, UsageError, suggest
from tariff_pub.intake.files import read_bytes
from tariff_pub.intake.limits import ORDER_CHARACTERS, YAML_BYTES
from tariff_pub.intake.values.text import decode
from tariff_pub.library.files import EDITION_FILE
from tariff_pub.library.library import Library
from tariff_pub.library.read.document import DOCUMENT_DATES
from tariff_pub.library.schema.book import FORMAT
from tariff_pub.library.write.change_list import with_changes, with_keys
from tariff_pub.library.write.in_place import edited
from tariff_pub.library.write.staging import put_in_place, try_out
from tariff_pub.library.yaml.writer import yaml_line, yaml_text
from tariff_pub.measures.values import NIL, Value
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import long_date, previous_edition
from tariff_pub.model.edition import Edition

Wanted = Mapping[str, Value | date]  # by figure id, or by `document.starts` and `document.expires`
_HINT = "Add `reasons` for the notices, and `wording` for any clause that changes. Then run `tariff-pub check`."


@dataclass(frozen=True, slots=True)
class DraftPlace:
    """Where a draft goes. `current` is what its changes apply to: the draft already there, or else `base`."""

    effective: date
    order: str
    folder: Path
    base: Edition | None
    current: Edition


@dataclass(frozen=True, slots=True)
class Draft:
    """A draft edition that was written. `changed` holds the ids that this run changed."""

    file: Path
    order: str
    effective: date
    amends: str | None
    changed: tuple[str, ...]
    warnings: tuple[str, ...] = ()


def edition_to_amend(book: Book, effective: date) -> EditionEntry:
    """The edition that a new one of that date amends, provided that no later one amends it already."""
    base = _latest(book, effective)
    for later in book.editions:
        if later.amends == base.order and later.effective > effective:
            message = f"{later.order} ({later.effective}) already amends {base.order}, so no edition fits in between."
            raise TariffError(f"{message} Choose a later date.", later.source)
    return base


def _latest(book: Book, effective: date) -> EditionEntry:
    """The last edition to start by `effective`, even one past its `until`. A full one beats an earlier extract."""
    started = [entry for entry in book.editions if entry.effective <= effective]
    if not started:
        raise TariffError(f"{book.id} has no edition before {effective} to amend. Choose a later date.")
    return ([entry for entry in started if not entry.extract or entry.effective == effective] or started)[-1]


def own_edition(book: Book, effective: date, order: str = "", amends: str | None = None) -> EditionEntry | None:
    """The edition of that date that holds this order's rates, or is to hold them.

    A draft counts whatever its order, which may yet change. Another approved order is one to amend, not to replace.
    """
    same_day = [entry for entry in book.editions if entry.effective == effective]
    if named := next((entry for entry in same_day if entry.order.lower() == order.lower()), None):
        return named
    if amends:
        follows = ((entry, previous_edition(book, entry)) for entry in same_day)
        return next((entry for entry, before in follows if before and before.order.lower() == amends.lower()), None)
    return same_day[-1] if same_day and (not order or same_day[-1].status != "approved") else None


def starting_edition(book: Book, effective: date, order: str = "", amends: str | None = None) -> EditionEntry:
    """The edition that this order amends, even one of the same date. `amends` is what the analyst says it is.

    A book's first edition stands in for the one before it, so that its own rates can be derived too.
    """
    if own := own_edition(book, effective, order, amends):
        base = previous_edition(book, own) or book.editions[max(book.editions.index(own) - 1, 0)]
    else:
        base = _latest(book, effective)
    if amends and amends.lower() != base.order.lower():
        raise TariffError(f"an order of {effective} amends {base.order}, not {amends[:80]}. Correct `amends`.")
    return base


def open_edition(book: Book, effective: date) -> EditionEntry | None:
    """The edition that starts on that day, if there is one. An approved one is refused."""
    entry = next((entry for entry in reversed(book.editions) if entry.effective == effective), None)
    if entry and entry.status == "approved":
        message = f"the edition of {effective}, {entry.order}, exists and is approved, so it is never overwritten."
        raise TariffError(f"{message} Choose another date.", entry.source)
    return entry


def checked_order(typed: str) -> str:
    """An order's name as it will be written, with single spaces."""
    order = " ".join(typed.split())
    if not 0 < len(order) <= ORDER_CHARACTERS or not order.isprintable():
        raise UsageError(f"an order needs 1 to {ORDER_CHARACTERS} characters. Write one like EB-2024-0093.")
    return order


def edition_text(order: str, effective: date, base: EditionEntry | None) -> str:
    """The edition.yaml of a new draft."""
    particulars = {"format": int(FORMAT), "order": order, "status": "draft", "effective": effective}
    return yaml_text({**particulars, "amends": base.order}, [_HINT]) if base else yaml_text(particulars)


def place_draft(
    library: Library, book_name: str, effective: date, order: str, *, overwrite: bool = False, amends: str | None = None
) -> DraftPlace:
    """Decides where the draft of a date goes and what it amends, and refuses one that would overwrite another."""
    book, order = library.book(book_name), checked_order(order)
    existing = own_edition(book, effective, order, amends)
    if existing and existing.status == "approved":
        message = f"the edition of {effective}, {existing.order}, exists and is approved, so it is never overwritten."
        raise TariffError(f"{message} To amend it on the same date, give a new order.", existing.source)
    if existing and not overwrite:
        message = f"the {existing.status} edition of {effective} already exists."
        raise TariffError(f"{message} Add --overwrite to work this into it. The rest of it stays.", existing.source)
    if twin := next((each for each in book.editions if each.order.lower() == order.lower() and each != existing), None):
        raise TariffError(f"{twin.order} is the order of {twin.effective}. Give this edition its own.", twin.source)
    if existing is None:
        base = library.edition(book.id, edition_to_amend(book, effective))
        return DraftPlace(effective, order, _free_folder(book, effective, order), base, base)
    if existing.order != order and any(each.amends == existing.order for each in book.editions):
        raise TariffError(f"a later edition amends {existing.order}. Keep that order here.", existing.source)
    amended = library.edition(book.id, existing.amends) if existing.amends else None
    return DraftPlace(effective, order, book.folder / existing.name, amended, library.edition(book.id, existing))


def _free_folder(book: Book, effective: date, order: str) -> Path:
    """Named for the date. A second order of that date adds its own name, in letters that suit a web address."""
    taken = {entry.name.lower() for entry in book.editions}
    with_order = "-".join([str(effective), *re.findall("[a-z0-9]+", order.lower())])
    names = chain([str(effective), with_order], (f"{with_order}-{number}" for number in count(2)))
    return book.folder / next(name for name in names if name not in taken)


def write_draft(
    place: DraftPlace,
    wanted: Wanted,
    *,
    replace_formulas: bool = False,
    particulars: Mapping[str, object] | None = None,
    completed: Callable[[dict[str, bytes]], dict[str, bytes]] = dict,
) -> Draft:
    """Writes those of `wanted` that differ from what holds. Everything else in an existing draft stays as typed.

    A derived figure keeps its formula if that gives the value wanted, before the other changes or after them.
    `particulars` are other keys of edition.yaml to set, such as the status. `completed` adds what else is to be written
    with the figures, such as new wording.
    """
    changes = {name: value for name, value in wanted.items() if value != held(place.current, name)}
    derived = {name for name in changes if name in place.current.figures and place.current.figures[name].formula}
    typed = {name: value for name, value in changes.items() if name not in derived}
    files = completed(draft_files(place, typed, particulars or {}))
    result = try_out(place.current.book.folder, files, place.order)
    sound = [result, place.base or result]
    while overridden := [
        name for name in changes if name not in typed and all(changes[name] != _value(each, name) for each in sound)
    ]:
        if not replace_formulas:
            raise TariffError(_formula_fault(place.current, result, name, changes[name]) for name in overridden)
        typed |= {name: changes[name] for name in overridden}
        files = completed(draft_files(place, typed, particulars or {}))
        sound[0] = try_out(place.current.book.folder, files, place.order)
    put_in_place(place.current.book.folder, files)
    amends = place.base.entry.order if place.base else None
    return Draft(
        place.folder / EDITION_FILE,
        place.order,
        place.effective,
        amends,
        tuple(typed),
        (*place.current.warnings, *_passed_over(place)),
    )


def held(edition: Edition, name: str) -> Value | date:
    """What `name` is in the edition. A date that is not set is nil."""
    if (value := _value(edition, name)) is not None:
        return value
    document = name.partition(".")[0]
    near = [each.id for each in edition.figures.values() if each.document == document] or list(edition.documents)
    raise TariffError(f"{name[:80]} is not a figure of {edition}. {suggest(name, near)}")


def _value(edition: Edition, name: str) -> Value | date | None:
    document, _, key = name.partition(".")
    if key in DOCUMENT_DATES and document in edition.documents:
        day: date | None = getattr(edition.documents[document], key)
        return day or NIL
    return edition.figures[name].value if name in edition.figures else None


def draft_files(place: DraftPlace, changes: Wanted, particulars: Mapping[str, object]) -> dict[str, bytes]:
    """The draft's edition.yaml with these changes, under its path from the book's folder."""
    path = place.folder / EDITION_FILE
    if place.current is place.base:
        original = edition_text(place.order, place.effective, place.base.entry).encode()
    else:
        original = read_bytes(path, YAML_BYTES)
    lines = {name: _line(place, name, value) for name, value in changes.items()}
    text = with_changes(with_keys(decode(original, str(path)), str(path), particulars), str(path), place.order, lines)
    return {f"{place.folder.name}/{EDITION_FILE}": edited(original, text, str(path))}


def _line(place: DraftPlace, name: str, value: Value | date) -> str | None:
    """None takes a change out of an existing draft, where the figure goes back to what it inherits."""
    before = _value(place.base, name) if place.base else None
    document = place.current.documents[name.partition(".")[0]]
    inherited = not Path(document.source.file).is_relative_to(place.folder)
    was_derived = place.base and name in place.base.figures and place.base.figures[name].formula
    if value == before and inherited and not was_derived:
        return None
    was = "" if before is None else f"was {long_date(before) if isinstance(before, date) else _typed(before)}"
    if isinstance(value, date):
        return yaml_line(name, value, was)
    return yaml_line(name, value.kind if value.number is None else value.number, was)


def _typed(value: Value | date) -> str:
    return "nil" if value == NIL else str(value)


def _formula_fault(current: Edition, result: Edition, name: str, wanted: Value | date) -> Fault:
    formula = current.figures[name].formula
    assert formula is not None
    return Fault(
        f"{name} is worked out as {formula.text}, which gives {_typed(held(result, name))}, not {_typed(wanted)}."
        " Change its parts instead, or add --replace-formulas to put the number in its place.",
        formula.source,
    )


def _passed_over(place: DraftPlace) -> tuple[str, ...]:
    if place.base is None:
        return ()
    base = place.base.entry
    return tuple(
        f"the draft amends {base.order}, the last full edition. It takes nothing from the extract {each.order}."
        for each in place.base.book.editions
        if base.effective < each.effective < place.effective
    )
