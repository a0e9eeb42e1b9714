"""What a filing keeps in the cache is used again only while it holds."""

from importlib import import_module

from tariff_pub import Library
from tariff_pub.api.deriving.filing_facts import gather
from tariff_pub.compose.filings.references import FilingReferences
from tests.adjust.specimen import APRIL, approved
from tests.filings.small import library
from tests.support import edit


def test_only_an_edit_that_reaches_the_derivation_derives_again(tmp_path, monkeypatch):
    monkeypatch.setenv("TARIFF_PUB_CACHE", str(tmp_path / "cache"))
    tariffs, runs = library(tmp_path, book=approved("rate_1.gas: 11.0000")), []
    adjust = import_module("tariff_pub.api.adjust")
    derive = adjust.derive
    monkeypatch.setattr(adjust, "derive", lambda *given, **named: runs.append(1) or derive(*given, **named))

    def state():
        facts = gather(Library(tariffs), "A-2")
        book = facts.book("gas")
        rates = (str(book.result.changes[f"rate_1.{name}"]) for name in ("gas", "delivery[1]"))
        return *rates, *(side["gas"] for side in FilingReferences(facts).comparison(book, "home").sums), len(runs)

    assert state() == ("12.7500", "6.0200", 120, 132, 1)
    edit(tariffs, "2024-04-01/edition.yaml", "11.0000", "12.0000")
    assert state() == ("12.7500", "6.0200", 120, 144, 1)
    edit(tariffs, "2024-01-01/schedules/rate_1.yaml", "6.0000", "7.0000")
    edit(tariffs, "2024-01-01/schedules/rate_1.yaml", "10.0000", "9.0000")
    assert state() == ("12.7500", "7.0200", 108, 144, 2)
    edit(tariffs, APRIL + "prices.csv", "14.00", "16.00")
    assert state() == ("13.7500", "7.0200", 108, 144, 3)
