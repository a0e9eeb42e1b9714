"""Turns the edited paragraphs of one section into its Markdown, keeping as typed whatever was not touched."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from tariff_pub.doctree.text import Run, Text, merged, plain
from tariff_pub.importers.wording.findings import TypedOver, WordEdits
from tariff_pub.importers.wording.markdown import MarkdownWriter, wrapped
from tariff_pub.importers.wording.references import carry_references
from tariff_pub.importers.wording.typed_text import MetReferences, TypedBlock
from tariff_pub.importers.wording.word_blocks import WordBlock, quoted

_RULE = re.compile(r"^ *\|? *:?-+:? *(\| *:?-+:? *)*\|? *$", re.MULTILINE)
_RAISED = {
    "sup": str.maketrans("0123456789+-()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾"),
    "sub": str.maketrans("0123456789+-()", "₀₁₂₃₄₅₆₇₈₉₊₋₍₎"),
}


@dataclass(slots=True)
class EditedBlock:
    """A block as the file now has it, and as it was typed if it is not new.

    `nearby` are typed blocks that it may have taken words from: one that was joined to it, or that it is a copy of.
    """

    now: WordBlock
    typed: WordBlock | None = None
    unchanged: bool = False
    nearby: list[WordBlock] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class ProseWriter:
    """Writes texts for the document `home`, as edited at `place` in the document `reader`."""

    references: MetReferences
    findings: WordEdits
    home: str
    reader: str
    place: str

    def markdown(self, edited: Sequence[EditedBlock], typed: Sequence[TypedBlock]) -> str:
        """The new text. `typed` is the old one, whose blocks are kept letter for letter where they are unchanged."""
        blocks = [
            block
            for unchanged, group in groupby(edited, lambda each: each.unchanged)
            for block in ([each.typed or each.now for each in group] if unchanged else self._carried(list(group)))
        ]
        rule = next((found[0] for each in typed if (found := _RULE.search(each.markdown)) and "|" in found[0]), "")
        attempts = [(typed, False), (typed, True), ((), False), ((), True)]
        texts = (self._written(blocks, kept, careful, rule) for kept, careful in attempts)
        # Markdown has many corners, so a text is taken only once it is seen to print as it should.
        if (sound := next((text for text in texts if self._prints(text, blocks)), None)) is not None:
            return sound
        text = self._written(blocks, typed, False, rule)
        printed = self.references.filled(text, self.home, self.reader)
        odd = next((a for a, b in zip(blocks, printed, strict=False) if not self._same(a, b)), blocks[-1])
        remedy = "The words are drafted. Check how they print."
        self.findings.note(self.place, f"a section cannot keep the layout or emphasis of {quoted(odd.words)}. {remedy}")
        return text

    def _carried(self, hunk: list[EditedBlock]) -> Iterator[WordBlock]:
        sources = dict.fromkeys(block for each in hunk for block in (each.typed, *each.nearby) if block)
        now = [self._holdable(text, each.now) for each in hunk for text in each.now.texts]
        carried = carry_references([text for each in sources for text in each.texts], now, self.references, self.reader)
        for reference, words in carried.typed_over:
            over = TypedOver(self.place, reference.home, self.reader, reference.source, reference.printed, words)
            self.findings.typed_over.append(over)
        for reference in carried.lost:
            message = f"the reference {reference.source}, which printed {quoted(reference.printed)}, is edited away."
            self.findings.note(self.place, f"{message} What stands in its place is drafted as plain words. Check it.")
        for reference in carried.restyled:
            message = f"part of {quoted(reference.printed)} has its own emphasis."
            self.findings.note(self.place, f"{message} It is a reference, and is drafted in the style of its start.")
        for was, words in carried.figures:
            message = f"the figure {was} in the text is now {words}."
            self.findings.note(self.place, f"{message} It is drafted as words, and changes no bill. Check it.")
        texts = iter(carried.texts)
        for each in hunk:
            block = replace(each.now, text=next(texts), picture=each.typed.picture if each.typed else "")
            block.rows = tuple(tuple(next(texts) for _ in row) for row in each.now.rows)
            if each.typed and block.kind in ("heading", "table"):
                block.level, block.style = each.typed.level, each.typed.style
            yield block

    def _holdable(self, text: Text, block: WordBlock) -> Text:
        """Outside a formula, only digits can be raised or lowered, as signs of their own."""
        if block.kind == "formula":
            return merged(Run(run.text, script=run.script) for run in text)
        runs = []
        for run in text:
            if run.script and re.search(r"[^\s0-9+()-]", run.text):
                self.findings.note(self.place, f"{quoted(run.text)} is raised or lowered, and is drafted on the line.")
            elif run.script:
                run = run.with_text(run.text.translate(_RAISED[run.script]))
            runs.append(replace(run, script=None))
        return merged(runs)

    def _written(self, blocks: list[WordBlock], typed: Sequence[TypedBlock], careful: bool, rule: str) -> str:
        writer = MarkdownWriter(self.references, self.home, careful)
        starts = {each.blocks[0]: each for each in typed if each.blocks}
        pieces: list[str | WordBlock] = []
        at = 0
        while at < len(blocks):
            kept = starts.get(blocks[at])
            end = at + len(kept.blocks) if kept else at
            # A list that gains an item at either end is written afresh, as one list.
            grows = any(
                each.kind == "item" == blocks[at].kind for each in (*blocks[at - 1 : at], *blocks[end : end + 1])
            )
            if kept and blocks[at:end] == kept.blocks and not grows:
                pieces.append(kept.markdown)
                at = end
            else:
                pieces.append(blocks[at])
                at += 1
        is_one_line = len(blocks) == 1 and "\n" not in plain(blocks[0].text)
        texts: list[str] = []
        for is_kept, group in groupby(pieces, lambda piece: isinstance(piece, str)):
            members = list(group)
            fresh = writer.blocks([each for each in members if isinstance(each, WordBlock)], rule)
            texts += map(str, members) if is_kept else [fresh if is_one_line else wrapped(fresh)]
        return "\n\n".join(texts).strip()

    def _prints(self, markdown: str, blocks: list[WordBlock]) -> bool:
        printed = self.references.filled(markdown, self.home, self.reader)
        return len(printed) == len(blocks) and all(map(self._same, blocks, printed))

    def _same(self, wanted: WordBlock, printed: WordBlock) -> bool:
        def shown(text: Text) -> Text:
            return tuple(replace(run, link=self.references.carried(run)[1]) for run in text)

        rows = tuple(tuple(map(shown, row)) for row in wanted.rows)
        return replace(wanted, text=shown(wanted.text), rows=rows).reads_as(printed)
