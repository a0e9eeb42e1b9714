"""Whom a letter goes to, and in which language."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.chunk import Chunk

MOST_LINES, LINE_CHARACTERS = 6, 50  # what an envelope's window shows
_NAME = re.compile(r"(customer_?|full_?|first_?|last_?)?name|nom|prénom")
_STREET = re.compile(r"((mailing_)?address|adresse|street(_address)?)(_?line)?_?\d?")
_TOWN = (
    re.compile("city|town|ville"),
    re.compile("province|state"),
    re.compile(r"(post(al)?|zip)_?code|zip|code_postal"),
)
_LANGUAGES = {
    **dict.fromkeys(("en", "e", "eng", "english", "anglais"), "en"),
    **dict.fromkeys(("fr", "f", "fra", "fre", "french", "français", "francais"), "fr"),
}
_AT_ONCE = 4096


@dataclass(frozen=True, slots=True)
class Addressee:
    """The cells as typed. `street` is None if the file has no such column."""

    account: str
    name: str
    street: str | None
    rest: str
    tongue: str

    def address(self) -> tuple[str, ...]:
        if self.street is not None and not self.street.strip():
            raise TariffError("the address is blank. Fill it in.")
        typed = "\n".join((self.name, self.street or "", self.rest)).splitlines()
        lines = tuple(line for each in typed if (line := " ".join(each.split())))
        if sum(-(-len(line) // LINE_CHARACTERS) for line in lines) > MOST_LINES:
            limit = f"{MOST_LINES} lines of {LINE_CHARACTERS} characters"
            raise TariffError(f"the name and address do not fit the envelope's window. Shorten them to {limit}.")
        return lines

    def language(self, default: str) -> str:
        word = re.split("[-_]", self.tongue.casefold())[0]
        if word and word not in _LANGUAGES:
            raise TariffError(f"the language '{self.tongue[:40]}' is not known. Write en or fr.")
        return _LANGUAGES.get(word, default)


def has_addresses(columns: Collection[str]) -> bool:
    return any(map(_STREET.fullmatch, columns))


def addressees(chunk: Chunk) -> Iterator[Addressee]:
    """One for each row."""
    names = [name for name in chunk.columns if _NAME.fullmatch(name)]
    whole = [name for name in names if name.startswith(("name", "customer", "full"))]
    names = whole[:1] or sorted(names, key=lambda name: name.startswith(("last", "nom")))
    streets = [name for name in chunk.columns if _STREET.fullmatch(name)]
    town = [name for pattern in _TOWN for name in chunk.columns if pattern.fullmatch(name)]
    groups = (["account"], names, streets, town, ["country"], ["language"], ["langue"])
    for start in range(0, len(chunk.rows), _AT_ONCE):
        count = min(_AT_ONCE, len(chunk.rows) - start)
        cells = [[chunk.text(name).slice(start, count).to_pylist() for name in group] for group in groups]
        for at in range(count):
            account, name, street, place, country, language, langue = (
                ("\n" if group is cells[2] else " ").join([column[at] for column in group]) for group in cells
            )
            yield Addressee(account, name, street if streets else None, f"{place}\n{country}", language or langue)
