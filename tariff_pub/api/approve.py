"""Approves an edition and seals it."""

import warnings
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from dataclasses import replace
from datetime import date

from tariff_pub.api.arguments import EditionName, remark
from tariff_pub.api.checking.drafts import draft_findings
from tariff_pub.calc.checks import check_charges
from tariff_pub.errors import Fault, SealWarning, Source, TariffError
from tariff_pub.intake.files import replacing
from tariff_pub.library.files import EDITION_FILE, SHEETS_FILE
from tariff_pub.library.library import Library
from tariff_pub.library.log import FaultLog
from tariff_pub.library.open_book import OpenBook
from tariff_pub.library.seal.compare import differences, seal_faults, seal_of
from tariff_pub.library.seal.record import Seal
from tariff_pub.library.seal.sheet_record import record_digest, record_file
from tariff_pub.library.write.in_place import edited, with_scalar
from tariff_pub.model.book import EditionEntry
from tariff_pub.model.calendar import lineage
from tariff_pub.model.edition import Edition
from tariff_pub.model.sheets import SheetRecord


def approve(
    library: Library,
    book: str,
    edition: EditionName,
    *,
    reseal: str | None = None,
    by: str | None = None,
    upgrade: bool = False,
    as_drafted: bool = False,
) -> str:
    """Sets the status to approved, writes the seal and returns its digest. The seal records `by`, the approver.

    A sealed edition that has changed is refused, unless `reseal` gives the reason, which the seal then records.
    A seal in an earlier format stays as it is, unless `upgrade`, `by` or `reseal` is given.
    A draft that no longer agrees with its adjustment's inputs is refused, unless `as_drafted`.
    In a book that is kept in sheets, they are recorded too, and the seal covers the record.
    """
    reason, by = remark(reseal, "--reseal needs the reason for the correction"), remark(by, "--by needs a name")
    library = Library(library.root)  # what is sealed must be what the files hold now
    entry, opened = library.entry(book, edition), library.open_book(book)
    resolved = _sound_edition(opened, entry)
    _hold_against_inputs(opened, entry, as_drafted)
    standing = opened.seal(entry)
    changed = [each.words for each in differences(resolved, standing)] if standing else []
    if standing and changed and reason is None:
        raise TariffError(seal_faults(resolved, standing))

    files = {}
    if record := _sheets_to_record(library, resolved, bool(changed) or not standing, reason is not None):
        files[opened.files.folder / entry.name / SHEETS_FILE] = record_file(record)
        was_recorded, resolved = resolved.sheets_digest, replace(resolved, sheets_digest=record_digest(record))
        changed += ["its sheets were corrected"] if was_recorded not in ("", resolved.sheets_digest) else []
    upgrading = standing and standing.format == 1 and (upgrade or reason)
    if standing and not (changed or record or by or upgrading or opened.backdated_taxes(entry)):
        seal = standing
    else:
        seal = _with_history(opened, resolved, standing, changed, reason, by)
        files[opened.seal_path(entry)] = seal.as_file()
    files[opened.register.path] = opened.register.as_file([*_standing_seals(opened), (entry, seal.digest)])
    if entry.status != "approved":
        path = opened.files.folder / entry.name / EDITION_FILE
        text = with_scalar(opened.files.text(path), str(path), "status", "approved")
        files[path] = edited(opened.files.content(path), text, str(path))
    # All are written under other names first. They take their places in reverse, the likeliest to be held open first.
    with ExitStack() as stack:
        for path, content in files.items():
            stack.enter_context(replacing(path)).write_bytes(content)
    return seal.digest


def _sheets_to_record(library: Library, edition: Edition, edited: bool, resealing: bool) -> SheetRecord | None:
    if not (edition.book.sheets or edition.sheets_digest):
        return None
    from tariff_pub.compose.sheets.book_sheets import book_sheets
    from tariff_pub.compose.sheets.recording import lines_left_off, record_to_seal
    from tariff_pub.compose.templates import Templates

    sheets = book_sheets(library, edition.book.id, Templates(library.root))
    entry = edition.entry
    record = record_to_seal(sheets, entry, edited, resealing)
    issues_sheets = record and any(each.order == entry.order for each in record.sheets)
    if issues_sheets and (said := lines_left_off(sheets.book, entry, sheets.scheme)):
        remedy = 'To print them, give each under `sheets` here, and approve again with --reseal "REASON".'
        warnings.warn(f"{entry.source}: {said} {remedy}", SealWarning, stacklevel=3)
    return record


def _sound_edition(opened: OpenBook, entry: EditionEntry) -> Edition:
    """The edition, provided that it can be billed and that all which it inherits is as it was approved."""
    edition, found = opened.resolved(entry)
    found.raise_any()
    assert edition is not None
    log = FaultLog()
    check_charges(edition, log)
    log.faults += opened.register.damage
    inherited = list(lineage(opened.book, entry))[1:]
    if inherited and inherited[0].status != "approved":
        log.add(f"this amends {inherited[0].order}, which is not approved. Approve that first.", entry.source)
    for step in inherited:
        log.faults += opened.seal_faults(step)
        if opened.register.lost_its_seal(step):
            log.add(f"this builds on {step.order}, whose seal has been deleted. Restore that first.", entry.source)
    log.raise_any()
    return edition


def _hold_against_inputs(opened: OpenBook, entry: EditionEntry, as_drafted: bool) -> None:
    stale, remarks = draft_findings(opened, entry)
    if stale and not as_drafted:
        remedy = "If the order approved the draft as it stands, add --as-drafted."
        raise TariffError(Fault(f"{each.message} {remedy}", each.source) for each in stale)
    for each in remarks:
        warnings.warn(f"{each.source}: {each.message}", SealWarning, stacklevel=3)


def _with_history(
    opened: OpenBook, edition: Edition, standing: Seal | None, changed: list[str], reason: str | None, by: str | None
) -> Seal:
    """A new seal that keeps the history of the one that it replaces, and adds this approval or correction."""
    entry = edition.entry
    seal = seal_of(replace(edition, entry=replace(entry, status="approved")))
    approvals, corrections = (standing.approvals, standing.corrections) if standing else ((), ())
    replaces = standing.digest if standing else None
    if opened.register.lost_its_seal(entry):
        replaces = opened.register.orders[entry.order].digest
        if replaces not in (seal.digest, seal_of(edition, seal_format=1).digest):
            changed = ["the earlier seal was deleted, and the edition differs from it"]
            if reason is None:
                message = f"{entry.order} has changed since it was sealed, and its seal has been deleted."
                remedy = 'Restore the seal to see what changed, or add --reseal "REASON".'
                raise TariffError(f"{message} {remedy}", Source(str(opened.seal_path(entry))))
    stamp = {"date": str(date.today()), **({"by": by} if by else {})}
    if changed:
        corrections += ({**stamp, "reason": reason, "replaces": replaces, "changed": changed},)
    elif standing and (standing.format != seal.format or (edition.sheets_digest and standing.digest != seal.digest)):
        approvals += ({**stamp, "upgrades": replaces},)
    else:
        approvals += (stamp,)
    return replace(seal, approvals=approvals, corrections=corrections)


def _standing_seals(opened: OpenBook) -> Iterator[tuple[EditionEntry, str]]:
    """The digest of each intact seal that the register lacks, as in a book that was sealed before it had one."""
    for entry in opened.book.editions:
        with suppress(TariffError):
            if entry.order not in opened.register.orders and (seal := opened.seal(entry)):
                yield entry, seal.digest
