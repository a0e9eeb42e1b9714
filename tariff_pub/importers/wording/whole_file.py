"""Cuts an edited file into its documents, and lists the edits to what stands around them."""

import re
from collections import Counter

from tariff_pub.importers.wording.document import list_edits, list_extras
from tariff_pub.importers.wording.findings import WordEdits
from tariff_pub.importers.wording.matching import match_blocks
from tariff_pub.importers.wording.original import Original, PrintedDocument
from tariff_pub.importers.wording.word_blocks import WordBlock, levelled, quoted
from tariff_pub.importers.wording.word_file import WordFile

_FRONT = "These pages are made from book.yaml, edition.yaml and the templates."
_RUNNING = "Heads and feet are made from the titles, the edition and the house style."


def cut_into_documents(
    original: Original, file: WordFile, findings: WordEdits
) -> dict[PrintedDocument, list[WordBlock]]:
    """The blocks of each document that the file still has."""
    if not original.front and len(original.documents) == 1:
        found = {original.documents[0]: file.blocks}
    else:
        found = _Cutter(original, file, findings).cut()
    _running_text(original, file, found, findings)
    return found


class _Cutter:
    def __init__(self, original: Original, file: WordFile, findings: WordEdits) -> None:
        self.original, self.file, self.findings = original, file, findings
        self.titles = {each.title: each for each in original.documents if each.title}
        self.level = max((title.level for title in self.titles), default=1)

    def cut(self) -> dict[PrintedDocument, list[WordBlock]]:
        original, findings = self.original, self.findings
        old = [each for each in original.file.blocks if self.is_major(each)]
        pairs = match_blocks(old, [each for each in self.file.blocks if self.is_major(each)])
        front: list[WordBlock] = []
        divisions: list[WordBlock] = []
        added: list[list[WordBlock]] = []
        found: dict[PrintedDocument, list[WordBlock]] = {}
        current = front
        for block in self.file.blocks:
            was = pairs.get(block)
            if was in self.titles:
                current = found[self.titles[was]] = []
            elif was in original.divisions:
                current = divisions
            elif was is None and found and self.is_major(block) and (block.opens_part or current is divisions):
                added.append(current := [])
            current.append(block)
        self.contents([each for each in front if each.kind == "contents"])
        list_edits(original.front, [each for each in front if each.kind != "contents"], "Front pages", _FRONT, findings)
        list_edits(original.divisions, divisions, "Parts of the book", "They are the `parts` of book.yaml.", findings)
        for blocks in added:
            edit = f"this document is added, with {len(blocks) - 1} paragraphs or tables."
            findings.not_drafted(quoted(blocks[0].words), edit, "Draft it with `tariff-pub import text`.")
            list_extras((), blocks, lambda _, title=blocks[0].words: quoted(title), findings)  # type: ignore[misc]
        for document in (each for each in original.documents if each not in found):
            self.missing(document)
        if list(found) != [each for each in original.documents if each in found]:
            findings.not_drafted("Handbook", "documents are moved.", "Give them a `part` and a `position`.")
        return found

    def is_major(self, block: WordBlock) -> bool:
        return block.kind == "heading" and block.level <= self.level

    def missing(self, document: PrintedDocument) -> None:
        """Without its title, what is left of a document would be taken for the end of the one before."""
        had, has = (Counter(each.words for each in file.blocks) for file in (self.original.file, self.file))
        own = Counter(each.words for each in document.blocks)
        name = document.document.name
        if 2 * sum(has[words] > had[words] - count for words, count in own.items()) > len(own) - 1 > 0:
            remedy = f"Put it back, in the style Heading {self.level}."
            self.findings.refuse(name, f"its title, {quoted(document.document.heading)}, cannot be found. {remedy}")
        else:
            remedy = f"To end it, add `withdraws: [{document.document.id}]` to the draft."
            self.findings.not_drafted(name, "this document is not in the file.", remedy)

    def contents(self, entries: list[WordBlock]) -> None:
        """Word remakes the contents, so an entry may name a heading as it was or as it is."""
        headings = {
            each.words for file in (self.original.file, self.file) for each in file.blocks if each.kind == "heading"
        }
        list_extras((), entries, lambda _: "Contents", self.findings)
        for entry in entries:
            if not {entry.words, re.sub(r" ?\d+$", "", entry.words)} & headings:
                remedy = "The contents follow the titles: edit the title itself."
                self.findings.not_drafted("Contents", f"an entry now reads {quoted(entry.words)}.", remedy)
        if entries and len(entries) < len(self.titles):
            self.findings.not_drafted("Contents", "entries are deleted.", "The contents follow the titles.")


def _running_text(
    original: Original, file: WordFile, found: dict[PrintedDocument, list[WordBlock]], findings: WordEdits
) -> None:
    style = original.templates.style
    labels = sorted(
        (style.page_label, style.handbook_page_label, style.draft_watermark, style.proposed_watermark), key=len
    )
    # Page numbers are not read, and a program other than Word drops the words around some of them.
    unread = [re.sub(r"\s|\{pages?\}", "", label) for label in reversed(labels)]

    def key(words: str) -> str:
        return re.sub("|".join(map(re.escape, filter(None, unread))), "", levelled(words).replace(" ", ""))

    had, has = ({key(each.words): each for each in reversed(side.running)} for side in (original.file, file))
    places = {block: document.document.name for document, blocks in found.items() for block in blocks}
    edits = [each for words, each in reversed(has.items()) if words and words not in had]
    for each in edits:
        place = places.get(each.beside, "Front pages") if each.beside else "Front pages"
        findings.not_drafted(place, f"the {each.kind} now reads {quoted(each.words, 1000)}.", _RUNNING)
    if not edits and len(found) == len(original.documents):
        for each in (each for words, each in had.items() if words and words not in has):
            findings.not_drafted("Heads and feet", f"the {each.kind} {quoted(each.words)} is deleted.", _RUNNING)
