"""Markdown as tree blocks. HTML in it is text like any other."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, get_args
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode as Node

from tariff_pub.compose.images import read_image
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.text import Run, Text, merged, plain, text
from tariff_pub.errors import Source, TariffError
from tariff_pub.writers.figures import is_figure

Insert = Text | tuple[b.Block, ...]
SLOT = re.compile("\ue000(\\d+)\ue001")
_STYLE = re.compile(r"\{\.(" + "|".join(get_args(b.ParagraphStyle)) + r")\}\s*")
_SCRIPT = re.compile(r"([_^])\{([^{}]*)\}")
_SCRIPTS: dict[str, Literal["sub", "sup"]] = {"_": "sub", "^": "sup"}
_ALIGNS: dict[object, b.Align] = {"text-align:left": "left", "text-align:center": "center", "text-align:right": "right"}


def slot(number: int) -> str:
    """Stands in Markdown for a template's value, which so never meets the parser."""
    return f"\ue000{number}\ue001"


@cache
def markdown_parser() -> MarkdownIt:
    """The one dialect of Markdown that sections and templates are written in."""
    return MarkdownIt("commonmark", {"html": False}).enable("table").disable(["code", "lheading", "reference"])


@lru_cache(maxsize=4096)
def _parsed(markdown: str) -> Node:
    return Node(markdown_parser().parse(markdown))


@dataclass(frozen=True, slots=True)
class Prose:
    """Turns Markdown into blocks of the document tree.

    Images come from `folder`. A `#` heading gets the level after `under`. `values` fill a template's slots.
    """

    folder: Path | None = None
    source: Source | None = None
    under: int = 0
    language: str = "en"
    values: Sequence[Insert] | None = None

    def blocks(self, markdown: str) -> list[b.Block]:
        """The blocks of a passage, each with this `source` for error messages."""
        return [block for node in _parsed(markdown).children for block in self._block(node, "body")]

    def text(self, markdown: str) -> Text:
        """As one run of text, for a note or a cell: each paragraph or item starts a line."""
        lines = [runs for each in b.elements(self.blocks(markdown)) for runs in b.texts(each) if runs]
        return text(*[piece for line in lines for piece in ("\n", line)][1:])

    def _block(self, node: Node, style: b.ParagraphStyle) -> Iterator[b.Block]:
        match node.type:
            case "heading":
                yield b.Heading(self._runs(node), self.under + int(node.tag[1]), source=self.source)
            case "paragraph":
                yield from self._paragraph(node, style)
            case "blockquote":
                yield from (block for child in node.children for block in self._block(child, "quote"))
            case "bullet_list" | "ordered_list":
                items: list[b.ListItem] = []
                # A table or an image in an item cuts the list in two. The None closes the last piece.
                for each in (*self._items(node, 0), None):
                    if isinstance(each, b.ListItem):
                        items.append(each)
                        continue
                    if items:
                        yield b.Listing(tuple(items))
                    if each:
                        yield each
                    items = []
            case "table":
                yield self._table(node)
            case "fence" if node.info.strip() == "formula":
                yield from (self._formula(line) for line in node.content.split("\n") if line.strip())
            case "fence":
                yield b.Paragraph(merged(self._filled(Run(node.content.rstrip()))), "quote", source=self.source)
            case "hr":
                pass  # the house style parts text by headings and space, never by a rule
            case _:
                raise self._unknown(node)

    def _unknown(self, node: Node) -> TariffError:
        return TariffError(
            f"Markdown of the kind '{node.type}' cannot be printed. Write it as plain text.", self.source
        )

    def _paragraph(self, node: Node, style: b.ParagraphStyle) -> Iterator[b.Block]:
        runs: list[Run] = []
        # An image or a template's block cuts the paragraph in two. The None closes the last piece.
        for piece in (*self._inline(node, Run("")), None):
            if isinstance(piece, Run):
                runs.append(piece)
                continue
            words = _trimmed(merged(runs))
            if self.values is not None and (named := _STYLE.match(node.children[0].content)):
                style = named[1]  # type: ignore[assignment]
                if words and words[0].text.startswith(named[0].rstrip()):
                    words = _trimmed(text(replace(words[0], text=words[0].text[len(named[0].rstrip()) :]), words[1:]))
            if words:
                yield b.Paragraph(words, style, source=self.source)
            if piece:
                yield piece
            runs = []

    def _items(self, node: Node, depth: int) -> Iterator[b.ListItem | b.Block]:
        for place, entry in enumerate(node.children):
            number = int(node.attrs.get("start", 1)) + place if node.type == "ordered_list" else None
            continues = False
            for child in entry.children:
                if child.type.endswith("_list"):
                    yield from self._items(child, depth + 1)
                    continue
                for block in self._block(child, "body"):
                    if isinstance(block, b.Paragraph):
                        yield b.ListItem(block.text, depth, number, continues, source=self.source)
                        continues = True
                    else:
                        yield block

    def _table(self, node: Node) -> b.Table:
        lines = [line for group in node.children for line in group.children]
        head, *rows = [b.row(*(self._runs(cell) for cell in line.children)) for line in lines]
        columns: list[b.Align] = []
        for column, cell in enumerate(lines[0].children):
            filled = [words for row in rows if (words := plain(row.cells[column].text)).strip("–—- ")]
            figures = sum(is_figure(words, self.language) for words in filled)
            align = _ALIGNS.get(cell.attrs.get("style"))
            # A column that is mostly figures aligns on the decimal mark, unless its author chose otherwise.
            numeric = 2 * figures > len(filled) and (align == "right" or (align is None and column > 0))
            columns.append("decimal" if numeric else align or "left")
        heads = (head,) if any(cell.text for cell in head.cells) else ()
        return b.Table(tuple(columns), heads, tuple(rows), source=self.source)

    def _formula(self, line: str) -> b.DisplayedFormula:
        pieces = _SCRIPT.split(re.sub(r"\\([^\w\s]|_)", r"\1", line.strip()))
        runs = [Run(pieces[0])]
        for sign, raised, rest in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
            runs += Run(raised, script=_SCRIPTS[sign]), Run(rest)
        return b.DisplayedFormula(merged(filled for run in runs for filled in self._filled(run)), source=self.source)

    def _runs(self, node: Node) -> Text:
        pieces = list(self._inline(node, Run("")))
        if not all(isinstance(piece, Run) for piece in pieces):
            message = "an image or a table cannot stand inside a heading or a cell. Give it a paragraph of its own."
            raise TariffError(message, self.source)
        return merged(piece for piece in pieces if isinstance(piece, Run))

    def _inline(self, node: Node, like: Run) -> Iterator[Run | b.Block]:
        for child in node.children:
            match child.type:
                case "text" | "text_special" | "code_inline":
                    yield from self._placed(like.with_text(child.content))
                case "softbreak" | "hardbreak":
                    yield like.with_text(" " if child.type == "softbreak" else "\n")
                case "strong":
                    yield from self._inline(child, replace(like, bold=True))
                case "em":
                    yield from self._inline(child, replace(like, italic=True))
                case "link":
                    yield from self._inline(child, replace(like, link=self._address(str(child.attrs["href"]))))
                case "image":
                    yield self._image(child)
                case "inline":
                    yield from self._inline(child, like)
                case _:
                    raise self._unknown(child)

    def _placed(self, run: Run) -> Iterator[Run | b.Block]:
        """The run, with a template's values in place of its slots."""
        if self.values is None:
            yield run
            return
        for place, piece in enumerate(SLOT.split(run.text)):
            if place % 2 == 0:  # words and slot numbers alternate
                yield run.with_text(piece)
                continue
            for value in self.values[int(piece)]:
                if isinstance(value, Run):
                    bold, italic = value.bold or run.bold, value.italic or run.italic
                    value = Run(
                        value.text, bold, italic, value.script or run.script, value.link or run.link, value.change
                    )
                yield value

    def _filled(self, run: Run) -> Iterator[Run]:
        """As `_placed`, where only words can stand."""
        for piece in self._placed(run):
            if not isinstance(piece, Run):
                message = "only words can stand in a formula, a fenced block or an address."
                raise TariffError(f"{message} Give this value a paragraph of its own.", self.source)
            yield piece

    def _address(self, address: str) -> str:
        slots = re.sub(r"%EE%80%80(\d+)%EE%80%81", lambda found: slot(int(found[1])), address)
        return plain(tuple(self._filled(Run(slots))))

    def _image(self, node: Node) -> b.Image:
        name, alt = unquote(self._address(str(node.attrs["src"]))), plain(self._runs(node)).strip()
        if self.folder is None:
            raise TariffError(f"the image {name} cannot be placed here. Put it in a section's text.", self.source)
        if not alt:
            remedy = f"Describe it for screen readers: ![A map of the service area]({name})."
            raise TariffError(f"the image {name} has no description. {remedy}", self.source)
        try:
            return b.Image(read_image(self.folder, name), alt, name, source=self.source)
        except TariffError as error:
            raise TariffError(error.at(self.source) if self.source else error.faults) from None


def _trimmed(runs: Text) -> Text:
    """Without spaces or line breaks at either end. `runs` are already merged."""
    if runs and runs[0].text[0] not in " \n" and runs[-1].text[-1] not in " \n":
        return runs
    if runs:
        runs = (runs[0].with_text(runs[0].text.lstrip(" \n")), *runs[1:])
        runs = (*runs[:-1], runs[-1].with_text(runs[-1].text.rstrip(" \n")))
    return merged(runs)
