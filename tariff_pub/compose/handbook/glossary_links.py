"""Links the first use of each glossary term in a document to its definition."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from tariff_pub.doctree.blocks import Block, Listing, Paragraph
from tariff_pub.doctree.text import Run, Text, merged
from tariff_pub.model.document import Document, all_sections
from tariff_pub.model.edition import Edition

_SHORTEST_TERM = 6  # letters; a shorter one, such as "day", is linked only where it is written as in the glossary


def with_glossary_links(blocks: Iterable[Block], edition: Edition, document: Document) -> list[Block]:
    """The blocks, with terms linked in body text and lists. A glossary itself gets no links."""
    terms = {} if document.glossary else _terms(edition, document)
    if not terms:
        return list(blocks)
    longest_first = sorted(terms, key=len, reverse=True)
    pattern = re.compile(rf"(?<![\w-])({'|'.join(map(re.escape, longest_first))})s?(?![\w-])", re.IGNORECASE)

    def pieces(run: Run) -> Iterator[Run]:
        done = 0
        for found in () if run.link else pattern.finditer(run.text):
            title, link = terms.get(found[1].lower(), ("", ""))
            if link and (len(title) >= _SHORTEST_TERM or found[1] == title):
                del terms[found[1].lower()]
                yield replace(run, text=run.text[done : found.start()])
                yield replace(run, text=found[0], link=link)
                done = found.end()
        yield replace(run, text=run.text[done:]) if done else run

    def linked(words: Text) -> Text:
        return merged(piece for run in words for piece in pieces(run))

    def visit(block: Block) -> Block:
        if isinstance(block, Paragraph) and block.style == "body":
            return replace(block, text=linked(block.text))
        if isinstance(block, Listing):
            return replace(block, items=tuple(replace(item, text=linked(item.text)) for item in block.items))
        return block

    return [visit(block) for block in blocks]


def _terms(edition: Edition, document: Document) -> dict[str, tuple[str, str]]:
    """A glossary that stands among other schedules defines their words, not this document's."""
    glossaries = [each for each in edition.printed if each.glossary]
    with_schedules = {schedule.part for schedule in edition.schedules}
    general = [each for each in glossaries if each.part not in with_schedules]
    beside = [each for each in glossaries if each.part == document.part]
    cited = [each for each in glossaries if each.id in document.cited]
    return {
        section.title.lower(): (section.title, f"doc:{glossary.id}#{section.id}")
        for glossary in (*general, *beside, *cited)
        for section in all_sections(glossary.sections)
        if section.title and not section.sections
    }
