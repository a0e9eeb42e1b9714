"""Compares an edited table of rates with its original. A figure is drafted only where its row is certain."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from tariff_pub.doctree.blocks import TableRow
from tariff_pub.doctree.text import Run, Text, plain
from tariff_pub.errors import TariffError
from tariff_pub.importers.wording.findings import WordEdits
from tariff_pub.importers.wording.word_blocks import WordBlock, quoted, same_text, words_of
from tariff_pub.intake.values.numbers import CURRENCY_SIGN, parse_number
from tariff_pub.library.write.reworded import WordingKey
from tariff_pub.measures.values import NIL, UNKNOWN, Value, places_of, rounded
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition

Cells = tuple[Text, ...]
_IN_YAML = "Blocks, units and the list of charges bear on bills: change them in a copy of the document's file."
_IN_WORDS = {**dict.fromkeys(("nil", "-", "–", "—", "−"), NIL), **dict.fromkeys(("unknown", "not on record"), UNKNOWN)}


@dataclass(frozen=True, slots=True)
class RateRows:
    """One table as written, with each row of the tree and the figure of each of its cells."""

    edition: Edition
    findings: WordEdits
    place: str
    table: WordBlock
    traced: Sequence[tuple[TableRow, list[str]]]

    def compare(self, edited: WordBlock) -> None:
        """Drafts the figures and labels that were typed over, and lists every other edit."""
        old, new = self.table.rows, edited.rows
        was, now = ([_words(row[0]) for row in rows] for rows in (old, new))
        steps = SequenceMatcher(None, was, now, autojunk=False).get_opcodes()
        in_order = all(
            step == "equal" or (b - a == d - c and not set(now[c:d]) & set(was)) for step, a, b, c, d in steps
        )
        counts = Counter(was) | Counter(now)
        for step, a, b, c, d in steps:
            if step == "equal" or in_order:
                for at, row in zip(range(a, b), new[c:d], strict=True):
                    # Once rows have come or gone, only its own label tells which row it is.
                    self._row(at, row, new[0], is_certain=in_order or counts[was[at]] == 1)
                continue
            for verb, rows in (("deleted or moved", old[a:b]), ("added or moved", new[c:d])):
                for row in rows:
                    self.findings.not_drafted(self.place, f"the row {_shown(row)} is {verb}.", _IN_YAML)

    def _row(self, at: int, row: Cells, head: Cells, is_certain: bool) -> None:
        old, old_head = self.table.rows[at], self.table.rows[0]
        if len(old) == len(row) and all(map(same_text, old, row)):
            return
        tree_row, figures = self.traced[at]
        edit = f"the row {_shown(old)} now reads {_shown(row)}."
        changed = [n for n, (a, b) in enumerate(zip(old, row, strict=False)) if _words(a) != _words(b)]
        same_columns = len(head) == len(old_head) and all(
            _words(head[n]) == _words(old_head[n]) for n in changed if n < len(head) and at
        )
        # A figure beside a new unit or block limit, or under a new heading, may mean something else.
        labels = [n for n in changed if not figures[n]]
        if len(old) != len(row) or not (is_certain and same_columns) or labels not in ([], [0]):
            self.findings.not_drafted(self.place, edit, _IN_YAML)
            return
        if labels and not self._relabel(tree_row, old[0], row[0]):
            self.findings.not_drafted(self.place, edit, _IN_YAML)
            return
        if list(map(_raised, old)) != list(map(_raised, row)):
            self.findings.not_drafted(
                self.place, edit, "Its raised letters or digits are edited, and those mark notes."
            )
            return
        if not changed:
            self.findings.not_drafted(self.place, f"the row {_shown(old)} has new emphasis.", "A rate table has none.")
        for name in dict.fromkeys(figures[n] for n in changed if figures[n]):
            self._figure(name, {_words(cell) for cell, each in zip(row, figures, strict=True) if each == name})

    def _figure(self, name: str, typed: set[str]) -> None:
        figure, words = self.edition.figures[name], min(typed)
        if len(typed) > 1:
            remedy = "Type it alike in each, or give the charge a `by` in a copy of its file."
            self.findings.refuse(self.place, f"{name} is one figure for all columns, but they now differ. {remedy}")
        elif not words or (figure.value.kind == "see" and not words[0].isdigit() and words.lower() not in _IN_WORDS):
            edit = f"{name}, {quoted(str(figure.value))}, now reads {quoted(words)}."
            self.findings.not_drafted(
                self.place, edit, "Type a figure, or nil for no charge, or set it under `changes`."
            )
        else:
            try:
                if (value := _value(words, figure)) != figure.value:
                    self._check_credit(figure, value, words)
                    self.findings.set_figure(name, value, self.place)
                else:
                    self.findings.note(self.place, f"{name} is retyped as {quoted(words)}, which is the same figure.")
            except TariffError as error:
                self.findings.refuse(self.place, f"{name}: {error}")

    def _check_credit(self, figure: Figure, value: Value, words: str) -> None:
        """A minus sign is how people write a credit, but on one that prints with none it would bill a charge."""
        is_credit = self.edition.documents[figure.document].charges[figure.charge].credit
        if is_credit and (value.number or 0) < 0 <= (figure.value.number or 0):
            raise TariffError(
                f"it is billed as a credit already, so {quoted(words)} would make it a charge."
                " Type it with no sign or brackets. If it is to be a charge, set it under `changes`."
            )

    def _relabel(self, row: TableRow, old: Text, new: Text) -> bool:
        """Drafts a charge's label, if that is the part of the cell that was edited."""
        was, now = _words(old), " ".join(plain(_on_the_line(new)).split())
        for document in self.edition.documents.values():
            for charge in document.charges.values():
                label = words_of((Run(charge.label),))
                if charge.source == row.source and (was == label or was.startswith((f"{label} (", f"{label}: "))):
                    rest = was[len(label) :]
                    if not _words(new).endswith(rest) or len(now) <= len(rest):
                        return False
                    key = WordingKey(document.id, "charge", charge.id, "label")
                    self.findings.reword(key, now[: len(now) - len(rest)].strip(), self.place)
                    return True
        return False


def _value(words: str, figure: Figure) -> Value:
    """What is typed in a figure's cell. It keeps the figure's decimals, and any more that are typed."""
    if words.lower() in _IN_WORDS:
        return _IN_WORDS[words.lower()]
    unit, before = figure.unit, figure.value
    if (sign := CURRENCY_SIGN.search(words)) and sign[0] != unit.numerator:
        raise TariffError(f"{quoted(words)} is not in {unit or 'its unit'}. Type the figure alone.")
    for own in filter(None, (str(unit), unit.numerator)):
        words = words.removesuffix(own)
    # The table sets off thousands with commas, but 6,487 typed over 6.4875 is more likely a slip.
    has_thousands = "," in str(before) or (before.number is not None and not before.places)
    number = parse_number(words, "." if has_thousands else None)
    if not has_thousands and re.fullmatch(r"\D*\d+(?: \d+)+\D*", words):
        raise TariffError(f"{quoted(words)} has a space, which may stand for a decimal point. Type it with no space.")
    return Value("number", rounded(number, max(before.places, places_of(number))))


def _on_the_line(cell: Text) -> Text:
    return tuple(run for run in cell if not run.script)


def _words(cell: Text) -> str:
    return words_of(_on_the_line(cell))


def _raised(cell: Text) -> str:
    return words_of(tuple(run for run in cell if run.script))


def _shown(row: Cells) -> str:
    return quoted(" | ".join(map(words_of, row)), 400)
