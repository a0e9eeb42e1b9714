"""Numbers, money, dates and a book's own labels, as English and French write them."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from tariff_pub.compose.templates import Templates
from tariff_pub.errors import UsageError
from tariff_pub.library.read.translations import BLANK, FOLDER, FRENCH, evened, read_phrases
from tariff_pub.measures.currencies import in_currency
from tariff_pub.measures.units import Unit
from tariff_pub.measures.words import date_words, list_words, money_words, number_words, unit_words, with_marks
from tariff_pub.model.book import Book
from tariff_pub.model.calendar import MONTH_NAMES

LANGUAGES = ("en", "fr")
_SPACE = "\N{NO-BREAK SPACE}"
_MINUS = "\N{MINUS SIGN}"
_MEASURE = r"\s(?:\S*m³|[GMTP]J|[kMG]Wh|therms?|Dth|MMBtu|[cM]?cf)"
_FIGURE = re.compile(rf"(?<!\w)[A-Z]*[0-9](?:[0-9,.]*[0-9])?[A-Z]*(?:{_MEASURE})?(?!\w)")
_LETTER_CODE = re.compile(r"(?<= )[A-Z]+(?:-[A-Z]+)?$")  # one with no digit, at the end of a name


@dataclass(frozen=True, slots=True)
class Language:
    """Puts a notice's figures and labels into one language.

    `untranslated` gathers the labels that had to stay in English. `currency` is the book's ISO code.
    """

    code: str
    phrases: Mapping[str, str] = field(default_factory=dict)
    untranslated: dict[str, None] = field(default_factory=dict)
    currency: str = "CAD"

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
        for pattern in (_FIGURE, _LETTER_CODE):
            if known := self.phrases.get(evened(pattern.sub(BLANK, english))):
                return self._filled(known, pattern.findall(english))
        first, _, last = english.partition(" to ")
        if {first, last} <= set(MONTH_NAMES.values()):
            return " ".join(map(self.say, (first, "to", last)))
        self.untranslated[evened(english)] = None
        return english

    def number(self, value: Decimal | int, signed: bool = False) -> str:
        """A number with the language's separators. With `signed`, a positive number has its plus."""
        return sign(value, signed) + number_words(value, self.code)

    def money(self, value: Decimal, signed: bool = False) -> str:
        """An amount with its currency's sign where the language puts it."""
        return sign(value, signed) + money_words(value, self.currency, self.code)

    def percent(self, value: Decimal, signed: bool = False) -> str:
        """A percentage with its sign, spaced as the language spaces it."""
        return self.number(value, signed) + (f"{_SPACE}%" if self.code == "fr" else "%")

    def unit(self, unit: Unit) -> str:
        """A unit with its words, such as "month", translated and its symbols left alone."""
        return "/".join(map(self._unit_word, in_currency(unit, self.currency).symbols))

    def units(self, unit: Unit) -> str:
        """A unit of gas as it reads after an amount: therms, m³."""
        return self._unit_word(unit_words(unit))

    def rate(self, value: Decimal, unit: Unit) -> str:
        """A price with its unit."""
        if unit.numerator in ("$", "US$", "£", "€") and self.code == "en":
            return self.money(value) + "".join(self.unit(unit).partition("/")[1:])
        return f"{self.number(value)}{_SPACE}{self.unit(unit)}"

    def day(self, day: date) -> str:
        """A date with its month spelled out."""
        return date_words(day, self.code, space=_SPACE)

    def listed(self, words: Iterable[str]) -> str:
        """Words joined as in "a, b and c"."""
        return list_words(words, self.code)

    def _unit_word(self, word: str) -> str:
        return self.say(word) if word[:3].isalpha() and word.islower() and len(word) > 2 else word

    def _filled(self, phrase: str, figures: Iterable[str]) -> str:
        left = iter(figures)
        return re.sub(re.escape(BLANK), lambda _: self._marked(next(left, "")), phrase)

    def _marked(self, figure: str) -> str:
        return with_marks(figure, self.code).replace(" ", _SPACE)


def sign(value: Decimal | int, signed: bool) -> str:
    """The minus before a negative number and, if `signed`, the plus before a positive one."""
    return _MINUS if value < 0 else "+" if signed and value else ""


def language_of(book: Book, templates: Templates, code: str) -> Language:
    """The language of that code, with the phrases for one book.

    The book's own phrases come before the general ones, which are beside the templates.
    """
    if code != "fr":  # English needs no phrases, and `Language` refuses any other code
        return Language(code, currency=book.currency)
    general = [read_phrases(folder / "notice" / FRENCH) for folder in templates.folders]
    phrases = general[1] | general[0] | read_phrases(book.folder / FOLDER / FRENCH)
    return Language(code, phrases, currency=book.currency)


def languages_of(book: Book) -> tuple[str, ...]:
    """English, and French too if the book has a phrase table."""
    return LANGUAGES if (book.folder / FOLDER / FRENCH).exists() else LANGUAGES[:1]


def translation_warnings(book: Book, languages: Iterable[Language]) -> list[str]:
    """A warning for each label that a French notice printed in English."""
    phrases = [phrase for language in languages for phrase in language.untranslated]
    return [f"{book.folder / FOLDER / FRENCH} has no French for: {phrase}" for phrase in phrases]
