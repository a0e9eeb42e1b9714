"""Where links lead, and what the contents list."""

import re
from dataclasses import replace
from itertools import takewhile

from tariff_pub.doctree.blocks import Heading, elements
from tariff_pub.doctree.publication import Publication

_WEB = re.compile(r"(https?://|mailto:|tel:)\S+", re.IGNORECASE)

LinkTarget = tuple[int, str]  # the number of a part, and an anchor in it or "" for its start


def is_web(link: str) -> bool:
    """Whether a link leads out of the document: to a web page, an e-mail address or a telephone."""
    return _WEB.fullmatch(link) is not None


def with_anchors(publication: Publication) -> Publication:
    """Gives each heading an anchor, for the contents and bookmarks to point at."""
    parts = []
    for part in publication.parts:
        blocks = [
            replace(block, anchor=f"_{place}") if isinstance(block, Heading) and not block.anchor else block
            for place, block in enumerate(part.blocks)
        ]
        parts.append(replace(part, blocks=tuple(blocks)))
    return replace(publication, parts=tuple(parts))


class Targets:
    """Resolves the links within one publication."""

    def __init__(self, publication: Publication) -> None:
        self._parts = publication.parts
        self._keys = {(part.filed, part.key): number for number, part in enumerate(self._parts) if part.key}
        self._items = {part.filed.key: number for number, part in reversed([*enumerate(self._parts)]) if part.filed}
        self._anchors: dict[int, set[str]] = {}

    def find(self, link: str, here: int) -> LinkTarget | None:
        """Where a link leads. A bare anchor is looked for in the part `here` first.

        None for a web address, and for a place that this publication does not hold.
        """
        key, _, anchor = link.partition("#")
        if key:
            within = self._parts[here].filed if self._parts else None
            number = self._keys.get((within, key[4:]), self._items.get(key[4:])) if key.startswith("doc:") else None
            if number is None:
                return None
            # A fixed page with no key of its own carries on from the one before.
            following = takewhile(
                lambda n: self._parts[n].fixed and not self._parts[n].key, range(number + 1, len(self._parts))
            )
            return next(((n, anchor) for n in (number, *following) if self._holds(n, anchor)), (number, ""))
        return next(((n, anchor) for n in (here, *range(len(self._parts))) if self._holds(n, anchor)), None)

    def contents(self, after: int, depth: int) -> list[tuple[LinkTarget, Heading]]:
        """The headings, down to `depth`, of the parts that follow the one numbered `after`."""
        return [
            ((number, block.anchor), block)
            for number, part in enumerate(self._parts[after + 1 :], after + 1)
            for block in part.blocks
            if isinstance(block, Heading) and block.level <= depth and part.filed == self._parts[after].filed
        ]

    def bookmarks(self) -> list[tuple[LinkTarget, Heading]]:
        """The titles that lead to each part."""
        return [((number, ""), title) for number, part in enumerate(self._parts) for title in part.bookmarks]

    def _holds(self, number: int, anchor: str) -> bool:
        if number not in self._anchors:
            part = self._parts[number]
            self._anchors[number] = {element.anchor for element in elements((*part.blocks, *part.footnotes))}
        return anchor in self._anchors[number]
