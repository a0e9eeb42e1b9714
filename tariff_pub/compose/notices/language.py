"""Numbers, money, dates and a book's own labels, as English and French write them."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from tariff_pub.compose.templates import Templates
from tariff_pub.errors import UsageError
from tariff_pub.library.read.translations import BLANK, FOLDER, FRENCH, evened, read_phrases
from tariff_pub.measures.units import Unit
from tariff_pub.model.book import Book
from tariff_pub.model.calendar import MONTH_NAMES, MONTHS

LANGUAGES = ("en", "fr")
_SPACE = "\N{NO-BREAK SPACE}"
_MINUS = "\N{MINUS SIGN}"
_MEASURE = r"\s(?:\S*m³|[GMTP]J|therms?|Dth|MMBtu|[cM]?cf)"
_FIGURE = re.compile(rf"(?<!\w)[A-Z]*[0-9](?:[0-9,.]*[0-9])?[A-Z]*(?:{_MEASURE})?(?!\w)")


@dataclass(frozen=True, slots=True)
class Language:
    """Puts a notice's figures and labels into one language.

    `untranslated` gathers the labels that had to stay in English.
    """

    code: str
    phrases: Mapping[str, str] = field(default_factory=dict)
    untranslated: dict[str, None] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.code not in LANGUAGES:
            raise UsageError(f"notices are not written in '{self.code[:20]}'. Choose from {', '.join(LANGUAGES)}.")

    def say(self, english: str) -> str:
        """Translates a label by the phrase table. One that it lacks stays in English, and is noted."""
        if self.code == "en" or not english:
            return english
        if known := self.phrases.get(evened(english)):
            return known
        # One phrase with blanks serves every label that differs only in its figures.
        if known := self.phrases.get(evened(_FIGURE.sub(BLANK, english))):
            figures = iter(_FIGURE.findall(english))
            return re.sub(re.escape(BLANK), lambda _: self._marked(next(figures, "")).replace(" ", _SPACE), known)
        self.untranslated[evened(english)] = None
        return english

    def number(self, value: Decimal | int, signed: bool = False) -> str:
        """A number with the language's separators. With `signed`, a positive number has its plus."""
        digits = f"{Decimal(value).copy_abs():,f}"
        return _sign(value, signed) + self._marked(digits)

    def money(self, value: Decimal, signed: bool = False) -> str:
        """An amount with its dollar sign where the language puts it."""
        digits = self._marked(f"{value.copy_abs():,f}")
        return _sign(value, signed) + (f"{digits}{_SPACE}$" if self.code == "fr" else f"${digits}")

    def percent(self, value: Decimal, signed: bool = False) -> str:
        """A percentage with its sign, spaced as the language spaces it."""
        return self.number(value, signed) + (f"{_SPACE}%" if self.code == "fr" else "%")

    def unit(self, unit: Unit) -> str:
        """A unit with its words, such as "month", translated and its symbols left alone."""
        symbols = (unit.numerator, *unit.per)
        return "/".join(
            self.say(each) if each[:3].isalpha() and each.islower() and len(each) > 2 else each for each in symbols
        )

    def rate(self, value: Decimal, unit: Unit) -> str:
        """A price with its unit."""
        if unit.numerator == "$" and self.code == "en":
            return self.money(value) + self.unit(unit).removeprefix("$")
        return f"{self.number(value)}{_SPACE}{self.unit(unit)}"

    def day(self, day: date) -> str:
        """A date with its month spelled out."""
        month = self.say(MONTH_NAMES[MONTHS[day.month - 1]])
        if self.code == "fr":
            return f"{day.day}{'er' if day.day == 1 else ''}{_SPACE}{month} {day.year}"
        return f"{month}{_SPACE}{day.day}, {day.year}"

    def listed(self, words: Iterable[str]) -> str:
        """Words joined as in "a, b and c"."""
        *others, last = [*words] or [""]
        return f"{', '.join(others)} {self.say('and')} {last}" if others else last

    def _marked(self, figure: str) -> str:
        return figure.replace(",", _SPACE).replace(".", ",") if self.code == "fr" else figure


def _sign(value: Decimal | int, signed: bool) -> str:
    return _MINUS if value < 0 else "+" if signed and value else ""


def language_of(book: Book, templates: Templates, code: str) -> Language:
    """The language of that code, with the phrases for one book.

    The book's own phrases come before the general ones, which are beside the templates.
    """
    if code != "fr":  # English needs no phrases, and `Language` refuses any other code
        return Language(code)
    general = [read_phrases(folder / "notice" / FRENCH) for folder in templates.folders]
    return Language(code, general[1] | general[0] | read_phrases(book.folder / FOLDER / FRENCH))


def languages_of(book: Book) -> tuple[str, ...]:
    """English, and French too if the book has a phrase table."""
    return LANGUAGES if (book.folder / FOLDER / FRENCH).exists() else LANGUAGES[:1]


def translation_warnings(book: Book, languages: Iterable[Language]) -> list[str]:
    """A warning for each label that a French notice printed in English."""
    phrases = [phrase for language in languages for phrase in language.untranslated]
    return [f"{book.folder / FOLDER / FRENCH} has no French for: {phrase}" for phrase in phrases]
