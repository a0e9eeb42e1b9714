"""Sorts the blocks of an edited document into sections: those that it had, where they now stand, and new ones."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from tariff_pub.doctree.text import Text, plain
from tariff_pub.importers.wording.findings import WordEdits
from tariff_pub.importers.wording.matching import Pairs
from tariff_pub.importers.wording.original import PrintedDocument, PrintedSection
from tariff_pub.importers.wording.word_blocks import WordBlock, levelled, quoted, sliced, stripped, words_of

_NUMBER = r"\d{1,3}(?:\.\d{1,3})+\.?|\(?[^\W_]{1,4}\)|(?:\d{1,3}|[A-Za-z]|[IVXL]{1,6})\."


@dataclass(eq=False)
class EditedSection:
    """A section as the edited file has it. `was` is None for a new one, and for the document itself."""

    was: PrintedSection | None = None
    number: str = ""
    title: str = ""
    inner_level: int = 0  # that of the headings of its subsections, in Word
    prose: list[tuple[WordBlock, WordBlock]] = field(
        default_factory=list
    )  # as in the file, and less any run-in heading
    children: list["EditedSection"] = field(default_factory=list)
    is_closed: bool = False  # its table has been passed, and its own text cannot come after that
    is_restored: bool = False  # it is not in the file, and stays as it was

    def walk(self) -> Iterator["EditedSection"]:
        """Its subsections at every depth, in reading order."""
        for child in self.children:
            yield child
            yield from child.walk()


def edited_outline(
    document: PrintedDocument, blocks: list[WordBlock], pairs: Pairs, findings: WordEdits
) -> EditedSection:
    """The document as the root of its sections. `blocks` are all that are not the template's."""
    builder = _Builder(document, pairs, findings)
    for block, following in zip(blocks, (*blocks[1:], None), strict=False):
        builder.take(block, following)
    builder.restore()
    return builder.stack[0]


def after_lead_in(block: WordBlock, length: int) -> WordBlock:
    """The paragraph without its run-in heading."""
    return replace(block, text=stripped(sliced(block.text, length))) if length else block


def _numbered(words: str, was: PrintedSection | None) -> tuple[str, str]:
    """A heading as its number and its title. What is unchanged of it stays as it was typed."""
    words = " ".join(words.split())
    if was and levelled(words) == levelled(was.label):
        return was.section.number, was.section.title
    if was and was.section.number and levelled(f"{words} ").startswith(f"{levelled(was.section.marker)} "):
        return was.section.number, words[len(was.section.marker) :].strip()
    found = re.fullmatch(rf"({_NUMBER})(?: (.*))?", words)
    if not found:
        return "", words
    number, title = found[1], found[2] or ""
    is_same = was and levelled(title) == levelled(was.section.title)
    return number[:-1] if number[:-1].isalnum() and number[
        -1
    ] == "." else number, was.section.title if was and is_same else title


def _bold_opening(text: Text) -> str:
    words = ""
    for run in text:
        if not run.bold and run.text.strip():
            break
        words += run.text
    return words


class _Builder:
    def __init__(self, document: PrintedDocument, pairs: Pairs, findings: WordEdits) -> None:
        self.document, self.pairs, self.findings = document, pairs, findings
        self.standing = set(pairs.values())
        self.stack = [EditedSection(inner_level=(document.title.level if document.title else 1) + 1)]
        self.opened: dict[PrintedSection, EditedSection] = {}

    def owner(self, block: WordBlock | None) -> PrintedSection | None:
        return self.document.owners.get(self.pairs[block]) if block is not None and block in self.pairs else None

    def take(self, block: WordBlock, following: WordBlock | None) -> None:
        was, section, current = self.pairs.get(block), self.owner(block), self.stack[-1]
        if section and section not in self.opened and self.opens(section, block, following):
            self.open(block, section)
        elif (was is None and block.kind == "heading") or (was is None and any(self.lead_in(block, None))):
            self.open(block, None)
        elif section and was in section.rates:
            self.pass_rates(section, block)
        elif current.is_closed or current is self.stack[0]:
            self.push(EditedSection(inner_level=current.inner_level, prose=[(block, block)]), len(self.stack))
        else:
            current.prose.append((block, block))

    def opens(self, section: PrintedSection, block: WordBlock, following: WordBlock | None) -> bool:
        """Its first block opens it. If that is gone the next does, unless it was moved into another section's text."""
        if self.pairs[block] is section.blocks[0]:
            return True
        if section.blocks[0] in self.standing:
            return False
        owner = self.owner(following)
        return self.pairs[block] in section.rates or owner is None or owner is not self.stack[-1].was

    def pass_rates(self, section: PrintedSection, block: WordBlock) -> None:
        if self.stack[-1].was is section:
            self.stack[-1].is_closed = True
        elif block.kind == "table":
            place = self.document.place(self.pairs[block])
            remedy = "It stays under its own section's text. To move it, list its charges in another section."
            self.findings.not_drafted(place, "the table of rates now stands under another heading.", remedy)

    def lead_in(self, block: WordBlock, was: PrintedSection | None) -> tuple[str, str, int]:
        """The number and the term that open a paragraph, and how long they are."""
        words = plain(block.text)
        if was and was.lead_in and levelled(words).startswith(levelled(was.lead_in)):
            return was.section.number, was.section.title, len(was.lead_in)
        if block.kind != "body" or (was and not was.lead_in and not was.heading):
            return "", "", 0
        # Where there was a run-in heading, what is typed over it counts even if it has lost its bold.
        opening = words[:80] if was and was.lead_in and not _bold_opening(block.text) else _bold_opening(block.text)
        if self.document.document.glossary and (term := re.match(r"([^:\n]+):", words[: len(opening) + 1])):
            return *_numbered(term[1], was), term.end()
        if number := re.match(rf"(?:{_NUMBER})(?=\s|$)", opening):
            return _numbered(number[0], None)[0], "", number.end()
        return "", "", 0

    def open(self, block: WordBlock, was: PrintedSection | None) -> None:
        section = EditedSection(was)
        is_heading = block.kind == "heading" and (was is None or self.pairs[block] is was.heading)
        if is_heading:
            section.number, section.title = _numbered(plain(block.text), was)
            if not section.title:
                section.number, section.title = "", plain(block.text)
            self.check_heading(block)
        elif was and self.pairs[block] in was.rates:
            section.is_closed = True
        else:
            section.number, section.title, length = self.lead_in(block, was)
            rest = after_lead_in(block, length)
            self.check_lead_in(block, length)
            section.prose = [(block, rest)] if rest.text or not length else []
        depth = self.depth(was, block.level if is_heading else None, section)
        section.inner_level = self.stack[depth - 1].inner_level + is_heading
        if is_heading and min(section.inner_level - 1, 6) != block.level:
            message = f"the heading {quoted(block.words)} cannot have that level here, and is drafted with the nearest."
            self.findings.note(self.document.place(self.pairs.get(block)), message)
        self.push(section, depth)

    def check_heading(self, block: WordBlock) -> None:
        if any(run.italic or run.script or run.link for run in block.text):
            edit = f"the heading {quoted(words_of(block.text))} has emphasis or a link."
            self.findings.not_drafted(self.document.place(self.pairs.get(block)), edit, "A title is plain words.")

    def check_lead_in(self, block: WordBlock, length: int) -> None:
        """A run-in heading always prints in plain bold, with a space after it."""
        odd = [run for run in sliced(block.text, 0, length) if run.text.strip() and (run.italic or not run.bold)]
        if length and (odd or plain(block.text)[length : length + 1].strip()):
            message = f"{quoted(plain(block.text)[:length])} will print in bold and with a space after it, as before."
            self.findings.note(self.document.place(self.pairs.get(block)), message)

    def depth(self, was: PrintedSection | None, level: int | None, section: EditedSection) -> int:
        """How much of the stack a section stands in. It keeps its parent if the page would look the same."""
        if was and (depth := self.old_parent(was, level)):
            return depth
        if level is not None:
            fitting = [at for at, each in enumerate(self.stack, 1) if each.inner_level <= level]
            deepest = self.stack[fitting[-1] - 1].inner_level if fitting else self.stack[0].inner_level
            return next(at for at, each in enumerate(self.stack, 1) if each.inner_level == deepest)
        # One with no heading follows the last of its like, or else goes under the last heading.
        for at in range(len(self.stack) - 1, 0, -1):
            if self.stack[at].inner_level > self.stack[at - 1].inner_level:
                return at + 1
            if _shape(self.stack[at].number) == _shape(section.number):
                return at
        return max(len(self.stack) - 1, 1)

    def old_parent(self, was: PrintedSection, level: int | None) -> int:
        """The depth under its own parent, or 0. A parent that prints nothing itself is opened along with it."""
        parent = was.parent
        if parent and not parent.blocks and parent not in self.opened:
            depth = self.old_parent(parent, level)
            if depth:
                self.push(EditedSection(parent, inner_level=self.stack[depth - 1].inner_level), depth)
            return depth and depth + 1
        wanted = self.opened.get(parent) if parent else self.stack[0]
        if wanted not in self.stack or wanted is None or level not in (None, min(wanted.inner_level, 6)):
            return 0
        depth = self.stack.index(wanted) + 1
        # With no heading of its own, it now belongs to any heading that it did not follow before.
        above = self.stack[depth] if level is None and depth < len(self.stack) else None
        return 0 if above and above.inner_level > wanted.inner_level and not self.followed(was, above.was) else depth

    def followed(self, was: PrintedSection, other: PrintedSection | None) -> bool:
        sections = self.document.sections
        return other is None or (other.parent is was.parent and sections.index(other) < sections.index(was))

    def push(self, section: EditedSection, depth: int) -> None:
        self.stack[depth - 1].children.append(section)
        self.stack[depth:] = [section]
        if section.was:
            self.opened[section.was] = section

    def restore(self) -> None:
        """Puts back what cannot have been deleted: a section that prints nothing, or one that has charges."""
        for was in self.document.sections:
            if was in self.opened or not self.must_stay(was):
                continue
            parent = self.opened.get(was.parent) if was.parent else self.stack[0]
            if parent is None:
                continue
            section = EditedSection(was, was.section.number, was.section.title, is_restored=True)
            earlier = self.document.sections[: self.document.sections.index(was)]
            after = [at for at, each in enumerate(parent.children, 1) if each.was in earlier]
            parent.children.insert(after[-1] if after else 0, section)
            self.opened[was] = section
            if was.blocks:
                remedy = "It holds rates, which are billed. Remove it and its charges in a copy of the document's file."
                self.findings.not_drafted(self.document.place(was.blocks[0]), "this section is deleted.", remedy)

    def must_stay(self, was: PrintedSection) -> bool:
        inner = (
            self.must_stay(each) and bool(each.blocks or each.children)
            for each in was.children
            if each not in self.opened
        )
        return bool(was.section.charges) or any(inner) or not (was.blocks or was.children)


def _shape(number: str) -> str:
    """What numbers of one series have in common: 9 for any digits, and a for any letters."""
    return re.sub(r"\d+", "9", re.sub(r"[A-Z]+", "A", re.sub(r"[a-z]+", "a", number)))
