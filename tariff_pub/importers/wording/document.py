"""Compares one edited document with the one that was written: its sections, its rate tables and the rest."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from tariff_pub.doctree.text import plain
from tariff_pub.importers.wording.findings import WordEdits
from tariff_pub.importers.wording.matching import Pairs, match_blocks
from tariff_pub.importers.wording.original import PrintedDocument
from tariff_pub.importers.wording.outline import edited_outline
from tariff_pub.importers.wording.rate_notes import draft_note
from tariff_pub.importers.wording.rate_rows import RateRows
from tariff_pub.importers.wording.sections import SectionDrafter
from tariff_pub.importers.wording.word_blocks import WordBlock, levelled, quoted, words_of
from tariff_pub.library.write.reworded import WordingKey

_TEMPLATE = "It is made from the document's `riders`, dates or `source`, from the edition or from a template."
_RATES = "Tables are made from charges: edit their `note`, `group` or `show` in a copy of the document's file."
_WHOLE = 5000  # characters: an edit that is only listed is quoted in full, for a person to make it


def is_untouched(old: Sequence[WordBlock], new: Sequence[WordBlock]) -> bool:
    """Whether the two read the same, block for block."""
    return len(old) == len(new) and all(a.reads_as(b) and a.picture == b.picture for a, b in zip(old, new, strict=True))


def compare_document(document: PrintedDocument, blocks: list[WordBlock], drafter: SectionDrafter) -> None:
    """Records every edit to the document among the drafter's findings."""
    findings = drafter.findings
    if is_untouched(document.blocks, blocks):
        pairs = dict(zip(blocks, document.blocks, strict=True))
        list_extras(document.blocks, blocks, _places(document, blocks, pairs), findings)
        return
    has_title = bool(
        document.title and blocks and blocks[0].kind == "heading" and blocks[0].level <= document.title.level
    )
    pairs = match_blocks([each for each in document.blocks if each is not document.title], blocks[has_title:])
    if document.title and has_title:
        pairs[blocks[0]] = document.title
    place = _places(document, blocks, pairs)
    list_extras(document.blocks, blocks, place, findings)
    body = list(_body(document, blocks, pairs, place, drafter))
    outline = edited_outline(document, body, pairs, findings)
    drafter.draft(document, outline, pairs)
    restored = {section.was for section in outline.walk() if section.is_restored}
    standing = set(pairs.values())
    for block in (block for block in document.blocks if block not in standing):
        owner = document.owners.get(block)
        if owner is None or (block in owner.rates and owner not in restored):
            findings.not_drafted(document.place(block), f"{_named(block)} is deleted.", _RATES if owner else _TEMPLATE)


def _body(
    document: PrintedDocument,
    blocks: list[WordBlock],
    pairs: Pairs,
    place: Callable[[WordBlock], str],
    drafter: SectionDrafter,
) -> Iterator[WordBlock]:
    """The blocks that belong in sections. The others are dealt with on the way."""
    findings = drafter.findings
    last = max((at for at, block in enumerate(document.blocks) if block in document.owners), default=0)
    closing, is_closed = set(document.blocks[last + 1 :]), False
    labels = {words_of(row[0]) for table in document.rows for row in table.rows[1:]}
    for block in blocks:
        was = pairs.get(block)
        owner = document.owners.get(was) if was else None
        if was and owner is None:
            is_closed = is_closed or was in closing
            _template_block(document, was, block, findings)
        elif block.kind == "contents" or (was is None and block.kind == "picture"):
            remedy = "A section shows a picture from the book's folder, as ![What it shows](images/name.png)."
            findings.not_drafted(place(block), f"{_named(block)} is added.", remedy if block.picture else _TEMPLATE)
        elif was is None and 2 * sum(words_of(row[0]) in labels for row in block.rows) > len(block.rows) / 2 > 0:
            findings.not_drafted(place(block), f"{_named(block)} repeats or splits a table of rates.", _RATES)
        else:
            if was and was in document.rows:
                RateRows(drafter.original.edition, findings, place(block), was, document.rows[was]).compare(block)
            elif was and owner and was in owner.rates and not was.reads_as(block):
                if not draft_note(document, was, block, drafter):
                    edit = f"{_named(was)} now reads {quoted(block.words, _WHOLE)}."
                    findings.not_drafted(place(block), edit, _RATES)
            elif was and was.picture != block.picture:
                findings.not_drafted(place(block), "the picture is changed.", "Replace its file in the book's folder.")
            if is_closed:
                findings.note(
                    place(block), f"{_named(block)} is drafted before the riders and the source, which end it."
                )
                is_closed = False
            yield block


def _template_block(document: PrintedDocument, was: WordBlock, block: WordBlock, findings: WordEdits) -> None:
    """Of what the template prints, the title and the source are typed as they stand, and so can be drafted."""
    if was.reads_as(block):
        return
    own, words = document.document, " ".join(plain(block.text).split())
    key, typed = ("title", own.title) if was is document.title else ("source", own.origin)
    opening = was.words.removesuffix(levelled(typed))
    if typed and opening != was.words != block.words and block.words.startswith(opening) and words[len(opening) :]:
        findings.reword(WordingKey(own.id, "document", "", key), words[len(opening) :], own.name)
    else:
        remedy = (
            "A document's `code` and `name` are how bills and other documents find it." if key == "title" else _TEMPLATE
        )
        findings.not_drafted(own.name, f"{_named(was)} now reads {quoted(block.words, _WHOLE)}.", remedy)


def list_edits(
    old: Sequence[WordBlock], new: Sequence[WordBlock], place: str, remedy: str, findings: WordEdits
) -> None:
    """Lists every edit to blocks of which none can be drafted."""
    pairs = match_blocks(old, new)
    list_extras(old, new, lambda _: place, findings)
    for block in new:
        was = pairs.get(block)
        if was is None:
            findings.not_drafted(place, f"{_named(block, _WHOLE)} is added.", remedy)
        elif was.picture != block.picture:
            findings.not_drafted(place, "the picture is changed.", remedy)
        elif was.rows and not was.reads_as(block):
            before, after = ([" | ".join(map(words_of, row)) for row in each.rows] for each in (was, block))
            edits = [f"the row {quoted(row)} is gone." for row in before if row not in after]
            edits += [f"the row {quoted(row)} is new." for row in after if row not in before]
            findings.not_drafted(place, " ".join(edits) or "the table's order or emphasis is changed.", remedy)
        elif not was.reads_as(block):
            findings.not_drafted(place, f"{_named(was)} now reads {quoted(block.words, _WHOLE)}.", remedy)
    standing = [pairs[block] for block in new if block in pairs]
    for block in (block for block in old if block not in standing):
        findings.not_drafted(place, f"{_named(block)} is deleted.", remedy)
    if standing != [block for block in old if block in standing]:
        findings.not_drafted(place, "paragraphs are moved.", remedy)


def list_extras(
    old: Sequence[WordBlock], new: Sequence[WordBlock], place: Callable[[WordBlock], str], findings: WordEdits
) -> None:
    """Lists the comments, and whatever has come or gone that a section cannot hold."""
    had = Counter(extra for block in old for extra in block.extras)
    for block in new:
        at = f", at {quoted(block.words, 60)}" if block.text else ""
        for comment in block.comments:
            findings.note(place(block) + at, comment)
        for extra in block.extras:
            had[extra] -= 1
            if had[extra] < 0:
                findings.note(place(block) + at, f"{extra} is not in the draft.")
    for extra in (extra for extra, count in had.items() if count > 0 and new):
        findings.not_drafted(place(new[0]), f"{extra} is deleted or edited.", "Make this edit in the YAML.")


def _places(document: PrintedDocument, blocks: list[WordBlock], pairs: Pairs) -> Callable[[WordBlock], str]:
    """Where each edited block stands. A new one is placed by the block before it, or by its own new heading."""
    places, here = {}, document.document.name
    for block in blocks:
        if block in pairs:
            here = document.place(pairs[block])
        elif block.kind == "heading":
            here = f"{document.document.name}, {block.words[:80]}"
        places[block] = here
    return places.__getitem__


def _named(block: WordBlock, most: int = 160) -> str:
    if block.kind == "picture":
        return "a picture"
    return f"the {'table' if block.rows else 'text'} {quoted(block.words, most)}"
