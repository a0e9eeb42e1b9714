"""Holds a draft against the adjustment that it was derived from."""

from dataclasses import replace
from datetime import date
from typing import NamedTuple

from tariff_pub.api.deriving.derive import derive
from tariff_pub.errors import Fault, TariffError
from tariff_pub.library.digests import folder_digest
from tariff_pub.library.files import EDITION_FILE
from tariff_pub.library.open_book import OpenBook
from tariff_pub.library.worksheets.files import adjustment_folder, is_started
from tariff_pub.library.worksheets.read_inputs import read_adjustment, read_particulars
from tariff_pub.library.write.change_list import with_keys
from tariff_pub.library.write.draft import Wanted, held, own_edition, starting_edition
from tariff_pub.measures.values import Value
from tariff_pub.model.book import EditionEntry
from tariff_pub.model.edition import Edition
from tariff_pub.model.sheets import SheetFiling
from tariff_pub.model.worksheets.inputs import Inputs, Particulars

_MAX_NAMED = 5


class DraftFindings(NamedTuple):
    """Warnings about a draft. `stale` ones stand in the way of approval, and `remarks` do not."""

    stale: tuple[Fault, ...] = ()
    remarks: tuple[Fault, ...] = ()


def particulars_of(opened: OpenBook, day: date) -> Particulars:
    """An adjustment's particulars, kept in the cache since a workbook is slow to open."""
    folder = adjustment_folder(opened.book, day)
    before = folder_digest(folder)
    key = ("particulars", str(folder), before, opened.files.book_key)
    return opened.cache.remember(
        key, lambda: read_particulars(opened.book, day), lambda _: folder_digest(folder) == before
    )


def draft_findings(opened: OpenBook, entry: EditionEntry) -> DraftFindings:
    """How an edition that is not yet approved differs from its adjustment, if it has one."""
    book, day = opened.book, entry.effective
    if entry.status == "approved" or not is_started(adjustment_folder(book, day)):
        return DraftFindings()
    try:
        typed = particulars_of(opened, day)
        # Inputs with no order yet have never been written to a draft.
        if not typed.order or own_edition(book, day, " ".join(typed.order.split()), typed.amends) != entry:
            return DraftFindings()
        base = starting_edition(book, day, entry.order, typed.amends)
    except TariffError as error:
        return _unchecked(entry, error)

    def digests() -> list[str]:
        # All the adjustments count, since `same` may reach back through them.
        return [folder_digest(book.folder / "methods" / typed.method), folder_digest(book.folder / "adjustments")]

    def edition_of(each: EditionEntry) -> Edition:
        edition, log = opened.resolved(each)
        log.raise_any()
        assert edition is not None
        return edition

    def derived() -> tuple[Inputs, Wanted]:
        result = derive(book, *read_adjustment(book, day), edition_of)
        return result.inputs, result.changes

    def is_unchanged(_: object) -> bool:
        return digests() == before  # a file may have been saved meanwhile

    def find() -> DraftFindings:
        # Kept apart from the comparison, so that an edit to the draft alone derives nothing again.
        inputs, changes = opened.remember(("derived", str(day), *before), [base], derived, is_unchanged)
        return compare_draft(opened, inputs, changes, edition_of(base), edition_of(entry))

    before = digests()
    try:
        return opened.remember(("draft against inputs", *before), [base, entry], find, is_unchanged)
    except TariffError as error:
        return _unchecked(entry, error)


def _unchecked(entry: EditionEntry, error: TariffError) -> DraftFindings:
    first = error.faults[0]
    message = f"{entry.order} cannot be held against its inputs until this is mended: {first.message}"
    return DraftFindings((Fault(message, first.source or entry.source, warning=True),))


def compare_draft(opened: OpenBook, inputs: Inputs, changes: Wanted, base: Edition, draft: Edition) -> DraftFindings:
    """How the draft differs from `base` with the `changes` that the `inputs` give."""
    entry = draft.entry
    path = opened.files.folder / entry.name / EDITION_FILE
    text, wanted = opened.files.text(path), draft_keys(inputs, entry)
    differing = [key for key, value in wanted.items() if with_keys(text, str(path), {key: value}) != text]
    stale = [
        f"{name} is {held(draft, name)}, but they give {value}"
        for name, value in changes.items()
        if _amount(held(draft, name)) != _amount(value)
    ]
    stale += ["its reasons are not theirs"] if "reasons" in differing else []
    stale += ["what it prints on its sheets is not theirs"] if "sheets" in differing else []
    labels = [f"its status is {entry.status}, but they say {inputs.status}"] if "status" in differing else []
    labels += [f"they give the order {inputs.order}"] if inputs.order != entry.order else []
    unset = [
        name
        for name, figure in draft.figures.items()
        if name not in changes and not figure.formula and (old := base.figures.get(name))
        if _amount(old.value) != _amount(figure.value)
    ]

    def warning(points: list[str]) -> Fault:
        remedy = f"Update it with `tariff-pub adjust {draft.book.id} {entry.effective} --write --overwrite`."
        return Fault(f"{entry.order} no longer agrees with its inputs: {_listed(points)}. {remedy}", entry.source, True)

    remarks = [warning(labels)] if labels else []
    if unset:
        message = f"{entry.order} changes {_listed(unset)}, which its inputs do not set."
        remarks.append(
            Fault(f"{message} Add each to the stated rates, or take it out of the draft.", entry.source, True)
        )
    return DraftFindings((warning(stale),) if stale else (), tuple(remarks))


def draft_keys(inputs: Inputs, draft: EditionEntry | None) -> dict[str, object]:
    """The keys of edition.yaml that the inputs set, beside the order and the changes. A draft keeps its own others."""
    reasons = [{"line": each.line, "en": each.en, "fr": each.fr} for each in inputs.reasons]
    keys = {
        "status": inputs.status,
        "reasons": reasons,
        "sheets": _sheet_keys(inputs.sheets, draft.sheets if draft else None),
    }
    return {key: value for key, value in keys.items() if value}


def _sheet_keys(given: SheetFiling | None, own: SheetFiling | None) -> dict[str, object]:
    """The draft's `own` keys under `sheets`, with those `given` laid over them. Empty if that changes nothing."""
    if given is None:
        return {}
    own = own or SheetFiling(given.source)
    new = replace(
        own,
        issued=given.issued or own.issued,
        fields={**own.fields, **given.fields},
        changed=given.changed or own.changed,
    )
    keys = {"issued": new.issued, "fields": new.fields, "numbers": dict(new.numbers), "changed": list(new.changed)}
    return {} if new == own else {key: value for key, value in keys.items() if value}


def _amount(value: Value | date) -> object:
    return value if isinstance(value, date) or value.amount is None else value.amount


def _listed(points: list[str]) -> str:
    return "; ".join(points[:_MAX_NAMED]) + (f"; and {len(points) - _MAX_NAMED:,} more" if points[_MAX_NAMED:] else "")
