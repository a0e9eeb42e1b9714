"""Warnings about an edition that is not yet approved: things that are allowed, but are often slips."""

from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any

from tariff_pub.errors import Fault, Source
from tariff_pub.intake.values.mentions import Mention, mentions
from tariff_pub.library.files import BookFiles
from tariff_pub.library.resolve.placeholders import PLACEHOLDER
from tariff_pub.library.yaml.reader import KeyPath, YamlTree, parse_yaml
from tariff_pub.measures.units import with_unit
from tariff_pub.measures.values import places_of
from tariff_pub.model.charge import Figure
from tariff_pub.model.document import Document, all_sections
from tariff_pub.model.edition import Edition

# A slipped decimal point on a rate that also moved a little is not exactly tenfold.
_SUSPECT_FACTOR = 7


def draft_warnings(edition: Edition, previous: Edition | None, files: BookFiles) -> list[Fault]:
    """The warnings for one edition, seen beside the one before it."""
    found = [*_moves(edition, previous), *_typed_figures(edition, previous, files), *_expired(edition, previous)]
    return [Fault(message, source, warning=True) for message, source in found]


def _moves(edition: Edition, previous: Edition | None) -> Iterator[tuple[str, Source]]:
    """Only typed figures are looked at: a derived one would repeat the warning about its part."""
    for new in edition.figures.values():
        old = previous.figures.get(new.id) if previous else None
        if old is None or new.formula or not (old.value.number and new.value.number):
            continue
        if old.unit.dimensions != new.unit.dimensions:
            continue
        ratio = Fraction(new.value.number) * new.unit.size / (Fraction(old.value.number) * old.unit.size)
        move = f"{new.id} goes from {_printed(old)} to {_printed(new)}"
        is_change = edition.documents[new.document].charges[new.charge].change
        if ratio < 0 and not is_change:
            yield (
                f"{move}, which flips its sign. Check that a credit is meant to become a charge, or the reverse.",
                new.source,
            )
        if (factor := max(abs(ratio), 1 / abs(ratio))) >= _SUSPECT_FACTOR and not is_change:
            yield f"{move}, a factor of about {round(factor):,}. Check its decimal point and its unit.", new.source
        elif new.value.places > old.value.places > 0 and new.unit == old.unit:
            yield f"{move}, and so prints more decimals. Round it, unless that is meant.", new.source


def _expired(edition: Edition, previous: Edition | None) -> Iterator[tuple[str, Source]]:
    """One that was already spent when the last approved edition began has been left in on purpose."""
    spent = {}
    if previous and previous.entry.status == "approved":
        began = previous.entry.effective
        spent = {name: day for name, each in previous.documents.items() if (day := each.expires) and day < began}
    for document in edition.documents.values():
        if (
            document.expires
            and document.expires < edition.entry.effective
            and document.expires != spent.get(document.id)
        ):
            message = f"{document.id} expired on {document.expires}, before this edition starts, and is not billed."
            remedy = f"Give `{document.id}.expires` a new date under `changes`, or withdraw it."
            yield f"{message} {remedy}", edition.entry.source


def _typed_figures(edition: Edition, previous: Edition | None, files: BookFiles) -> Iterator[tuple[str, Source]]:
    typed: dict[str, dict[int, str]] = {}
    for document in edition.printed:
        for source in dict.fromkeys(section.source for section in all_sections(document.sections) if section.text):
            if source.file not in typed:
                typed[source.file] = _prose_by_line(parse_yaml(files.text(Path(source.file)), source.file))
            for mention in mentions(PLACEHOLDER.sub(" x ", typed[source.file].get(source.line, ""))):
                if figure := _equal_charge(mention, edition, document):
                    problem = f"equals {figure.id} but will not follow it"
                elif (
                    previous and (figure := _equal_charge(mention, previous, document)) and figure.id in edition.figures
                ):
                    problem = f"is the old value of {figure.id}, now {_printed(edition.figures[figure.id])}"
                else:
                    continue
                name = figure.id.removeprefix(f"{document.id}.")
                yield f"{mention.text} is typed into the text, and {problem}. Write {{{{ {name} }}}} instead.", source


def _prose_by_line(tree: YamlTree) -> dict[int, str]:
    """The file's texts with their references unfilled, by the line of their key."""

    def texts(data: Any, place: KeyPath) -> Iterator[tuple[int, str]]:
        for key, value in data.items() if isinstance(data, dict) else ():
            if isinstance(value, str) and (key == "text" or place == ("wording",)):
                yield tree.source(*place, key).line, value
            yield from texts(value, (*place, key))

    by_line: dict[int, str] = {}
    for line, text in texts(tree.data, ()):
        by_line[line] = f"{by_line.get(line, '')} {text}"
    return by_line


def _equal_charge(mention: Mention, edition: Edition, document: Document) -> Figure | None:
    """A charge of the document or of one that it cites. A short number counts only with the charge's unit."""
    number = abs(mention.number)
    if not number or not (mention.unit.numerator or places_of(number) > 1):
        return None
    homes = (edition.documents[name] for name in (document.id, *document.cited) if name in edition.documents)
    for charge in (charge for home in homes for charge in home.charges.values() if charge.kind == "charge"):
        for figure in charge.figures:
            if mention.unit.numerator in ("", figure.unit.numerator):
                same_digits = mention.unit.numerator or figure.value.places == places_of(number)
                if abs(figure.value.number or 0) == number and same_digits:
                    return figure
    return None


def _printed(figure: Figure) -> str:
    return with_unit(figure.value, figure.unit)
