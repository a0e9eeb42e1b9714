"""Keeps a notice to one sheet of paper, and an insert to one side of it."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from tariff_pub.compose.notices.notice import NoticeKind, Room
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.publication import Publication
from tariff_pub.writers.docx.letterhead import read_letterhead
from tariff_pub.writers.pdf.layout import lay_out

MAX_PAGES = 2
PAGES: dict[NoticeKind, int] = {"letter": MAX_PAGES, "insert": 1}
# The size of the type, and the room that the template is given.
_ATTEMPTS = ((1, Room.AMPLE), (0.93, Room.AMPLE), (0.93, Room.BRIEF), (0.86, Room.BRIEF))
_LAST_ATTEMPTS = ((0.93, Room.CROWDED), (0.86, Room.CROWDED))
_WORD_ALLOWANCE = 10  # points at the top and the bottom, since Word breaks lines and pages in its own way


def fitted(
    compose: Callable[[Room], Publication],
    pages: int = MAX_PAGES,
    filled: Callable[[Publication], Publication] = lambda notice: notice,
) -> Publication:
    """The first that fits of: the whole notice, smaller type, the brief notice, and the crowded one.

    `filled` gives what to measure, if the notice is a form.
    """
    composed = cache(compose)
    for scale, room in (*_ATTEMPTS, *_LAST_ATTEMPTS):
        whole = composed(room)
        notice = replace(whole, style=replace(whole.style, font_size=whole.style.font_size * scale))
        if _fits_in_word_too(filled(notice), pages):
            break
    return notice


def fits(notice: Publication, pages: int = MAX_PAGES) -> bool:
    """Whether a notice takes at most so many pages as a PDF."""
    return len(lay_out(notice).pages) <= pages


def _fits_in_word_too(notice: Publication, pages: int) -> bool:
    """Whether it does so with room to spare for Word, and within the margins of any letterhead."""
    style = notice.style
    top, side = style.top_margin, style.side_margin
    if style.letterhead:
        letterhead, (width, height) = read_letterhead(style.letterhead), style.page(landscape=False)
        top, side = max(top, (height - letterhead.height) / 2), max(side, (width - letterhead.width) / 2)
    return fits(replace(notice, style=replace(style, top_margin=top + _WORD_ALLOWANCE, side_margin=side)), pages)


def letterhead_warnings(templates: Templates) -> list[str]:
    """A warning if nothing of the letterhead would show on a Word notice."""
    packed = templates.style.letterhead
    if not (packed and read_letterhead(packed).is_all_in_body):
        return []
    problem = "the letterhead has nothing in its header or footer, and a notice replaces its body."
    return [f"{templates.path('style.yaml')}: {problem} Move its logo and words into the header or footer."]
