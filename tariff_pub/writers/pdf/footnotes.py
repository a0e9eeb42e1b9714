"""Keeps each footnote at the foot of the page that refers to it."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tariff_pub.writers.pdf.strips import Placed, Strip

RULE_ROOM = 16  # points between the text and the first note
_LARGEST_SHARE = 0.6  # of a page; the rest of a longer note runs on to the next


class FootnoteArea:
    """The lines of the notes that are due on the page in hand."""

    def __init__(self, page_height: float) -> None:
        self.page_height = page_height
        self.lines: list[Strip] = []

    def room(self, more: Sequence["Strip"] = ()) -> float:
        """The height that the notes take, with `more` lines."""
        if not self.lines and not more:
            return 0
        added = min(sum(each.height for each in more), self.page_height * _LARGEST_SHARE)
        return RULE_ROOM + sum(each.height for each in self.lines) + added

    def close(self, text_ends: float) -> "Placed":
        """Places the lines that fit beneath the text, and keeps the others for the next page."""
        count, used = 0, 0.0
        for line in self.lines:
            if text_ends and text_ends + RULE_ROOM + used + line.height > self.page_height + 0.01:
                break
            if not text_ends and count and used + line.height > self.page_height:
                break
            count, used = count + 1, used + line.height
        placed: Placed = []
        y = self.page_height - used
        for line in self.lines[:count]:
            line.opens_notes = not placed
            placed.append((y, line, False))
            y += line.height
        del self.lines[:count]
        return placed
