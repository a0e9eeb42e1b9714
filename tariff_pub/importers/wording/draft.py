"""Drafts the edits in a Word file: reads it, compares it with what was written, and writes what differs."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from tariff_pub.errors import Fault, TariffError
from tariff_pub.importers.wording.document import compare_document, is_untouched
from tariff_pub.importers.wording.findings import WordEdits
from tariff_pub.importers.wording.merging import list_reach, settle
from tariff_pub.importers.wording.origin import file_origin
from tariff_pub.importers.wording.original import original_of
from tariff_pub.importers.wording.sections import SectionDrafter
from tariff_pub.importers.wording.typed_text import MetReferences
from tariff_pub.importers.wording.whole_file import cut_into_documents
from tariff_pub.importers.wording.word_blocks import levelled, quoted
from tariff_pub.importers.wording.word_file import read_word_file
from tariff_pub.intake.documents.word_package import word_package
from tariff_pub.library.library import Library
from tariff_pub.library.write.draft import Draft, DraftPlace, Wanted, held
from tariff_pub.library.write.reworded import Rewording, typed_documents


def draft_wording(path: Path, library: Library, place: DraftPlace, rates: Wanted, *, replace_formulas: bool) -> Draft:
    """Writes the draft, with the `rates` of a rate sheet too. Its warnings list what is left for a person."""
    findings = read_edits(path, library, place)
    for name, (value, where) in findings.figures.items():
        # A rate sheet lists every rate, so only one that it changes can disagree.
        if name in rates and rates[name] not in (value, held(place.current, name)):
            findings.refuse(where, f"{name} is {value} here and {rates[name]} in the rate sheet. Make them agree.")
    _raise_faults(findings)
    rewording = Rewording(library, place, {at: asked.value for at, asked in findings.wording.items()})
    draft = rewording.write({**rates, **findings.values}, replace_formulas=replace_formulas)
    notes = [*findings.notes, *_typed_over(findings, library, place)]
    return replace(draft, warnings=(*draft.warnings, *dict.fromkeys(notes)))


def _raise_faults(findings: WordEdits) -> None:
    if findings.faults:
        raise TariffError([*dict.fromkeys(findings.faults), Fault("Nothing was written.")])


def read_edits(path: Path, library: Library, place: DraftPlace) -> WordEdits:
    """What the file asks of the draft at `place`. Its faults are raised together."""
    findings, current = WordEdits(str(path)), place.current
    with word_package(path) as package:
        file = read_word_file(package)
    origin = file_origin(library, current.book, file, findings)
    original = original_of(library, origin)
    drafter = SectionDrafter(original, MetReferences(origin.edition, original.typed), findings)
    for document, blocks in cut_into_documents(original, file, findings).items():
        if document.document.id in origin.outdated and not is_untouched(document.blocks, blocks):
            message = (
                f"it has changed in {origin.edition} since this file was written, so edits cannot be told from that."
            )
            findings.refuse(document.document.name, f"{message} Write the file again, and make the edits there.")
        else:
            compare_document(document, blocks, drafter)
    typed = typed_documents(library, current)
    settle(findings, original, current, typed)
    _raise_faults(findings)
    list_reach(findings, current, typed)
    if origin.edition.entry not in (current.entry, place.base and place.base.entry):
        message = f"{path} was written from {origin.edition}, not from {current}."
        findings.notes.insert(
            0, f"{message} Only its edits are drafted, and none of them conflicts with what changed between."
        )
    return findings


def _typed_over(findings: WordEdits, library: Library, place: DraftPlace) -> Iterator[str]:
    """Lists each figure typed over in prose, unless the draft now prints just what was typed."""
    if not findings.typed_over:
        return
    book, library = place.current.book.id, Library(library.root)
    references = MetReferences(library.quiet_edition(book, library.entry(book, place.order)), {})
    for each in findings.typed_over:
        now = each.printed
        with suppress(TariffError, KeyError):  # the draft is of another edition, which may lack it
            now = references.reference(each.source, each.home, each.reader).printed
        if levelled(now) != levelled(each.typed):
            yield (
                f"{each.place}: {quoted(each.printed)} is typed over with {quoted(each.typed)}. Not drafted."
                f" It is the reference {each.source} of {each.home}, which stays and prints {quoted(now)}."
                " To change the figure, type it in its table or set it under `changes`."
            )
