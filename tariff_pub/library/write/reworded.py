"""Puts new wording into a draft: under `wording` where only a section's text changes, else in a copy of its file."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal, NamedTuple

from tariff_pub.errors import Fault, TariffError
from tariff_pub.intake.values.text import decode
from tariff_pub.library.files import EDITION_FILE
from tariff_pub.library.library import Library
from tariff_pub.library.write.draft import Draft, DraftPlace, Wanted, draft_files, write_draft
from tariff_pub.library.write.in_place import edited
from tariff_pub.library.write.staging import try_out
from tariff_pub.library.write.yaml_update import with_data
from tariff_pub.library.yaml.reader import parse_yaml
from tariff_pub.model.calendar import lineage
from tariff_pub.model.document import Document, all_sections
from tariff_pub.model.edition import Edition

Typed = str | tuple[str, ...]  # words, or the ids of sections in their order
_SECTION_KEYS = ("number", "title", "include", "text", "charges", "columns", "sections")
_ATTRIBUTES = {"source": "origin"}  # where the model's name is not the file's


class WordingKey(NamedTuple):
    """One key of a document's file: of the section or the charge `name`, or of the document itself."""

    document: str
    owner: Literal["document", "section", "charge"]
    name: str
    key: str

    @property
    def id(self) -> str:
        """As a person would name it: `rate_1.availability`, `rate_1.monthly.label` or `rate_1.title`."""
        steps = {"document": (self.key,), "section": (self.name,), "charge": (self.name, self.key)}
        return ".".join((self.document, *steps[self.owner]))


def typed_value(documents: Mapping[str, Document], at: WordingKey) -> Typed | None:
    """What a key holds among documents as typed. None if its section, charge or document is not there."""
    holder: object = documents.get(at.document)
    if isinstance(holder, Document) and at.owner == "section":
        holder = next((each for each in all_sections(holder.sections) if each.id == at.name), None)
    elif isinstance(holder, Document) and at.owner == "charge":
        holder = holder.charges.get(at.name)
    if holder is None:
        return None
    value = getattr(holder, _ATTRIBUTES.get(at.key, at.key))
    return tuple(each.id for each in value) if at.key == "sections" else value


def typed_documents(library: Library, edition: Edition) -> Mapping[str, Document]:
    """The edition's documents with their references and includes unresolved."""
    return library.open_book(edition.book.id).reader.typed_documents(edition.book, edition.entry)


@dataclass(frozen=True, slots=True)
class Rewording:
    """New values for keys of the documents that hold at `place`."""

    library: Library
    place: DraftPlace
    edits: Mapping[WordingKey, Typed]

    def write(self, wanted: Wanted, *, replace_formulas: bool = False) -> Draft:
        """Writes the wording together with the figures `wanted`, or else nothing."""
        self._check_figures()
        draft = write_draft(self.place, wanted, replace_formulas=replace_formulas, completed=self._files)
        return replace(draft, changed=tuple(dict.fromkeys((*draft.changed, *(at.id for at in self.edits)))))

    def _files(self, unworded: Mapping[str, bytes]) -> dict[str, bytes]:
        """The draft's files with the new wording, given its edition.yaml without. Paths run from the book."""
        folder, files, (edition_file,) = self.place.folder, {}, unworded.values()
        name = str(folder / EDITION_FILE)
        text = decode(edition_file, name)
        draft = parse_yaml(text, name).data
        for document in dict.fromkeys(at.document for at in self.edits):
            edits = {at: value for at, value in self.edits.items() if at.document == document}
            path = Path(self.place.current.documents[document].source.file)
            if not path.is_relative_to(folder) and all(at.key == "text" for at in edits):
                self._set_wording(draft, edits)
            else:
                files[f"{folder.name}/{path.parent.name}/{path.name}"] = self._document(document, path, edits, draft)
        content = edited(edition_file, with_data(text, name, draft), name)
        # edition.yaml goes first: should the disk then fail, the figures that it carries over are already safe.
        return {f"{folder.name}/{EDITION_FILE}": content, **files}

    def _check_figures(self) -> None:
        """Tries the wording alone. A copied file starts afresh, so no inherited figure or date may be lost by it."""
        if len(files := self._files(draft_files(self.place, {}, {}))) == 1:
            return
        current = self.place.current
        before, after = map(_figures_and_dates, (current, try_out(current.book.folder, files, self.place.order)))
        if moved := [name for name in before | after if before.get(name) != after.get(name)]:
            remedy = "Copy its document's file into the draft, bring its figures up to date, and run this again."
            raise TariffError([Fault(f"the new wording would change {moved[0]}. {remedy}", current.entry.source)])

    def _set_wording(self, draft: dict[str, Any], edits: Mapping[WordingKey, Typed]) -> None:
        inherited = typed_documents(self.library, self.place.base) if self.place.base else {}
        wording = dict(draft.get("wording") or {})
        for at, value in edits.items():
            wording[at.id] = value
            if value == typed_value(inherited, at):
                del wording[at.id]
        _put(draft, "wording", wording)

    def _document(self, name: str, path: Path, edits: Mapping[WordingKey, Typed], draft: dict[str, Any]) -> bytes:
        """The document's file with the edits. `draft` takes over whatever earlier orders had changed in it."""
        book = self.library.open_book(self.place.current.book.id).reader.files
        text = book.text(path)
        data = parse_yaml(text, str(path)).data
        sections = dict(_flattened(data))
        for key, words in _of(name, self._inherited("wording", path)).items():
            _set(sections[key.partition(".")[2]], "text", words)
        own, carried = draft.get("changes") or {}, _of(name, self._inherited("changes", path))
        _put(draft, "changes", {key: value for key, value in carried.items() if key not in own} | own)
        wording = dict(draft.get("wording") or {})
        for at in edits:
            if at.owner == "section":
                sections.setdefault(at.name, {})
                if at.key == "text":
                    wording.pop(at.id, None)
        for at, value in edits.items():
            holder = data if at.owner == "document" else sections[at.name] if at.owner == "section" else None
            if holder is None:
                holder = (data.get("charges") or {}).get(at.name) or data["figures"][at.name]
            nested = {each: sections.setdefault(each, {}) for each in value} if at.key == "sections" else None
            _set(holder, at.key, list(value) if at.key == "charges" else value if nested is None else nested)
        kept = dict(_flattened(data))
        gone = [key for key in _of(name, wording) if key.partition(".")[2] not in kept]
        _put(draft, "wording", {key: words for key, words in wording.items() if key not in gone})
        return edited(book.content(path), with_data(text, str(path), data), str(path))

    def _inherited(self, key: str, path: Path) -> dict[str, Any]:
        """The `changes` or the `wording` of the orders before the draft, back to the one that holds this file."""
        place, files = self.place, self.library.open_book(self.place.current.book.id).reader.files
        merged: dict[str, Any] = {}
        if place.base is None or path.is_relative_to(place.folder):
            return merged
        for entry in lineage(place.base.book, place.base.entry):
            file = place.base.book.folder / entry.name / EDITION_FILE
            merged = dict(parse_yaml(files.text(file), str(file)).data.get(key) or {}) | merged
            if path.is_relative_to(file.parent):
                break
        return merged


def _figures_and_dates(edition: Edition) -> dict[str, object]:
    figures = {
        name: (str(each.value), each.formula and each.formula.text, bool(each.note))
        for name, each in edition.figures.items()
    }
    return {
        **figures,
        **{f"the dates of {name}": (each.starts, each.expires) for name, each in edition.documents.items()},
    }


def _of(document: str, entries: Mapping[str, Any] | None) -> dict[str, Any]:
    return {key: value for key, value in (entries or {}).items() if key.partition(".")[0] == document}


def _flattened(holder: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    sections = holder.get("sections") or {}
    for name in sections:
        sections[name] = sections[name] if isinstance(sections[name], dict) else {}
        yield name, sections[name]
        yield from _flattened(sections[name])


def _put(holder: dict[str, Any], key: str, value: object) -> None:
    if value:
        holder[key] = value
    elif holder.get(key):
        del holder[key]


def _set(holder: dict[str, Any], key: str, value: object) -> None:
    """Sets a key, or removes it if the value is empty. A section's new key goes where a person would type it."""
    is_new = key not in holder
    _put(holder, key, value)
    if is_new and value and set(holder) <= set(_SECTION_KEYS):
        for later in [each for each in holder if _SECTION_KEYS.index(each) > _SECTION_KEYS.index(key)]:
            holder[later] = holder.pop(later)
