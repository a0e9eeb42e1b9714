"""Compares any two editions of a book."""

from collections.abc import Iterator

from tariff_pub.diff.rates import condition_changes, rate_changes
from tariff_pub.diff.records import Diff, TextChange
from tariff_pub.diff.sections import section_changes
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition

Pair = tuple[Document | None, Document | None]


def diff(old: Edition, new: Edition, *, unchanged: bool = False) -> Diff:
    """Lists the figures, conditions, wording and documents that differ between two editions.

    With `unchanged`, `rates` also holds the figures that are the same, or on record in neither edition.
    """
    pairs, not_on_record = [], []
    for was, now in document_pairs(old, new):
        document, lacking = (now, old) if now else (was, new)
        assert document
        if (was and now) or not (lacking.entry.extract or document.id in lacking.missing):
            pairs.append((was, now))
        elif document.kind != "clauses":
            not_on_record.append(document.id)
    rates = [
        change
        for was, now in pairs
        for change in rate_changes(was, now)
        if unchanged
        or not (change.status == "unchanged" or (change.status == "not_on_record" and change.old == change.new))
    ]
    lasting = [(was, now) for was, now in pairs if was and now]
    return Diff(
        rates=tuple(rates),
        conditions=tuple(change for was, now in lasting for change in condition_changes(was, now)),
        text=(
            *(change for was, now in lasting for change in _document_changes(was, now, new)),
            *section_changes(pairs),
        ),
        added=tuple(now.id for was, now in pairs if now and not was and now.kind != "clauses"),
        withdrawn=tuple(was.id for was, now in pairs if was and not now and was.kind != "clauses"),
        not_on_record=tuple(not_on_record),
    )


def document_pairs(old: Edition, new: Edition) -> list[Pair]:
    """Matches each document of one edition with its counterpart in the other.

    By id, or else by code or title if only the id changed. In the new order, with those that went at the end.
    """
    gone = {name: document for name, document in old.documents.items() if name not in new.documents}
    pairs: list[Pair] = []
    for now in new.documents.values():
        was = old.documents.get(now.id)
        alike = [
            each
            for each in ({} if was else gone).values()
            if each.kind == now.kind and (each.title == now.title or (now.code and each.code == now.code))
        ]
        pairs.append((gone.pop(alike[0].id) if len(alike) == 1 and not new.entry.extract else was, now))
    return [*pairs, *((document, None) for document in gone.values())]


def _document_changes(was: Document, now: Document, new: Edition) -> Iterator[TextChange]:
    if now.kind == "clauses":
        return
    if was.heading != now.heading:
        yield TextChange(now.id, "", now.heading, "renamed", was.heading, now.heading)
    if was.part != now.part:
        yield TextChange(now.id, "", now.heading, "moved", new.book.parts[was.part], new.book.parts[now.part])
