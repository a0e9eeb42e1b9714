"""What a seal records of the book's taxes: their history up to the edition's first day, which nothing may rewrite.

A tax or a rate that starts later can be added at any time. Once a seal has seen it, it can no longer be altered.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from fractions import Fraction

from tariff_pub.errors import Fault
from tariff_pub.formula.functions import MAX_PLACES
from tariff_pub.library.seal.entries import SealEntry, text_digest
from tariff_pub.library.seal.record import Seal
from tariff_pub.measures.values import trimmed
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import last_day
from tariff_pub.model.charge import ALL
from tariff_pub.model.conditions import charge_conditions
from tariff_pub.model.edition import Edition
from tariff_pub.model.tax import EVERYONE, Tax, TaxRate


def taxes_begun(edition: Edition) -> list[Tax]:
    """Those that anyone had paid by the edition's first day."""
    return [tax for tax in edition.book.taxes.values() if tax.applies_within(date.min, edition.entry.effective)]


def tax_entries(edition: Edition) -> Iterator[SealEntry]:
    """A tax is known by its label here, so that the single `tax` can move under `taxes` and break no seal."""
    book, day, begun = edition.book, edition.entry.effective, taxes_begun(edition)
    summary = "; ".join(_summary(_as_it_bears_on(edition, tax), day) for tax in begun) or "none"
    yield SealEntry("the book's tax", summary, book.source_of("tax" if book.tax else "taxes"))
    for name, tax in book.taxes.items():
        if tax not in begun:
            yield SealEntry(f"the terms of the tax {name}", _terms(tax), tax.charge.source, optional=True)
        elif tax.by:
            # A town may be added. One that was known and untaxed may not gain a tax for days gone by.
            known = book.inputs[tax.by].options if tax.by in book.inputs else _options(edition, tax.by)
            for key in known:
                rates = tax.rates.get(key, ())
                source = rates[0].source if rates else tax.charge.source
                yield SealEntry(f"the tax {name} for {key}", _history(tax, rates, day), source, optional=True)
        for key, rates in tax.rates.items():
            for each in (each for each in rates if each.starts and each.starts > day):
                yield SealEntry(_title(name, key, each), _rate(tax, each), each.source, optional=True)


def backdated_taxes(book: Book, entry: EditionEntry, seal: Seal) -> Iterator[Fault]:
    """A warning for each rate that was added after the seal, but starts on a day that had passed by then."""
    dates = [str(each["date"]) for each in (*seal.approvals, *seal.corrections)]
    if seal.format == 1 or not dates:
        return
    end = min(date.fromisoformat(max(dates)), last_day(book, entry) or date.max)
    for name, tax in book.taxes.items():
        for key, rates in tax.rates.items():
            for each in rates:
                if (
                    each.starts
                    and entry.effective < each.starts <= end
                    and _title(name, key, each) not in seal.optional
                ):
                    problem = f"this reprices bills from {each.starts}, which had passed when {entry.order} was sealed."
                    remedy = f"Check the date. If it is right, run `tariff-pub approve {book.id} {entry.order}`."
                    yield Fault(f"{problem} {remedy}", each.source, warning=True)


def _title(name: str, key: str, rate: TaxRate) -> str:
    return f"the tax {name}{key and f' for {key}'} from {rate.starts}"


def _as_it_bears_on(edition: Edition, tax: Tax) -> Tax:
    """Without the zones, services, schedules and taxes of later days that its terms have come to name."""
    later = edition.book.taxes.keys() - {each.charge.id for each in taxes_begun(edition)}

    def known(lists: Mapping[str, tuple[str, ...]]) -> dict[str, tuple[str, ...]]:
        own = {by: _options(edition, by) for by in lists.keys() & {"zone", "service", "schedule"}}
        return {by: tuple(key for key in keys if key in own.get(by, keys)) for by, keys in lists.items()}

    base = tuple(name for name in tax.charge.of if name not in later)
    charge = replace(tax.charge, of=base, only=known(tax.charge.only))
    return replace(tax, charge=charge, exempt={by: keys for by, keys in known(tax.exempt).items() if keys})


def _options(edition: Edition, by: str) -> list[str]:
    options = {"zone": edition.zones, "service": edition.services, "schedule": [each.id for each in edition.schedules]}
    return list(options[by])


def _summary(tax: Tax, day: date) -> str:
    charge = tax.charge
    rates = f"by {tax.by}" if tax.by else f"at {_history(tax, tax.rates[EVERYONE], day)}"
    stated = {each.key.rpartition(".")[2] for each in charge_conditions(charge) if each.text}
    on_the_whole_bill = charge.of == (ALL,) and stated == {"label", "unit", "of"} and not tax.exempt
    return f"{charge.label} {rates}" if on_the_whole_bill else f"{charge.label} {rates} (terms {_terms(tax)})"


def _terms(tax: Tax) -> str:
    conditions = ("".join(f"{each.key}={each.text}".split()) for each in charge_conditions(tax.charge) if each.text)
    return text_digest(
        tax.by or "", *conditions, *(f"{by}={','.join(keys)}" for by, keys in sorted(tax.exempt.items()))
    )


def _history(tax: Tax, rates: Sequence[TaxRate], day: date) -> str:
    past = [each for each in rates if (each.starts or day) <= day]
    return ", then ".join(_rate(tax, each) + (f" from {each.starts}" if each.starts else "") for each in past) or "nil"


def _rate(tax: Tax, each: TaxRate) -> str:
    if each.rate is None:
        return "nil"
    unit = str(tax.charge.unit)
    # Excel adds or drops a table's trailing zeros as it saves it.
    number = trimmed(Fraction(each.rate), MAX_PLACES) if tax.by or unit == "%" else each.rate
    return "its price" if tax.charge.price else f"{number:f}{unit if unit == '%' else f' {unit}'}"
