"""Which columns of a bills file are bill lines, and which may be inputs."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from difflib import get_close_matches
from typing import NamedTuple

from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.amounts import read_amounts
from tariff_pub.intake.customers.chunk import Chunk
from tariff_pub.intake.customers.headings import ALIASES, PERIOD_ALIASES, abbreviated
from tariff_pub.intake.customers.stated import unread_factors
from tariff_pub.intake.tables.layout import WantedColumns, column_name
from tariff_pub.intake.values.words import read_flag
from tariff_pub.model.book import Book
from tariff_pub.model.document import folded
from tariff_pub.model.inputs import Input

BILL_COLUMNS = ("account", "schedule", "zone", "service", "from", "to", "volume", "total")
LINE_PREFIX = "line_"  # heads a line that has the name of an input
_BEFORE_TAX = ("total before tax", "total before taxes", "pre tax total", "total excluding tax", "total avant taxes")
_TOTALS = abbreviated(
    *_BEFORE_TAX,
    *("subtotal", "bill total", "total billed", "total amount", "amount billed", "billed amount", "bill amount"),
    *("total charges", "current charges", "total current charges", "amount"),
)
_FILLER = re.compile(r"(?:_(?:charges?|chgs?|amount|amt|billed))+$")  # says only that a column holds money
WANTED = WantedColumns(
    required=("account", "schedule", "from", "to", "volume", "total"),
    optional=("zone", "service"),
    aliases={**ALIASES, **PERIOD_ALIASES, "total": _TOTALS},
)


class ColumnRoles(NamedTuple):
    """`lines` gives each line's column, in the book's order. Any other column with an input's name is that input."""

    total: str
    lines: Mapping[str, str]
    warnings: tuple[str, ...]


def is_previous_read(heading: str) -> bool:
    """Whether the heading of `from` says that it is the date of the read before, which the last bill took in."""
    return bool(re.match(r"(previous|prev|prior|last)_?read", column_name(heading)))


def column_roles(book: Book, chunk: Chunk, inputs: Mapping[str, Input]) -> ColumnRoles:
    """Goes by the headings, and where one could mean two things, by the first rows."""
    spelled = {folded(name): name for name in chunk.columns if name not in BILL_COLUMNS}
    lines: dict[str, str] = {}
    warnings = []
    for line in book.lines:
        label = book.lines[line].label
        names = dict.fromkeys(
            spelled[key] for each in (LINE_PREFIX + line, label, line) if (key := folded(each)) in spelled
        )
        for name in (name for name in names if name not in lines.values()):
            heading = chunk.headings[name]
            if line in lines:
                if name not in inputs:
                    warnings.append(
                        f"the column {heading} is not compared, since {chunk.headings[lines[line]]} is that line."
                    )
            elif name in inputs and not _holds_amounts_and_not(chunk, name, inputs[name]):
                if any(text.isdigit() for text in chunk.coded(name)[0]):
                    warnings.append(
                        f"the column {heading} is read as the input. If it is the line, head it {LINE_PREFIX}{line}."
                    )
            elif _holds_only_words(chunk, name):
                warnings.append(
                    f"the column {heading} has the name of a bill line but no amounts, so it is not compared."
                )
            else:
                lines[line] = name
    lines = _with_loosely_headed(book, chunk, lines, inputs)
    warnings += _misspellings(chunk, lines.values(), {*inputs, *book.lines})
    warnings += unread_factors(chunk.headings, inputs)
    # Beside a column that says that it is before tax, a plain total is the one after.
    total = next((name for name in map(column_name, _BEFORE_TAX) if name in chunk.columns), "total")
    return ColumnRoles(total, lines, tuple(warnings))


def _with_loosely_headed(book: Book, chunk: Chunk, lines: Mapping[str, str], inputs: Collection[str]) -> dict[str, str]:
    """Adds the lines headed like `Delivery Charge` or `DELIVERY_AMT`, where just one column and one line match."""

    def stem(words: str) -> str:
        return folded(_FILLER.sub("", column_name(words)))

    taken = {*BILL_COLUMNS, *lines.values(), *inputs, *book.lines}
    stems = {line: {stem(line), stem(each.label)} for line, each in book.lines.items()}
    found = dict(lines)
    for line in (line for line in book.lines if line not in lines):
        own = stems[line].difference(*(stems[other] for other in stems if other != line))
        # A bare `Customer` or `Gas` is not taken for a line that is labelled as a charge.
        names = [name for name in chunk.columns if name not in taken and _FILLER.search(name) and stem(name) in own]
        if len(names) == 1 and not _holds_only_words(chunk, names[0]):
            found[line] = names[0]
    return {line: found[line] for line in book.lines if line in found}


def _holds_only_words(chunk: Chunk, name: str) -> bool:
    amounts = read_amounts(chunk.cells(name), chunk.marks)
    return bool(amounts.faults) and len(amounts.faults) == int((~amounts.blank).sum())


def _holds_amounts_and_not(chunk: Chunk, name: str, wanted: Input) -> bool:
    """Whether a column holds amounts of money, rather than this input's values. A number could be either."""
    if wanted.kind != "flag":
        return wanted.kind == "choice" and not _holds_only_words(chunk, name)
    return not _holds_only_words(chunk, name) and not all(_is_flag(text) for text in chunk.coded(name)[0] if text)


def _is_flag(text: str) -> bool:
    with suppress(TariffError):
        read_flag(text)
        return True
    return False


def _misspellings(chunk: Chunk, lines: Collection[str], known: Collection[str]) -> list[str]:
    """A misspelt line or input would otherwise be passed over in silence."""
    unused = sorted(set(known) - set(chunk.columns))
    others = (name for name in chunk.columns if name not in (*BILL_COLUMNS, *lines, *known))
    near = {name: get_close_matches(name, unused, 1, 0.85) for name in others}
    return [
        f"the column {chunk.headings[name]} is neither a bill line nor an input. Did you mean {each[0]}?"
        for name, each in near.items()
        if each
    ]
