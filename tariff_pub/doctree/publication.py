"""A whole document, as every writer takes it."""

from dataclasses import dataclass, field
from typing import Literal

from tariff_pub.doctree.blocks import Block
from tariff_pub.doctree.style import Style
from tariff_pub.doctree.text import Change, Text
from tariff_pub.errors import Source


@dataclass(frozen=True, slots=True)
class Part:
    """A run of pages with one running head and foot, such as a schedule or a letter.

    Starts a page. A cover has no running head; a letter has the logo or the letterhead in its place. `key` is what
    `doc:` links name. `page_label`, as in "Page {page} of {pages}", counts within the part.
    """

    blocks: tuple[Block, ...]
    key: str = ""
    kind: Literal["pages", "cover", "letter"] = "pages"
    landscape: bool = False
    head: Text = ()
    foot: tuple[Text, ...] = ()
    page_label: str = ""
    change: Change | None = None
    source: Source | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Publication:
    """The parts of a document, with what all of its pages share.

    `head` stands opposite each part's own. `page_label` counts through the whole document. `legend` explains the marks
    and margin symbols in PDF and HTML; Word shows tracked changes in its own way. `date`, as YYYY-MM-DD, dates those
    changes. `marks` are names and values that a Word file carries unseen.
    """

    title: str
    parts: tuple[Part, ...]
    style: Style = field(default_factory=Style)
    language: str = "en-CA"
    author: str = ""
    date: str = ""
    head: Text = ()
    page_label: str = ""
    watermark: str = ""
    legend: Text = ()
    marks: tuple[tuple[str, str], ...] = ()
    source: Source | None = field(default=None, compare=False)
