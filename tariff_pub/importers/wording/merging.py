"""Holds a file's edits against the edition that they are to change, which may be later than its own."""

from collections.abc import Iterator, Mapping

from tariff_pub.importers.wording.findings import WordEdits
from tariff_pub.importers.wording.original import Original
from tariff_pub.library.write.reworded import WordingKey, typed_value
from tariff_pub.model.document import Document, Section, all_sections
from tariff_pub.model.edition import Edition
from tariff_pub.model.listing import figures_for


def settle(findings: WordEdits, original: Original, current: Edition, typed: Mapping[str, Document]) -> None:
    """Refuses each edit to something that has changed since, and drops those that `current` has already."""
    since = f"has changed since this file was written from {original.edition.entry.order}, so the edits conflict."
    remedy = f"Write the file again from {current.entry.order}, and make this edit there."
    deleted = _deleted(findings, original.typed)
    for at, asked in list(findings.wording.items()):
        was, now = typed_value(original.typed, at), typed_value(typed, at)
        if at.owner == "section" and (at.document, at.name) in deleted:
            findings.refuse(asked.place, f"{at.id} is edited here and deleted elsewhere, so the edits conflict.")
        elif now == asked.value:
            del findings.wording[at]
        elif now != was:
            findings.refuse(asked.place, f"{at.id} {since} {remedy}")
    for (home, name), place in deleted.items():
        keys = [WordingKey(home, "section", name, key) for key in ("number", "title", "text", "sections", "include")]
        values = [[typed_value(side, key) for key in keys] for side in (original.typed, typed)]
        if values[1] not in (values[0], [None] * len(keys)):
            findings.refuse(place, f"{home}.{name}, which is deleted, {since} {remedy}")
    for name, (value, place) in findings.figures.items():
        old, new = original.edition.figures[name], current.figures.get(name)
        if (
            new is None
            or new.unit != old.unit
            or new.value not in (old.value, value)
            or _tiers(current, name) != _tiers(original.edition, name)
        ):
            findings.refuse(place, f"{name} {since} {remedy}")


def _tiers(edition: Edition, name: str) -> list[str]:
    figure = edition.figures[name]
    return [tier.label for tier in edition.documents[figure.document].charges[figure.charge].tiers]


def _deleted(findings: WordEdits, typed: Mapping[str, Document]) -> dict[tuple[str, str], str]:
    """The sections that no list holds any longer, by document and id, each with a place that drops it."""
    deleted: dict[tuple[str, str], str] = {}
    for home, place in {
        at.document: asked.place for at, asked in findings.wording.items() if at.key == "sections"
    }.items():

        def kept(at: WordingKey) -> Iterator[str]:
            for name in findings.wording[at].value if at in findings.wording else typed_value(typed, at) or ():
                yield name
                yield from kept(WordingKey(at.document, "section", name, "sections"))

        names = set(kept(WordingKey(home, "document", "", "sections")))
        deleted |= {(home, each.id): place for each in all_sections(typed[home].sections) if each.id not in names}
    return deleted


def list_reach(findings: WordEdits, current: Edition, typed: Mapping[str, Document]) -> None:
    """Names every document that prints something edited, where that is more than the one that holds it."""
    if not (findings.wording or findings.figures):
        return
    readers: dict[tuple[str, str, str], dict[str, None]] = {}
    for document in current.printed:
        for home, section in _included(typed, document.id, typed[document.id].sections):
            readers.setdefault((home, "section", section.id), {})[document.id] = None
        for name in (name for section in all_sections(document.sections) for name in section.charges):
            readers.setdefault((name.partition(".")[0], "charge", name.partition(".")[2]), {})[document.id] = None
    edits: dict[tuple[str, str, str], tuple[str, str]]
    edits = {(at.document, at.owner, at.name): (at.id, asked.place) for at, asked in findings.wording.items()}
    for name, (_, place) in findings.figures.items():
        if figure := current.figures.get(name):
            printing = [
                each
                for each in readers.get((figure.document, "charge", figure.charge), ())
                if each == figure.document
                or figure in figures_for(current.documents[figure.document], current.documents[each])
            ]
            readers[figure.document, "figure", name] = dict.fromkeys(printing)
            edits[figure.document, "figure", name] = name, place
    for key, (name, place) in edits.items():
        if set(reached := readers.get(key, {})) - {key[0]}:
            names = ", ".join(f"{current.documents[each].name} ({each})" for each in reached)
            findings.note(place, f"{name} is shared, so this edit reaches {names}.")


def _included(typed: Mapping[str, Document], home: str, sections: tuple[Section, ...]) -> Iterator[tuple[str, Section]]:
    for section in all_sections(sections):
        yield home, section
        if section.include:
            owner, _, name = section.include.partition(".")
            yield from _included(
                typed, owner, tuple(each for each in all_sections(typed[owner].sections) if each.id == name)
            )
