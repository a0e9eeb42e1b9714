"""Gathers an edition's documents and changes from its own folder and from the editions that it amends."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.intake.values.dates import parse_date
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.document import DOCUMENT_DATES
from tariff_pub.library.read.editions import EditionFile
from tariff_pub.library.read.rates import read_content
from tariff_pub.library.resolve.layers import layers_after
from tariff_pub.model.charge import TypedRate
from tariff_pub.model.document import Document, Section, all_sections
from tariff_pub.model.edition import LayerTerms
from tariff_pub.model.references import BrokenReference


@dataclass(slots=True)
class GatheredEdition:
    """An edition's documents and changes, before anything is worked out.

    `changes` holds, by document, the cells that stand in for typed ones, each under its figure's id.
    """

    documents: dict[str, Document] = field(default_factory=dict)
    changes: dict[str, dict[str, TypedRate]] = field(default_factory=dict)
    missing: dict[str, str] = field(default_factory=dict)
    layers: LayerTerms = field(default_factory=dict)

    def copy(self) -> "GatheredEdition":
        """One that the next edition can change without touching this."""
        return GatheredEdition(
            dict(self.documents),
            {name: dict(each) for name, each in self.changes.items()},
            dict(self.missing),
            self.layers,
        )


def apply_edition(
    state: GatheredEdition, file: EditionFile, documents: Mapping[str, Document | None], log: FaultLog
) -> None:
    """Lays one edition over what it inherits. `documents` are those of its folder, None where one is unreadable."""
    typed, at = file.typed, file.tree.source
    log.faults.extend(file.tree.faults)
    for name in typed.withdraws:
        if state.documents.pop(name, None) is None and name not in log.unreadable:
            log.add(f"{name} is not there to withdraw. {suggest(name, state.documents)}", at("withdraws"))
        state.changes.pop(name, None)
    for name, own in documents.items():
        # A file replaces the inherited document whole, with any changes that earlier editions made to it.
        state.documents.pop(name, None)
        state.changes.pop(name, None)
        if own:
            state.documents[name] = own
        else:
            log.unreadable.add(name)
    state.missing = {
        name: label for name, label in (state.missing | typed.missing).items() if name not in state.documents
    }
    state.layers = layers_after(state.layers, file, documents, log)
    for key, raw in typed.changes.items():
        with log.catching(source := at("changes", key)):
            if key.partition(".")[2] in DOCUMENT_DATES:
                apply_change(state, key, None if str(raw).strip() == "nil" else parse_date(str(raw)))
            else:
                apply_change(state, key, TypedRate(None, (), *read_content(raw, source)))
    for key, text in typed.wording.items():
        with log.catching(source := at("wording", key)):
            document = _owner(state, key, "section")
            known = [f"{document.id}.{section.id}" for section in all_sections(document.sections)]
            if known and key not in known:
                raise TariffError(f"{key} is not a section. {suggest(key, known)}")
            sections = _reworded(document.sections, key.partition(".")[2], text, source)
            state.documents[document.id] = replace(document, sections=sections)


def apply_change(state: GatheredEdition, key: str, change: TypedRate | date | None) -> None:
    """A figure's new cell, or a document's new `starts` or `expires`."""
    document = _owner(state, key, "charge")
    if isinstance(change, TypedRate):
        state.changes.setdefault(document.id, {})[key] = change
    else:
        dated = replace(document, starts=change) if key.endswith(".starts") else replace(document, expires=change)
        state.documents[document.id] = dated


def _owner(state: GatheredEdition, key: str, what: str) -> Document:
    name = key.partition(".")[0]
    if name not in state.documents:
        message = f"{key} is not a {what}: there is no document {name}. {suggest(name.lower(), state.documents)}"
        raise BrokenReference(message, [name])
    return state.documents[name]


def _reworded(sections: tuple[Section, ...], name: str, text: str, source: Source) -> tuple[Section, ...]:
    return tuple(
        replace(each, text=text, source=source)
        if each.id == name
        else replace(each, sections=_reworded(each.sections, name, text, source))
        for each in sections
    )
