"""A whole document, as every writer takes it."""

from dataclasses import dataclass, field, replace
from typing import Literal

from tariff_pub.doctree.blocks import Block, Heading, Paragraph
from tariff_pub.doctree.style import Style
from tariff_pub.doctree.text import Change, Run, Text, text
from tariff_pub.errors import Source


@dataclass(frozen=True, slots=True)
class FiledBlock:
    """The lines at the top right of each page of one item of a filing.

    The parts that share it are a document within the document: `page_label` counts through them, their links and
    contents stay among them, and `doc:` with its `key` leads to the first.
    """

    key: str
    lines: tuple[str, ...]
    page_label: str


@dataclass(frozen=True, slots=True)
class Panel:
    """A column of a fixed page's head or foot. One with no lines is an area left blank, as for a stamp.

    Lengths are in points. Panels with no `width` share what the others leave.
    """

    lines: tuple[Text, ...] = ()
    align: Literal["left", "center", "right"] = "left"
    width: float = 0
    height: float = 0


@dataclass(frozen=True, slots=True)
class FixedPage:
    """Makes a part one page, with its own head, foot and watermark, and margin symbols in every format.

    Text that is too long is set smaller. If that is not enough, it runs on under the same head.
    """

    name: str
    head: tuple[Panel, ...]
    foot: tuple[Panel, ...]
    small_print: Text = ()
    watermark: str = ""

    @property
    def lines(self) -> tuple[Text, ...]:
        """All that it prints."""
        return (*(line for panel in (*self.head, *self.foot) for line in panel.lines), self.small_print)


@dataclass(frozen=True, slots=True)
class Part:
    """A run of pages with one running head and foot, such as a schedule or a letter.

    Starts a page. A cover has no running head; a letter has the logo or the letterhead in its place. `key` is what
    `doc:` links name. `page_label`, as in "Page {page} of {pages}", counts within the part.

    A run that links to the anchor of one of the `footnotes` is its mark. `bookmarks` are titles that lead to the part
    but are not printed in it; those of its own headings go beneath them.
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
    footnotes: tuple[Paragraph, ...] = ()
    filed: FiledBlock | None = None
    bookmarks: tuple[Heading, ...] = ()
    fixed: FixedPage | None = None

    @property
    def numbered_notes(self) -> tuple[Paragraph, ...]:
        """The footnotes, each led by its number."""
        return tuple(
            replace(note, text=text(Run(str(number), script="sup"), " ", note.text), style="note")
            for number, note in enumerate(self.footnotes, 1)
        )


@dataclass(frozen=True, slots=True)
class Publication:
    """The parts of a document, with what all of its pages share.

    `head` stands opposite each part's own. `page_label` counts through the whole document. `legend` explains the marks
    and margin symbols in PDF and HTML; Word shows tracked changes in its own way. `date`, as YYYY-MM-DD, dates those
    changes. `marks` are names and values that a Word file carries unseen. In a `two_sided` batch of letters,
    each starts on the front of a sheet.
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
    two_sided: bool = field(default=False, kw_only=True)
    source: Source | None = field(default=None, compare=False)
