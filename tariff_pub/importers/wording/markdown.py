"""Writes edited blocks as Markdown, in which whatever a person typed stays text."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from tariff_pub.doctree.text import Run, Text, merged
from tariff_pub.importers.wording.typed_text import MetReferences
from tariff_pub.importers.wording.word_blocks import BULLET, WordBlock

_WIDTH = 108
# Signs that Markdown or a reference would take for its own. A lone & or ! is left, as people would type it.
_SPECIAL = re.compile(r"[\\`*_\[\]<|]|&(?=#|\w+;|$)|\{(?=[{%]|$)|(?<=\{)[{%]|(?<=\])\(|!$")
_OPENS_BLOCK = re.compile(r"^(\d+(?=[.)](?:\s|$))|(?=[-+=#>~]))")
_SCRIPT_SIGNS = {"sub": "_", "sup": "^"}


@dataclass(frozen=True, slots=True)
class MarkdownWriter:
    """Writes for the document `home`.

    Emphasis within a word or beside a sign can need the `careful` spelling, which is harder to read.
    """

    references: MetReferences
    home: str
    careful: bool = False

    def blocks(self, blocks: Sequence[WordBlock], rule: str = "") -> str:
        """Paragraphs, lists and tables. `rule` is the line under a table's head, if its author typed one."""
        pieces = []
        for kind, group in groupby(blocks, lambda block: block.kind):
            if kind == "item":
                pieces.append("\n".join(self._list(list(group))))
            else:
                pieces += [self._block(block, rule) for block in group]
        return "\n\n".join(pieces)

    def _block(self, block: WordBlock, rule: str) -> str:
        if block.kind == "table":
            return self._table(block, rule)
        if block.kind == "picture":
            return block.picture
        if block.kind == "formula":
            return f"```formula\n{''.join(map(self._formula, block.text))}\n```"
        if block.kind == "heading":
            return f"{'#' * block.level} " + self.inline(block.text, " ").replace("#", "\\#").replace("&\\#", "&#")
        return textwrap.indent(self.inline(block.text), "> " if block.kind == "quote" else "")

    def _list(self, items: list[WordBlock]) -> Iterator[str]:
        indents: list[int] = []  # where the words of each open item start
        counts: dict[int, tuple[int, str]] = {}  # by depth, the last number and the sign after it
        for item in items:
            depth = min(item.level, len(indents) - (0 if item.marker else 1))
            if depth < 0:
                yield from ("", self.inline(item.text), "")
                continue
            if not item.marker:
                del indents[depth + 1 :]
                yield from ("", textwrap.indent(self.inline(item.text), " " * indents[depth]))
                continue
            counts = {level: count for level, count in counts.items() if level <= depth}
            marker = "-"
            if item.marker != BULLET:
                number, (last, sign) = int(item.marker[:-1]), counts.get(depth, (-2, ")"))
                if number != last + 1:  # only a change of sign starts a list afresh, and only after a blank line
                    sign = "." if sign == ")" else ")"
                    yield from [""] if number != 1 and indents else []
                marker, counts[depth] = f"{number}{sign}", (number, sign)
            else:
                counts.pop(depth, None)
            start = indents[depth - 1] if depth else 0
            indents[depth:] = [start + len(marker) + 1]
            yield f"{' ' * start}{marker} " + textwrap.indent(self.inline(item.text), " " * indents[-1]).lstrip(" ")

    def _table(self, table: WordBlock, rule: str) -> str:
        width = max(map(len, table.rows))
        rows = [[self.inline(cell, "&#10;") for cell in row] + [""] * (width - len(row)) for row in table.rows]
        head, *lines = (
            f"| {' | '.join(row)} |" for row in ([[""] * width] if table.style == "headless" else []) + rows
        )
        fits = len(rule.strip().strip("|").split("|")) == width and rule
        return "\n".join((head, rule.strip() if fits else "|" + "---|" * width, *lines))

    def _formula(self, run: Run) -> str:
        reference = self.references.carried(run)[0]
        words = re.sub(r"\\|\{(?=[{%]|$)|(?<=\{)[{%]", r"\\\g<0>", run.text.replace("\n", " "))
        words = self.references.source_in(reference, self.home) if reference else words
        return f"{_SCRIPT_SIGNS[run.script]}{{{words}}}" if run.script else words

    def inline(self, text: Text, line_break: str = "\\\n") -> str:
        """Words with their emphasis, links and references."""
        pieces = []
        for link, group in groupby(_spaces_outside(text), lambda run: self.references.carried(run)[1]):
            words = self._emphasis(list(group), "bold")
            address = link and re.sub(r"[\s()<>{}|\\]", lambda found: f"%{ord(found[0]) & 255:02X}", link)
            pieces.append(f"[{words}]({address})" if link else words)
        lines = re.split(r" *\n[ \n]*", "".join(pieces))
        return line_break.join(_OPENS_BLOCK.sub(r"\1\\", line) if line_break == "\\\n" else line for line in lines)

    def _emphasis(self, runs: list[Run], style: str) -> str:
        pieces = []
        for on, group in groupby(runs, lambda run: getattr(run, style)):
            inner = list(group)
            words = self._emphasis(inner, "italic") if style == "bold" else "".join(map(self._words, inner))
            sign = "**" if style == "bold" else "_" if self.careful else "*"
            core = words.strip()
            if on and core:
                words = words.replace(core, f"{sign}{core}{sign}", 1)
            elif self.careful and len(inner) < len(runs):
                # A sign counts as emphasis beside punctuation, which the code for a letter is made of.
                words = re.sub(r"^[^\s!-/:-@\[-`{-~]|[^\s!-/:-@\[-`{-~]$", lambda found: f"&#{ord(found[0])};", words)
            pieces.append(words)
        return "".join(pieces)

    def _words(self, run: Run) -> str:
        if reference := self.references.carried(run)[0]:
            return self.references.source_in(reference, self.home)
        escaped = _SPECIAL.sub(r"\\\g<0>", re.sub(r"[ \t]+", " ", run.text))
        return escaped.removesuffix("\\{") + "&#123;" if run.text.endswith("{") else escaped


def _spaces_outside(text: Text) -> Text:
    """With a line break freed of emphasis, which Markdown cannot end beside one."""
    return merged(
        Run(piece) if piece == "\n" else run.with_text(piece) for run in text for piece in re.split("(\n)", run.text)
    )


def wrapped(markdown: str) -> str:
    """With long lines folded before a word, for a text of several lines that people will go on to read as YAML."""
    lines = []
    for line in markdown.split("\n"):
        opening = re.match(r" *(?:[-+*] |\d+[.)] )?", line)
        indent = " " * len(opening[0] if opening else "")
        while len(line) > _WIDTH and not line.startswith(("|", "#", ">", "!")) and "```" not in markdown:
            masked = re.sub(r"\{\{.*?\}\}", lambda found: "x" * len(found[0]), line)
            cuts = [found.start() for found in re.finditer(r"(?<=[^\s\\]) (?=[^\W\d_])", masked[:_WIDTH])]
            if not cuts or cuts[-1] <= len(indent):
                break
            lines.append(line[: cuts[-1]])
            line = indent + line[cuts[-1] + 1 :]
        lines.append(line)
    return "\n".join(lines)
