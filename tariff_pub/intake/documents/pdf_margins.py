"""Tells the heads and feet of a PDF's sheets from their text: by their repeating, and by the words that they use."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from tariff_pub.intake.documents.passages import PRICE, MarginRole
from tariff_pub.intake.documents.pdf_lines import PageLine

_EDGE_LINES = 8
_EDGE_SHARE = 0.22  # of the page's height
_PAGE_NUMBER = re.compile(r"(?:^|\b[Pp]age )\d{1,4}(?: of \d+)?$|\b[Pp]age \d+ of \d+|^- ?\d{1,4} ?-$")
_SHEET_WORDS = re.compile(
    r"^(?:[\w-]+ ){0,4}(?:Revised|Original|Substitute) (?:Sheet|Page|Leaf)\b"
    r"|^(?:Sheet|Leaf)(?: No\.?|:)? ?[\w.-]{1,10}$"
    r"|^(?:\d+(?:st|nd|rd|th) )?Revision(?:: \d+)?$|^(?:Supersed|Cancell?)(?:ing|es|s|ed by)\b|^(?:Status|Received|By):"
    r"|^(?:Date |Initial )?(?:Issued?|Filed|Effective|Submitted)(?: date)?(?::|$| by\b| on\b"
    r"| in compliance| pursuant| under| with\b| \w+\.? \d| \d)|^Date of issue"
    r"|^(?:Advice|Docket|Decision|Resolution|Case)(?: \w+\.?)? No\b|^/s/"
    r"|^(?:[A-Z]\. ?){3,4}|^(?:PSC|PUC) No\b",
    re.IGNORECASE,
)
_REVISED = re.compile(r"\b(?:Revised|Original) (?:Sheet|Page|Leaf)\b|^(?:[A-Z][\w.]* ){0,5}Sheet No\. ?\S*$")


@dataclass(frozen=True, slots=True)
class PdfPageLines:
    """A page's lines in reading order, and the edges of its paper."""

    lines: list[PageLine]
    left: float = 0
    right: float = 0
    bottom: float = 0
    top: float = 0


class Margins:
    """Knows which lines repeat at the edges of a document's pages. `body_size` is that of its running text."""

    def __init__(self, sheets: Sequence[PdfPageLines], body_size: float) -> None:
        self.body_size, self.pages = body_size, len(sheets)
        self.seen: Counter[tuple[int, str]] = Counter()
        for sheet in sheets:
            edges = (line for role in ("head", "foot") for line in _edge(sheet, role))
            self.seen.update({key for line in edges for key in (*_whole_keys(line), *_opening_keys(line))})

    def roles(self, sheet: PdfPageLines) -> dict[int, MarginRole]:
        """The role of each line that is no part of the text, by the line's `id`."""
        roles: dict[int, MarginRole] = {id(line): "foot" for line in self._run(sheet, "foot")}
        return roles | {id(line): "head" for line in self._run(sheet, "head")}

    def _run(self, sheet: PdfPageLines, role: str) -> list[PageLine]:
        """From the edge inwards, up to the last line that is surely the sheet's own."""
        edge = _edge(sheet, role)
        length = 0
        for index, line in enumerate(edge):
            if PRICE.search(line.text) or index - length > (2 if role == "foot" else 1):
                break
            if _has_sheet_words(line) or (self._repeats(line, sheet) and (index == length or role == "foot")):
                length = index + 1
            elif line.size > self.body_size * 1.25 or len(line.text) > 110:
                break
        # A foot stands clear of the text, whose last line may happen to begin like one.
        while role == "foot" and length and not _PAGE_NUMBER.search(edge[length - 1].text):
            if _gap_above(edge[length - 1], sheet) > 1.45 or self._repeats(edge[length - 1], sheet):
                break
            length -= 1
        return edge[:length]

    def _repeats(self, line: PageLine, sheet: PdfPageLines) -> bool:
        if line.text.endswith(":") or _heads_a_table(line, sheet):
            return False
        if self._count(_whole_keys(line)) >= max(2, 0.3 * self.pages):
            return True
        # Others keep their height and their first words, though the schedule that they name changes.
        marginal = line.size < self.body_size or _stands_apart(line, sheet)
        often = self._count(_opening_keys(line)) >= max(2, self.pages / 2)
        return often and marginal and line.size <= self.body_size

    def _count(self, keys: list[tuple[int, str]]) -> int:
        return max((sum(self.seen[height + step, text] for step in (-1, 0, 1)) for height, text in keys), default=0)


def _edge(sheet: PdfPageLines, role: str) -> list[PageLine]:
    """The lines near the top or the bottom of the paper, outermost first."""
    reach = _EDGE_SHARE * (sheet.top - sheet.bottom)
    downwards = sorted(sheet.lines, key=lambda line: -line.baseline)
    if role == "head":
        return [line for line in downwards[:_EDGE_LINES] if line.baseline > sheet.top - reach]
    return [line for line in downwards[::-1][:_EDGE_LINES] if line.baseline < sheet.bottom + reach]


def _whole_keys(line: PageLine) -> list[tuple[int, str]]:
    return [(round(line.baseline / 24), cell) for cell in line.cells if len(cell) > 7]


def _opening_keys(line: PageLine) -> list[tuple[int, str]]:
    ends = (line.cells[0], line.cells[-1])
    return [(round(line.baseline), "…" + re.sub(r"\d+", "", cell)[:12]) for cell in ends]


def _has_sheet_words(line: PageLine) -> bool:
    if _PAGE_NUMBER.search(line.text):
        return True
    worded = (cell for cell in line.cells if not cell[:1].islower())
    return any(_SHEET_WORDS.search(cell) or _REVISED.search(cell) for cell in worded)


def _heads_a_table(line: PageLine, sheet: PdfPageLines) -> bool:
    below = (each for each in sheet.lines if 0 < line.baseline - each.baseline < 2.2 * line.size)
    return len(line.cells) > 1 and any(PRICE.search(each.text) for each in below)


def _gap_above(line: PageLine, sheet: PdfPageLines) -> float:
    """In font sizes."""
    gaps = (each.baseline - line.baseline for each in sheet.lines if each.baseline > line.baseline)
    return min(gaps, default=sheet.top) / line.size


def _stands_apart(line: PageLine, sheet: PdfPageLines) -> bool:
    """Word sets heads and feet as large as the text: the first or last line, with a gap beside it."""
    others = (each for each in sheet.lines if each is not line)
    outermost = line in (sheet.lines[0], sheet.lines[-1])
    return outermost and all(abs(each.baseline - line.baseline) > 2 * line.size for each in others)
