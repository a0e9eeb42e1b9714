"""Keeps a class notice to one sheet of paper."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import BarChart, elements, texts
from tariff_pub.doctree.publication import Publication
from tariff_pub.writers.docx.letterhead import read_letterhead
from tariff_pub.writers.pdf.layout import lay_out

MAX_PAGES = 2
_ATTEMPTS = ((1, False), (0.93, False), (0.93, True), (0.86, True))  # the size of the type, and whether to be brief
_WORD_ALLOWANCE = 10  # points at the top and the bottom, since Word breaks lines and pages in its own way
_SURELY_FITS = 0.7  # of the room, by a rough count of lines; laying out is the slow part


def fitted(compose: Callable[[bool], Publication]) -> Publication:
    """The first that fits of: the whole notice, smaller type, the brief notice, smaller type again."""
    composed = cache(compose)
    for scale, brief in _ATTEMPTS:
        whole = composed(brief)
        notice = replace(whole, style=replace(whole.style, font_size=whole.style.font_size * scale))
        if fits(notice, _WORD_ALLOWANCE):
            break
    return notice


def letterhead_warnings(templates: Templates) -> list[str]:
    """A warning if nothing of the letterhead would show on a Word notice."""
    packed = templates.style.letterhead
    if not (packed and read_letterhead(packed).is_all_in_body):
        return []
    problem = "the letterhead has nothing in its header or footer, and a notice replaces its body."
    return [f"{templates.path('style.yaml')}: {problem} Move its logo and words into the header or footer."]


def fits(notice: Publication, allowance: float = 0) -> bool:
    """Whether a notice takes at most `MAX_PAGES`, with `allowance` points added to its top and bottom margins."""
    style = replace(notice.style, top_margin=notice.style.top_margin + allowance)
    width, height = style.page(landscape=False)
    letters_in_a_line = 2 * (width - 2 * style.side_margin) / style.font_size
    lines = sum(
        len(each.bars) + 2
        if isinstance(each, BarChart)
        else 1 + sum(len(run.text) for runs in texts(each) for run in runs) // letters_in_a_line
        for each in elements(notice.parts[0].blocks)
    )
    if lines * 1.7 * style.font_size < _SURELY_FITS * MAX_PAGES * (height - 2 * style.top_margin):
        return True
    return len(lay_out(replace(notice, style=style)).pages) <= MAX_PAGES
