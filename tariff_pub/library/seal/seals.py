"""A seal records what an approved edition resolves to, so that a later edit to any file behind it is noticed."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.intake.files import inside, read_bytes
from tariff_pub.intake.limits import DOCUMENT_BYTES, TEXT_BYTES
from tariff_pub.intake.values.text import read_text
from tariff_pub.library.resolve.wording import images_in
from tariff_pub.model.conditions import conditions_of
from tariff_pub.model.document import Document, all_sections
from tariff_pub.model.edition import Edition

SEAL_FILE = "seal.json"
_MAX_NAMED = 12


@dataclass(frozen=True, slots=True)
class Seal:
    """`entries` hold each figure as it is, and a short digest of each passage. `corrections` are the reseals."""

    order: str
    entries: dict[str, str]
    corrections: tuple[Mapping[str, object], ...] = ()

    @property
    def digest(self) -> str:
        canonical = json.dumps([self.order, sorted(self.entries.items())], separators=(",", ":"))
        return f"sha256:{hashlib.sha256(canonical.encode()).hexdigest()}"

    def as_file(self) -> bytes:
        content = {"format": 1, "order": self.order, "digest": self.digest, "corrections": self.corrections}
        return (json.dumps(content | {"entries": self.entries}, ensure_ascii=False, indent=1) + "\n").encode()


def seal_path(edition: Edition) -> Path:
    return edition.book.folder / edition.entry.name / SEAL_FILE


def seal_of(edition: Edition) -> Seal:
    return Seal(edition.entry.order, {key: text for key, text, _ in _entries(edition)})


def read_seal(edition: Edition) -> Seal | None:
    if not (path := seal_path(edition)).exists():
        return None
    try:
        content = json.loads(read_text(path, TEXT_BYTES))
        seal = Seal(content["order"], dict(content["entries"]), tuple(content["corrections"]))
        intact = content["format"] == 1 and content["digest"] == seal.digest
    except (ValueError, KeyError, TypeError, RecursionError):
        intact = False
    if not intact:
        raise TariffError("this seal has been edited or damaged. Restore it from a copy.", Source(str(path)))
    if seal.order != edition.entry.order:
        message = f"this is the seal of {seal.order}, not of {edition.entry.order}. If it was copied here, delete it."
        raise TariffError(message, Source(str(path)))
    return seal


def differences(edition: Edition, seal: Seal) -> Iterator[tuple[str, Source]]:
    """Each way in which the edition is no longer what was sealed, and where to look."""
    left = dict(seal.entries)
    for key, text, source in _entries(edition):
        sealed = left.pop(key, None)
        if sealed is None:
            yield f"{key} has been added", source
        elif sealed != text:
            yield (f"{key} has changed" if text.startswith("#") else f"{key} was {sealed} and is now {text}"), source
    for key in left:
        document = edition.documents.get(key.partition(".")[0].partition(" ")[0])
        yield f"{key} has been removed", document.source if document else edition.entry.source


def seal_faults(edition: Edition) -> list[Fault]:
    try:
        seal = read_seal(edition)
    except TariffError as error:
        return list(error.faults)
    found = list(differences(edition, seal)) if seal else []
    if not found:
        return []
    book, order = edition.book.id, edition.entry.order
    faults = [Fault(f"{what}, but {order} is sealed.", source) for what, source in _causes(edition, found)]
    count = f"{len(found)} place{'s' * (len(found) > 1)}"
    remedy = (
        f"Undo the edit, and make the change in a new edition with `tariff-pub amend {book}`. "
        f'If it corrects a mistake in the entry, run `tariff-pub approve {book} {order} --reseal "REASON"`.'
    )
    return [*faults, Fault(f"{order} differs from its seal in {count}. {remedy}", Source(str(seal_path(edition))))]


def seal_warnings(editions: Iterable[Edition]) -> list[str]:
    """For a single document, which may be wanted just to look at a correction before it is resealed."""
    return [
        f"{edition} differs from its seal, so this is not what was approved. Run `tariff-pub check`."
        for edition in editions
        if seal_faults(edition)
    ]


def _causes(edition: Edition, found: list[tuple[str, Source]]) -> list[tuple[str, Source]]:
    """One retyped rate moves many derived ones, which would bury the line that was edited."""
    figures = [edition.figures.get(what.partition(" was ")[0]) for what, _ in found]
    if any(figure and not figure.formula for figure in figures):
        found = [each for each, figure in zip(found, figures, strict=True) if not (figure and figure.formula)]
    return found[:_MAX_NAMED]


def _entries(edition: Edition) -> Iterator[tuple[str, str, Source]]:
    """These keys and texts are part of format 1: they must never depend on how a version happens to print."""
    entry = edition.entry
    yield "effective date", str(entry.effective), entry.source
    yield "implementation date", str(entry.implemented), entry.source
    typed_first = sorted(edition.figures.values(), key=lambda figure: figure.formula is not None)
    for figure in typed_first:
        value = figure.value
        yield figure.id, f"{value.number:f}" if value.number is not None else value.text or value.kind, figure.source
        if figure.note:
            yield f"{figure.id} (note)", _digest(figure.note), figure.source
    for document in edition.documents.values():
        yield from _words(edition, document)


def _words(edition: Edition, document: Document) -> Iterator[tuple[str, str, Source]]:
    sections = list(all_sections(document.sections))
    outline = [f"{section.id}:{len(section.sections)}" for section in sections]
    yield f"{document.id} (title)", _digest(document.code, document.name, document.title), document.source_of("title")
    yield f"{document.id} (order of sections)", _digest(*outline), document.source_of("sections")
    conditions = conditions_of(document).values()
    for owner in ("", *document.charges):
        charge = document.charges.get(owner)
        own = sorted(f"{each.key}={''.join(each.text.split())}" for each in conditions if each.charge == owner)
        name = f"{document.id}.{owner}" if charge else document.id
        yield f"{name} (conditions)", _digest(*own), charge.source if charge else document.source
    for section in sections:
        files = (inside(edition.book.folder, image) for image in images_in(section.text))
        pictures = [hashlib.sha256(read_bytes(path, DOCUMENT_BYTES)).hexdigest() for path in files if path.is_file()]
        digest = _digest(section.number, section.title, section.text, *section.charges, *pictures)
        yield f"{document.id}.{section.id} (wording)", digest, section.source


def _digest(*texts: str) -> str:
    """Blind to line ends and to how the lines are wrapped."""
    joined = "\n".join(" ".join(text.split()) for text in texts)
    return f"#{hashlib.sha256(joined.encode()).hexdigest()[:16]}"
