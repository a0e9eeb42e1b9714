"""Composes class notices, and reads them as plain lines."""

from tariff_pub.compose.notices.class_notices import class_notices
from tariff_pub.compose.notices.language import language_of
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import elements, texts
from tariff_pub.doctree.text import plain


def words_of(notice):
    (part,) = notice.parts
    lines = [" | ".join(map(plain, texts(element))) for element in elements(part.blocks)]
    return "\n".join([*lines, *map(plain, part.foot)]).replace("\N{NO-BREAK SPACE}", " ")


def composed(opened, book, old, new, code="en", **options):
    templates = Templates(opened.root)
    language = language_of(opened.book(book), templates, code)
    found = class_notices(opened, *(opened.edition(book, each) for each in (old, new)), templates, language, **options)
    return {stem.removesuffix(f"-{code}"): notice for stem, notice in found}, language
