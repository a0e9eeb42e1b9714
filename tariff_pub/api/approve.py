"""Approves an edition and seals it."""

import re
from dataclasses import replace
from datetime import date

from tariff_pub.api.arguments import EditionName
from tariff_pub.calc.checks import check_billing
from tariff_pub.errors import TariffError, UsageError
from tariff_pub.intake.files import replacing, write_file
from tariff_pub.intake.limits import YAML_BYTES
from tariff_pub.intake.values.text import read_text
from tariff_pub.library.library import Library
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.editions import EDITION_FILE
from tariff_pub.library.seal.seals import differences, read_seal, seal_faults, seal_of, seal_path
from tariff_pub.library.yaml.reader import parse_yaml
from tariff_pub.model.edition import Edition


def approve(library: Library, book: str, edition: EditionName, *, reseal: str | None = None) -> str:
    """Sets the status to approved, writes the seal and returns its digest.

    A sealed edition that has changed is refused, unless `reseal` gives the reason, which the seal then records.
    """
    if reseal is not None and not reseal.strip():
        raise UsageError("--reseal needs the reason for the correction.")
    resolved = library.edition(book, edition)
    _require_sound(library, resolved)
    seal, standing = seal_of(resolved), read_seal(resolved)
    if standing:
        changed = [what for what, _ in differences(resolved, standing)]
        if changed and reseal is None:
            raise TariffError(seal_faults(resolved))
        correction = {"date": str(date.today()), "reason": reseal, "replaces": standing.digest, "changed": changed}
        seal = replace(seal, corrections=(*standing.corrections, correction) if changed else standing.corrections)
    with replacing(seal_path(resolved)) as scratch:
        scratch.write_bytes(seal.as_file())
        if resolved.entry.status != "approved":
            _mark_approved(resolved)
    return seal.digest


def _require_sound(library: Library, edition: Edition) -> None:
    log = FaultLog()
    check_billing(replace(edition.book, customers=()), [edition], log)
    if edition.entry.amends:
        base = library.edition(edition.book.id, edition.entry.amends)
        log.faults += seal_faults(base)
        if base.entry.status != "approved":
            log.add(f"this amends {base.entry.order}, which is not approved. Approve that first.", edition.entry.source)
    log.raise_any()


def _mark_approved(edition: Edition) -> None:
    """Changes the one word, so that the file keeps its comments and layout."""
    path = edition.book.folder / edition.entry.name / EDITION_FILE
    text = read_text(path, YAML_BYTES)
    source = parse_yaml(text, str(path)).source("status")
    *above, rest = text.split("\n", source.line - 1)
    rest = re.sub(rf"(status\W*:\W*?){edition.entry.status}", r"\1approved", rest, count=1)
    text = "\n".join([*above, rest])
    if parse_yaml(text, str(path)).data["status"] != "approved":
        raise TariffError("the status is written in a way that cannot be changed. Write `status: approved`.", source)
    write_file(path, text.encode())
