"""A personal notice is a form, composed once for all customers of one shape, with blanks for their own figures."""

from dataclasses import dataclass, replace

from tariff_pub.compose.notices.amounts import TOTAL, YearPair, printed_amounts
from tariff_pub.compose.notices.facts import ClassFacts
from tariff_pub.compose.notices.fitting import fitted
from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.notices.notice import PricedCustomer, Room, compose_notice
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blanks import blank, filler
from tariff_pub.doctree.blocks import Address
from tariff_pub.doctree.publication import Publication


@dataclass(frozen=True, slots=True)
class Letter:
    """What one customer's notice has of its own."""

    account: str
    address: tuple[str, ...]
    year: YearPair

    def entries(self, language: Language) -> list[str]:
        """What goes into the blanks of its form."""
        return ["\n".join(self.address), self.account, *printed_amounts(self.year, language).values()]


def digits_needed(year: YearPair) -> int:
    """How many digits wide a form's blanks must be for this year.

    A table's columns are sized to its blanks, so those are as wide as the largest figure.
    """
    return 6 if max(abs(cents) for cents in year.cents[TOTAL]) < 10**7 else 13


def compose_form(
    facts: ClassFacts, year: YearPair, addressed: bool, language: Language, templates: Templates
) -> Publication:
    """The notice for every customer whose year has this shape, with blanks in the order of `Letter.entries`."""
    width = digits_needed(year)
    printed = {key: blank(number, width) for number, key in enumerate(printed_amounts(year, language), 2)}
    address = (Address((blank(0, width),)),) if addressed else ()
    reader, entries = (
        PricedCustomer(year, printed, account=blank(1, width)),
        Letter("0" * 12, ("",), year).entries(language),
    )

    def form(room: Room) -> Publication:
        notice = compose_notice(facts, reader, language, templates, room)
        return replace(notice, parts=(replace(notice.parts[0], blocks=(*address, *notice.parts[0].blocks)),))

    # Blanks are wider than figures, so it is this first customer's letter that is measured.
    return fitted(form, filled=lambda form: fill(entries) if (fill := filler(form)) else form)
