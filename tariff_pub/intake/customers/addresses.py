"""Whom a letter goes to, and in which language."""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.chunk import Chunk

MAX_LINES, LINE_CHARACTERS = 6, 50  # what an envelope's window shows
_LINE_CAPITALS = 40
_KINDS = ("mailing_", "mail_", "billing_", "bill_", "", "service_", "premise_")  # of address, the best to post to first
_NAME = r"((customer|account|full)_?)?name|nom_(du_)?client|nom_complet"
_NAME_PARTS = (r"(first|given)_?name|pr[ée]nom", r"(last|family)_?name|surname|nom(_de_famille)?")
_FIRM = r"(company|business)(_?name)?"
_STREET = r"(address|addr|adresse|street(_?(address|name))?|rue)(_?line)?_?\d?"
_TOWN = (
    r"(city|town|ville|municipality)(_(province|prov|state)(_(postal(_code)?|zip))?)?",
    r"(province|prov|state)(_(code|state|province))?",
    r"(post(al)?|zip)(_?code)?|code_postal|postal_zip(_code)?",
)
_UNPRINTED = r"care_of|c_o|attention|attn|apt|apartment|suite|p_?o_?box|(unit|street|house|civic)_?(no|number)|unit"
_LANGUAGE = r"((preferred|correspondence)_)?(language|lang)(_(code|preference))?|langue"
_LANGUAGES = {
    **dict.fromkeys(("en", "e", "eng", "english", "anglais"), "en"),
    **dict.fromkeys(("fr", "f", "fra", "fre", "french", "français", "francais"), "fr"),
}
_ROWS_AT_ONCE = 4096


@dataclass(frozen=True, slots=True)
class Addressee:
    """Whom one customer's letter goes to.

    The cells as typed. `name` or `street` is None if the file has no such column.
    """

    account: str
    name: str | None
    street: str | None
    rest: str
    typed_language: str

    def address(self) -> tuple[str, ...]:
        """The lines for the envelope's window. Raises if a part is blank or they do not fit."""
        for part, cell in (("name", self.name), ("address", self.street)):
            if cell is not None and not cell.strip():
                raise TariffError(f"the {part} is blank. Fill it in.")
        typed = "\n".join((self.name or "", self.street or "", self.rest)).splitlines()
        lines = tuple(line for each in typed if (line := " ".join(each.split())))
        wrapped = sum(math.ceil(len(line) / (_LINE_CAPITALS if line.isupper() else LINE_CHARACTERS)) for line in lines)
        if wrapped > MAX_LINES:
            limit = f"{MAX_LINES} lines of {LINE_CHARACTERS} characters, or {_LINE_CAPITALS} in capitals"
            raise TariffError(f"the name and address do not fit the envelope's window. Shorten them to {limit}.")
        return lines

    def language(self, default: str) -> str:
        """`en` or `fr`; `default` if the cell is blank. Any other language is refused."""
        word = re.split("[-_]", self.typed_language.casefold())[0]
        if word and word not in _LANGUAGES:
            raise TariffError(f"the language '{self.typed_language[:40]}' is not known. Write en or fr.")
        return _LANGUAGES.get(word, default)


@dataclass(frozen=True, slots=True)
class _AddressColumns:
    """The columns that each part is read from. `unprinted` look like parts of an address, but have no place in it."""

    name: list[str]
    street: list[str]
    town: list[str]
    country: list[str]
    language: list[str]
    unprinted: list[str]


def _columns(names: Collection[str]) -> _AddressColumns:
    """Of a mailing and a service address, only the better is read, so that the two are never mixed."""

    def matching(*patterns: str, kind: str = "") -> list[str]:
        return [name for each in patterns for name in names if re.fullmatch(f"{kind}(?:{each})", name)]

    kind = next((each for each in _KINDS if matching(_STREET, kind=each)), "")

    def own(*patterns: str) -> list[str]:
        # A plain `city` goes with `mailing_address`, unless it belongs to a plain `address`.
        plain = "" if kind and not matching(_STREET) else kind
        return [name for each in patterns for name in matching(each, kind=kind) or matching(each, kind=plain)]

    name = (matching(_NAME, kind=kind) or matching(_NAME))[:1] or matching(*_NAME_PARTS) or matching(_FIRM)[:1]
    return _AddressColumns(
        name, own(_STREET), own(*_TOWN), own("country|pays"), matching(_LANGUAGE)[:1], own(_UNPRINTED)
    )


def address_warnings(headings: Mapping[str, str], file: str) -> list[str]:
    """What would keep a letter from its reader."""
    columns = _columns(headings)
    if not columns.street:
        return [f"{file} has no address column, so these notices cannot be posted as they are."]
    warnings = [f"the column {headings[name]} is not printed. Join it to the address." for name in columns.unprinted]
    if not columns.name:
        warnings.append(f"{file} has no name column, so these notices name nobody.")
    if not columns.town and len(columns.street) == 1:
        warnings.append(f"{file} has no city or postal_code column. Check that {headings[columns.street[0]]} has both.")
    return warnings


def addressees(chunk: Chunk) -> Iterator[Addressee]:
    """The addressee of each row, rejected or not, in order."""
    columns = _columns(chunk.columns)
    groups = (["account"], columns.name, columns.street, columns.town, columns.country, columns.language)
    for start in range(0, len(chunk.rows), _ROWS_AT_ONCE):
        count = min(_ROWS_AT_ONCE, len(chunk.rows) - start)
        cells = [[chunk.text(name).slice(start, count).to_pylist() for name in group] for group in groups]
        for at in range(count):
            account, name, street, town, country, typed_language = (
                ("\n" if group is cells[2] else " ").join([column[at] for column in group]) for group in cells
            )
            yield Addressee(
                account,
                name if columns.name else None,
                street if columns.street else None,
                f"{town}\n{country}",
                typed_language,
            )
