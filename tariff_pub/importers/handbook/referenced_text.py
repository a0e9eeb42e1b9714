"""Writes imported words as Markdown, exactly, with each price turned into a reference to its charge."""

import re
from collections.abc import Mapping, Sequence

from tariff_pub.importers.handbook.found_charges import FoundCharges
from tariff_pub.importers.handbook.price_rows import PriceRow
from tariff_pub.intake.documents.passages import BULLETS, Passage
from tariff_pub.intake.values.mentions import Mention, mentions
from tariff_pub.library.resolve.placeholders import escape_markdown
from tariff_pub.measures.values import places_of

_CHARGE_NAME = re.compile(
    r"(?:\b(?!the |an? |this |its )[^\W\d][\w/-]{0,30} ){1,3}(?:charge|fee|rate|credit|deposit)\b", re.IGNORECASE
)
_WIDTH = 108


def paragraph_markdown(passage: Passage, ledger: FoundCharges, decimal_mark: str | None) -> str:
    """A paragraph as Markdown, with references in place of its prices."""
    text = passage.text
    if text.endswith(":") and len(text) < 60 and re.search("(?i)charge|rate|fee", text):
        ledger.topic = text.rstrip(":")
    if text[0] in BULLETS:
        return f"- {_opening(_referenced(text[1:].lstrip(), passage.place, ledger, decimal_mark))}"
    return _wrapped(_opening(_referenced(text, passage.place, ledger, decimal_mark)))


def table_markdown(
    rows: Sequence[PriceRow], references: Mapping[tuple[int, int], str], ledger: FoundCharges, decimal_mark: str | None
) -> str:
    """A table as Markdown, with references in place of its prices."""
    grid = []
    for index, row in enumerate(rows):
        priced = {price.column: price.mention for price in row.prices}
        grid.append(
            [
                _referenced(cell, row.passage.place, ledger, decimal_mark, row.label)
                if column not in priced
                else _spliced(cell, [(mention, references[index, column])])
                if (mention := priced[column])
                else f"{{{{ {references[index, column]} | number }}}}"
                for column, cell in enumerate(row.passage.cells)
            ]
        )
    width = max(map(len, grid))
    head = grid.pop(0) if rows[0].is_head else []
    lines = ([*cells, *[""] * (width - len(cells))] for cells in (head, ["---"] * width, *grid))
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _referenced(text: str, place: int, ledger: FoundCharges, decimal_mark: str | None, label: str = "") -> str:
    found = []
    for mention in mentions(text, decimal_mark):
        before = f"{label} {text[: mention.start]}"[-200:]
        long_number = not mention.unit.numerator and places_of(mention.number) > 2
        equal = ledger.equal(mention.number, mention.unit, before) if mention.is_price or long_number else []
        if len({each.reference for each in equal}) > 1:
            others = ", ".join(each.reference for each in equal[1:])
            ledger.points.append(
                (place, f"{mention.text} now refers to {equal[0].reference}, but also equals {others}.")
            )
        if equal:
            found.append((mention, equal[0].reference))
        elif mention.is_price:
            ledger.note_if_ambiguous(mention, place)
            name = _label(before, ledger.topic)
            keys = {"label": name, "rate": mention.number, "show": False}
            (reference,) = ledger.add(name, keys, mention.unit, [mention.number])
            ledger.points.append((place, f"{mention.text} is in no table, and became {reference}. Check its label."))
            found.append((mention, reference))
        elif long_number or mention.unit.numerator == "%":
            ledger.typed.append((place, mention.text))
    return _spliced(text, found)


def _label(before: str, topic: str) -> str:
    """What the sentence calls a price that is in no table, or else the heading that it stands under."""
    names = _CHARGE_NAME.findall(re.split(r"[.;] (?=[A-Z])", before)[-1])
    label = names[-1] if names else topic
    return label[:1].upper() + label[1:] or "Charge"


def _wrapped(markdown: str) -> str:
    """Lines break only before a letter and outside references, where Markdown sees just a space."""
    lines = [""]
    for word in re.findall(r"(?:\{\{.*?\}\}|\S| (?![A-Za-z]))+", markdown):
        if lines[-1] and len(lines[-1]) + len(word) > _WIDTH:
            lines.append(word)
        else:
            lines[-1] = f"{lines[-1]} {word}".lstrip()
    return "\n".join(lines)


def _spliced(text: str, found: Sequence[tuple[Mention, str]]) -> str:
    parts, done = [], 0
    for mention, reference in found:
        # The sign of a credit may stand apart from its digits, as in -$3.10; then the unit is printed too.
        whole = mention.number < 0 and text[mention.number_span[0]].isdigit()
        start, end = (mention.start, mention.end) if whole else mention.number_span
        parts += [_literal(text[done:start]), f"{{{{ {reference}{'' if whole else ' | number'} }}}}"]
        done = end
    return "".join([*parts, _literal(text[done:])])


def _literal(text: str) -> str:
    return re.sub(r"\{(?=[{%]|$)", "{{ '{' }}", escape_markdown(text))


def _opening(markdown: str) -> str:
    """Keeps a clause's own number, which Markdown would take for a list and renumber."""
    return re.sub(r"^(\d+(?=[.)](?: |$))|(?=[-+=]))", lambda match: f"{match[0]}\\", markdown, count=1)
