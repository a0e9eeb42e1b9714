"""Finds what a person must look at: figures typed where a reference exists, and passages kept from last quarter."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal

from tariff_pub.compose.filings.facts import spelled
from tariff_pub.compose.filings.placeholders import DIRECTED, split, worked_out
from tariff_pub.compose.filings.references import FilingReferences, StatedFigure
from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.formula.parser import parse_formula
from tariff_pub.formula.syntax import path_text
from tariff_pub.intake.files import inside
from tariff_pub.intake.limits import YAML_BYTES
from tariff_pub.intake.values.text import read_text
from tariff_pub.library.filings.kinds import DocumentKeys
from tariff_pub.library.filings.next_quarter import option_for
from tariff_pub.library.filings.written import EACH_TIME, NOTE_MARK, REVIEW, Writing, WrittenDocument, read_written
from tariff_pub.library.resolve.placeholders import PLACEHOLDER
from tariff_pub.measures.words import date_words, list_words
from tariff_pub.model.calendar import MONTH_NAMES
from tariff_pub.model.filing import FilingOutline

_NOT_PROSE = re.compile(rf"{PLACEHOLDER.pattern}|{NOTE_MARK.pattern}|\]\([^)\s]*\)", re.DOTALL)
# With decimals or thousands; or whole, and then only with a sign of money or a percent sign.
_FIGURE = re.compile(
    r"(?<![\w.,-])(?:\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+\.\d+|(?<=[$£€])[1-9]\d*|\d+(?= ?[%¢]))(?!\d|[.,]\d)"
)
_WHEN = re.compile(
    rf"\b(?:{'|'.join(MONTH_NAMES.values())})\s(?:\d{{1,2}}(?:,\s\d{{4}})?|\d{{4}})\b|(?<![\w-])(?:19|20)\d\d(?![\w-])"
)
_ORDER = re.compile(r"\b[A-Z]+(?:-\d+)+\b")
_DIRECTION = re.compile(
    r"\b(?:(?:in|de)creas(?:e[sd]?|ing)|higher|lower|ris(?:es?|en|ing)|rose|fall(?:s|en|ing)?|fell|unchanged"
    r"|(?:go(?:es|ne|ing)?|went|is|are|was|were|be|been)\s+(?:up(?!\s+to\b)|down)|drop(?:s|ped|ping)?|grew|grow(?:s|n|ing)?"
    r"|declin(?:e[sd]?|ing)|reduc(?:e[sd]?|ing|tions?)|rais(?:e[sd]?|ing)|lowered|cheaper|dearer)\b",
    re.IGNORECASE,
)
_MAY_GO_STALE = {"the typed figure": _FIGURE, "the date": _WHEN, "the order": _ORDER, "the word": _DIRECTION}
_YAML_REVIEW = re.compile(rf"(?:^|\s)# {REVIEW} ?(.*)")
_TELLING_DIGITS = 3  # a shorter figure matches some cell by chance


def written_documents(outline: FilingOutline) -> Iterator[WrittenDocument]:
    """Each file that the outline prints, once."""
    names = (item.keys.file for _, item in outline.walk() if isinstance(item.keys, DocumentKeys))
    return map(read_written, dict.fromkeys(inside(outline.folder, name) for name in names))


def typed_figures(known: FilingReferences) -> Iterator[Fault]:
    """A warning for each figure, date and order that is typed, though a reference would print the same."""
    facts, figures = _particulars(known), None
    for document in written_documents(known.outline):
        for passage in map(_own_words, document.passages()):
            typed = [(found, facts[words]) for words in facts for found in re.finditer(_whole(words), passage.text)]
            for found in _FIGURE.finditer(passage.text):
                amount = Decimal(found[0].replace(",", ""))
                if len(amount.as_tuple().digits) >= _TELLING_DIGITS:
                    figures = figures or _figures(known)
                    typed += [(found, figures[str(amount)])] if str(amount) in figures else []
            for found, name in typed:
                words = " ".join(found[0].split())
                remedy = f'Write {{{{ {name} }}}}, or {{{{ "{words}" }}}} if it is something else.'
                yield Fault(f"{words} is typed, and so will go stale. {remedy}", passage.source_at(found.start()), True)


def _whole(words: str) -> str:
    return r"(?<![\w-])" + r"\s+".join(map(re.escape, words.split())) + r"(?![\w-])"


def _own_words(passage: Writing) -> Writing:
    return Writing(_NOT_PROSE.sub(lambda found: " " + "\n" * found[0].count("\n"), passage.text), passage.start)


def _particulars(known: FilingReferences) -> dict[str, str]:
    outline = known.outline
    named: dict[str, str | date] = {"filing.docket": outline.docket, "filing.filed": outline.filed}
    for name, book in known.facts.books.items():
        for side, edition in (("new", book.new), ("old", book.before)):
            if edition:
                named[f"{spelled(name)}.{side}.order"] = edition.entry.order
                named[f"{spelled(name)}.{side}.effective"] = edition.entry.effective
    named |= {f"dates.{name}": day for name, day in outline.dates.items()}
    named |= {f"exhibit.{name}": item.cited_as for name, item in known.items.items() if item.placed and not item.items}
    return {date_words(each) if isinstance(each, date) else each: name for name, each in reversed(named.items())}


def _figures(known: FilingReferences) -> dict[str, str]:
    """By the size of each figure as it prints, the likeliest reference to it."""
    found: dict[str, str] = {}
    for name, amount in _every_figure(known):
        if amount:
            found.setdefault(str(amount.copy_abs()), name)
    return found


def _every_figure(known: FilingReferences) -> Iterator[tuple[str, Decimal | None]]:
    def by_name(name: str) -> Iterator[tuple[str, Decimal | None]]:
        with suppress(TariffError):  # a customer that these editions cannot price has no figure to mistake
            if isinstance(figure := known.work_out(parse_formula(name, known.outline.source).expr), StatedFigure):
                yield name, figure.value.amount

    for name in known.outline.figures:
        yield from by_name(f"figures.{name}")
    for key, book in known.facts.books.items():
        start, old = spelled(key), book.before.figures if book.before else {}
        yield from ((f"{start}.new.{name}", each.value.amount) for name, each in book.new.figures.items())
        yield from ((f"{start}.old.{name}", each.value.amount) for name, each in old.items())
        for name, each in book.new.figures.items():
            if name in old and (before := old[name].value.amount) is not None and each.value.amount is not None:
                yield f"{start}.change.{name}", each.value.amount - before
        for grid in book.derivation.network.grids if book.derivation else ():
            for row in (row for row in grid.rows if row.main):
                for column, cell in row.cells.items():
                    place = f'["{column}"]' if grid.sheet.months and column else f".{column}" if column else ""
                    yield (
                        path_text((start, "sheet", grid.sheet.id, row.line.id)) + place,
                        book.result.shown(cell).amount,
                    )
    # A copy, so that the warnings of customers whom the filing never prints are not taken for its own.
    known = FilingReferences(known.facts)
    for key, book in known.facts.books.items():
        for customer in book.filed.customers if book.before else ():
            for figure in ("change", "new", "old", "percent", "volume", "commodity.change", "t_service.change"):
                yield from by_name(f"{spelled(key)}.bill.{customer}.{figure}")


def unreviewed(outline: FilingOutline) -> Iterator[Fault]:
    """Each comment that still asks for a person: a warning in a draft, and a fault once it is said to be filed."""
    text = read_text(outline.folder / "filing.yaml", YAML_BYTES)
    return marked_for_review(outline, text, warning=outline.status == "draft")


def marked_for_review(outline: FilingOutline, text: str, *, warning: bool) -> Iterator[Fault]:
    """The same, if filing.yaml held `text`."""
    marks = [
        (Source(outline.source.file, at), found[1])
        for at, line in enumerate(text.split("\n"), 1)
        if (found := _YAML_REVIEW.search(line))
    ]
    marks += [mark for document in written_documents(outline) for mark in document.comments(REVIEW)]
    for source, why in marks:
        message = f"this needs a person: {why.rstrip('. ')}. Then delete the `{REVIEW}` comment."
        if source.file == outline.source.file and (option := option_for(why)):
            message += f" Or run `tariff-pub filing {outline.name} {option}`."
        yield Fault(message, source, warning=warning)


def passages_to_review(
    document: WrittenDocument, before: FilingReferences | None, after: FilingReferences | None
) -> Iterator[tuple[int, str]]:
    """The first line of each passage that new figures alone may not make true, and why.

    `before` and `after` are the two quarters' references, where their figures can be worked out.
    """
    asked = {source.line: why for source, why in document.comments(EACH_TIME)}
    for passage in document.passages():
        first, words = passage.start.line, _own_words(passage).text
        reasons = [asked.pop(line) or "write it afresh" for line in sorted(asked) if line <= first + words.count("\n")]
        for kind, pattern in _MAY_GO_STALE.items():
            if found := list(dict.fromkeys(" ".join(each.split()) for each in pattern.findall(words))):
                reasons.append(f"check {kind}{'s' if found[1:] else ''} {list_words(found)}")
        if before and after:
            reasons += dict.fromkeys(_turned(passage, before, after))
        if reasons:
            yield first, "; ".join(reasons)


def _turned(passage: Writing, before: FilingReferences, after: FilingReferences) -> Iterator[str]:
    """The words follow a figure that changes direction, but the reason that is given for it does not."""
    for found in PLACEHOLDER.finditer(passage.text):
        with suppress(TariffError):  # `check` reports a reference that no longer holds
            reference, filters = split(found)
            if any(each.startswith(DIRECTED) for each in filters):
                was, now = (worked_out(reference, ["direction"], side, passage.start) for side in (before, after))
                if was != now:
                    yield f"check the reason given, as {reference} was {was} and is now {now}"
