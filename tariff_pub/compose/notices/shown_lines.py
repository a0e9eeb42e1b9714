"""The lines as they stand on a customer's bill, where one may hold several of the book's."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from tariff_pub.compose.notices.amounts import PrintedYear, YearPair
from tariff_pub.compose.notices.facts import ClassFacts
from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.notices.lines import NoticeLine, line_of, with_amounts
from tariff_pub.compose.notices.rates import RatePair
from tariff_pub.model.book import Book

ShownLines = Mapping[str, tuple[str, ...]]  # the ids of the book's lines, by the label that they are shown under


@dataclass(frozen=True, slots=True)
class Ending:
    """A temporary rate, with the last day of each of its layers. It is `partial` if the rest of its line goes on."""

    label: str
    days: tuple[str, ...]
    partial: bool


def shown_lines(book: Book) -> ShownLines:
    """The lines of the customer's bill, in order."""
    shown: dict[str, tuple[str, ...]] = {}
    for name, line in book.lines.items():
        label = line.shown_as or line.label
        shown[label] = (*shown.get(label, ()), name)
    return shown


def amount_lines(book: Book, billed: Collection[str]) -> dict[str, tuple[str, ...]]:
    """The amounts that a notice needs, by id, with the lines in each: every billed line, and every set shown as one."""
    sets = [*((name,) for name in book.lines), *shown_lines(book).values()]
    return {_id(names): names for names in sets if any(name in billed for name in names)}


def customer_bill(facts: ClassFacts, year: YearPair, printed: PrintedYear, language: Language) -> Iterator[NoticeLine]:
    """Each line of the customer's bill that comes to something, with its amounts for the year."""
    billed = year.before | year.after
    for label, names in shown_lines(facts.span.new.book).items():
        if any(year.cents.get(_id(names), ())):
            rates = [pair for pair in facts.rates if pair.line in names and pair.charge in billed]
            line = replace(line_of(facts, names[0], rates, language), id=_id(names), label=language.say(label))
            yield with_amounts(line, year, printed)


def explanations(facts: ClassFacts, rates: Sequence[RatePair], language: Language) -> Iterator[dict[str, object]]:
    """What the book says each line is for, among the lines that these rates are billed on.

    `rates` are the labels of its rates, if none of them has the line's name: a reader could not match them up.
    """
    new, charges = facts.span.new, {name for pair in rates for name in (pair.charge, *pair.parts)}
    used = {pair.line for pair in facts.rates if pair.charge in charges}
    for label, names in shown_lines(new.book).items():
        sentences = [new.book.lines[name].about for name in names if name in used]
        for document, _, name in (pair.charge.partition(".") for pair in rates if pair.line in names):
            if document in new.documents and name in new.documents[document].charges:
                sentences.append(new.documents[document].charges[name].about)
        if about := " ".join(map(language.say, dict.fromkeys(filter(None, sentences)))):
            name = language.say(label)
            own = list(dict.fromkeys(language.say(pair.label) for pair in rates if pair.line in names))
            is_named = any(name.casefold() in each.casefold() for each in own)
            yield {"label": name, "about": about, "rates": [] if is_named else own}


def endings(facts: ClassFacts, billed: frozenset[str], language: Language) -> Iterator[Ending]:
    """The lines of the bill on which some rate is temporary."""
    for label, names in shown_lines(facts.span.new.book).items():
        rates = [pair for pair in facts.rates if pair.line in names and pair.charge in billed and pair.new.amount]
        if days := sorted({day for pair in rates for day in pair.ends}):
            yield Ending(language.say(label), tuple(map(language.day, days)), not all(pair.ends for pair in rates))


def _id(names: tuple[str, ...]) -> str:
    return "+".join(names)
