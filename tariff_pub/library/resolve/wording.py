"""Resolves an edition's words: shared clauses brought in, references filled, rate tables placed."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.formula.syntax import Reference
from tariff_pub.intake.files import inside
from tariff_pub.intake.limits import YAML_BYTES
from tariff_pub.intake.values.text import read_text
from tariff_pub.library.log import FaultLog
from tariff_pub.library.resolve.placeholders import PLACEHOLDER, fill
from tariff_pub.model.charge import Charge
from tariff_pub.model.document import Document, Section, all_sections
from tariff_pub.model.edition import Edition
from tariff_pub.model.references import BrokenReference, find_charge

REST = "rest"  # in a section's `charges`: all that no other section prints
MAX_SECTIONS = 5_000  # in one document, with its includes
MAX_INCLUDE_LEVELS = 10
_LINK = re.compile(r"\]\(doc:([^)#\s]*)(?:#([^)\s]*))?\)")
_IMAGE = re.compile(r"(?<!\\)!\[[^\]\n]{0,500}\]\(<?([^)\s>]+)")


def resolve_words(edition: Edition, log: FaultLog) -> Edition:
    """The edition with each document's sections as they will print."""
    documents = {name: _Writer(edition, each, log).document() for name, each in edition.documents.items()}
    for document in documents.values():
        for section in all_sections(document.sections):
            with log.catching(section.source):
                _check_links(section.text, documents, edition)
    return replace(edition, documents=documents)


def fill_text(
    text: str,
    source: Source,
    edition: Edition,
    log: FaultLog,
    home: Document | None = None,
    reader: Document | None = None,
) -> str:
    """Markdown with its references filled in. Names are those of `home`; `reader` is the document that prints it."""

    def filled(match: re.Match[str]) -> str:
        first = len(log.faults)
        with log.catching(source):
            return fill(match, edition, home, reader)
        # Folding hides which line of the file a word stood on, so look for it there.
        log.faults[first:] = [replace(each, source=_line_holding(match[0], source)) for each in log.faults[first:]]
        return ""

    return PLACEHOLDER.sub(filled, text)


def _line_holding(snippet: str, start: Source) -> Source:
    lines = read_text(Path(start.file), YAML_BYTES).split("\n")[max(0, start.line - 1) :]
    return Source(start.file, start.line + next((n for n, line in enumerate(lines) if snippet in line), 0))


def images_in(text: str) -> list[str]:
    """The paths of the pictures that a Markdown text shows."""
    return _IMAGE.findall(text)


def _check_links(text: str, documents: dict[str, Document], edition: Edition) -> None:
    for name, anchor in _LINK.findall(text):
        if name not in documents or documents[name].kind == "clauses":
            raise BrokenReference(f"the link doc:{name} names no printed document. {suggest(name, documents)}", [name])
        known = [section.id for section in all_sections(documents[name].sections)]
        if anchor and anchor not in known:
            raise TariffError(f"{name} has no section {anchor}. {suggest(anchor, known)}")
    for image in images_in(text):
        if not inside(edition.book.folder, image).is_file():
            raise TariffError(
                f"there is no image {image}. Put it in {edition.book.folder} and give its path from there."
            )


class _Writer:
    """Resolves the sections of the one document that will print them."""

    def __init__(self, edition: Edition, reader: Document, log: FaultLog) -> None:
        self.edition, self.reader, self.log = edition, reader, log
        self.count = 0

    def document(self) -> Document:
        reader = self.reader
        if reader.kind == "clauses":
            self.check_clauses()
            return replace(reader, sections=(), charges=self.charges())
        sections = tuple(self.section(each, reader, "", ()) for each in reader.sections)
        placed = {name for section in all_sections(sections) for name in section.charges}
        rest = tuple(
            name for key, each in reader.charges.items() if each.show and (name := f"{reader.id}.{key}") not in placed
        )
        if rest and REST not in placed:
            taken = {section.id for section in all_sections(sections)}
            name = next(name for name in ("rates", "other_rates", "_rates") if name not in taken)
            sections = (Section(name, reader.source_of("charges"), "Rates", charges=(REST,)), *sections)
        return replace(reader, sections=_with_rest(sections, rest), charges=self.charges())

    def check_clauses(self) -> None:
        """A clause that nothing includes is still read, as far as it can be with no schedule in view."""
        included = {each.include for d in self.edition.documents.values() for each in all_sections(d.sections)}
        for section in self.reader.sections:
            if not any(f"{self.reader.id}.{each.id}" in included for each in all_sections((section,))):
                self.section(section, self.reader, "", ())

    def charges(self) -> dict[str, Charge]:
        return {
            name: replace(each, note=self.fill(each.note, each.source, self.reader)) if each.note else each
            for name, each in self.reader.charges.items()
        }

    def fill(self, text: str, source: Source, home: Document) -> str:
        return fill_text(text, source, self.edition, self.log, home, self.reader)

    def section(self, typed: Section, home: Document, prefix: str, trail: tuple[str, ...]) -> Section:
        self.count += 1
        name = prefix + typed.id
        base = Section(name, typed.source)
        if typed.include:
            with self.log.catching(typed.source):
                base = self.included(typed.include, name, trail)
        own = tuple(self.section(each, home, prefix, trail) for each in typed.sections)
        return Section(
            id=name,
            source=typed.source if typed.text else base.source,
            title=typed.title or base.title,
            number=typed.number or base.number,
            text="\n\n".join(filter(None, (base.text, self.fill(typed.text, typed.source, home)))),
            charges=(*base.charges, *self.tabled(typed, home)),
            columns=typed.columns or base.columns,
            include=typed.include,
            sections=(*base.sections, *own),
        )

    def included(self, target: str, name: str, trail: tuple[str, ...]) -> Section:
        if target in trail:
            raise TariffError(f"these includes form a cycle: {' → '.join((*trail, target))}. Remove one.")
        if len(trail) >= MAX_INCLUDE_LEVELS or self.count > MAX_SECTIONS:
            limits = f"{MAX_INCLUDE_LEVELS} levels or {MAX_SECTIONS:,} sections"
            raise TariffError(f"the includes of {self.reader.id} go past {limits}. Use fewer.")
        owner, _, wanted = target.partition(".")
        home = self.edition.documents.get(owner)
        found = next((each for each in all_sections(home.sections if home else ()) if each.id == wanted), None)
        if home is None or found is None:
            homes = [home] if home else self.edition.documents.values()
            known = (f"{each.id}.{section.id}" for each in homes for section in all_sections(each.sections))
            raise BrokenReference(f"{target} is not a section to include. {suggest(target, known)}", [owner, target])
        return self.section(found, home, f"{name}.", (*trail, target))

    def tabled(self, typed: Section, home: Document) -> Iterator[str]:
        dimensions: set[str] = set()
        for name in typed.charges:
            with self.log.catching(typed.source):
                if name == REST:
                    dimensions.update(dimension for each in home.charges.values() for dimension in each.by)
                    yield REST
                    continue
                document, charge, steps = find_charge(self.edition, home, Reference(tuple(name.split("."))))
                if steps:
                    raise TariffError(f"a table lists whole charges. Write {document.id}.{charge.id} for {name}.")
                dimensions.update(charge.by)
                yield f"{document.id}.{charge.id}"
        if typed.columns and typed.columns not in dimensions:
            remedy = suggest(typed.columns, sorted(dimensions))
            self.log.add(f"no charge in this section varies by {typed.columns}. {remedy}", typed.source)


def _with_rest(sections: tuple[Section, ...], rest: tuple[str, ...]) -> tuple[Section, ...]:
    return tuple(
        replace(
            each,
            charges=tuple(name for listed in each.charges for name in (rest if listed == REST else (listed,))),
            sections=_with_rest(each.sections, rest),
        )
        for each in sections
    )
