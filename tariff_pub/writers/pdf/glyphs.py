"""Refuses a character that the font lacks, which would otherwise print as a box."""

import unicodedata
from collections.abc import Iterator

from tariff_pub.doctree.blocks import elements, texts
from tariff_pub.doctree.publication import Publication
from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.writers.fonts import family


def check_glyphs(publication: Publication) -> None:
    """Raises an error that names each character that the fonts lack, and where it was typed."""
    fonts = family(publication.style.fonts)
    faults: dict[tuple[str, str], Fault] = {}
    for words, source in _printed(publication):
        for letter in fonts.lacks(words):
            name = f"U+{ord(letter):04X} {unicodedata.name(letter, '').lower()}".strip()
            start = max(words.find(letter) - 25, 0)
            near = "".join(c if c.isprintable() else " " for c in words[start : start + 50]).strip()
            message = (
                f'the font has no sign for {name}, in "{near}". '
                "Use another character, or name fonts that have it in templates/style.yaml."
            )
            faults.setdefault((letter, source.file if source else ""), Fault(message, source or publication.source))
    if faults:
        placed = {letter for letter, file in faults if file}
        raise TariffError([fault for (letter, file), fault in faults.items() if file or letter not in placed][:50])


def _printed(publication: Publication) -> Iterator[tuple[str, Source | None]]:
    for part in publication.parts:
        for block in (*part.blocks, *part.footnotes, *part.bookmarks):
            for element in elements((block,)):
                words = element.symbol + " ".join([run.text for runs in texts(element) for run in runs])
                yield words, element.source or block.source or part.source
        yield part.page_label + " ".join([run.text for runs in (part.head, *part.foot) for run in runs]), part.source
        if part.fixed:
            yield " ".join([part.fixed.watermark, *(run.text for line in part.fixed.lines for run in line)]), None
        if part.filed:
            yield " ".join((*part.filed.lines, part.filed.page_label)), part.source
    yield publication.style.footer, Source("templates/style.yaml")
    for words in (
        publication.watermark,
        publication.page_label,
        *(run.text for run in publication.head + publication.legend),
    ):
        yield words, None
