"""Gathers a PDF's words into lines, each split into cells at its wide gaps."""

from collections.abc import Iterable
from dataclasses import dataclass

from tariff_pub.intake.documents.passages import Span, superscript, tidy
from tariff_pub.intake.documents.pdf_words import CELL_GAP, Word

# Distances in font sizes.
_WORD_GAP = 0.12
_SAME_LINE = 0.55


@dataclass(frozen=True, slots=True)
class PageLine:
    """One line of a page, or one row of a ruled table, with the size and weight of its type."""

    cells: tuple[str, ...]
    spans: tuple[Span, ...]
    baseline: float  # measured upwards
    size: float
    bold: bool
    opens: bool = False  # it is the first of a box or table that stands beside other text

    @property
    def text(self) -> str:
        """Its cells as one line."""
        return " ".join(self.cells)


def lines_of(words: Iterable[Word]) -> list[PageLine]:
    """The lines that the words make, from the top down."""
    groups: list[list[Word]] = []
    for word in sorted(words, key=lambda word: -word.baseline):
        if groups and groups[-1][0].baseline - word.baseline < _SAME_LINE * max(word.size, groups[-1][0].size):
            groups[-1].append(word)
        else:
            groups.append([word])
    return list(map(_line, groups))


def _line(words: list[Word]) -> PageLine:
    words.sort(key=lambda word: word.left)
    main = max(words, key=lambda word: word.size)
    cells, spans = [""], [(words[0].left, words[0].right)]
    for before, word in zip([words[0], *words], words, strict=False):
        gap = (word.left - before.right) / main.size
        # Accountants set a currency sign apart from its number.
        if gap > CELL_GAP and not (cells[-1].strip() in ("$", "£", "€") and word.text[0] in "0123456789.(-"):
            cells.append("")
            spans.append((word.left, word.right))
        raised = word.size < 0.9 * main.size and word.baseline > main.baseline + 0.15 * main.size
        if gap > _WORD_GAP or (word.spaced and not raised):
            cells[-1] += " "
        cells[-1] += superscript(word.text) if raised else word.text
        spans[-1] = (spans[-1][0], word.right)
    bold = all(word.bold for word in words if any(map(str.isalnum, word.text))) and any(word.bold for word in words)
    return PageLine(tuple(map(tidy, cells)), tuple(spans), main.baseline, round(main.size, 1), bold)
