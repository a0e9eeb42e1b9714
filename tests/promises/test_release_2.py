"""A library with every key and file that release 2 added opens whole, with its seals intact and the same results."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path

import pytest
import yaml
from pypdf import PdfReader

import tariff_pub
from tariff_pub import Library
from tariff_pub.library.schema.fields import Schema

pytestmark = pytest.mark.usefixtures("release_2")


def test_it_has_no_fault_and_its_seals_hold():
    assert tariff_pub.check(Library()) == []
    stored = {file: file.read_bytes() for file in Path("tariffs").rglob("*.json")}
    for book, order in (("gas", "G-1"), ("gas", "G-2"), ("pounds", "P-1")):
        tariff_pub.approve(Library(), book, order)
    assert {file: file.read_bytes() for file in Path("tariffs").rglob("*.json")} == stored


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("taxes/towns.csv", "Ash,,,4", "Ash,,,5"),
        ("book.yaml", "28 to 32", "27 to 32"),
        ("2024-01-01/schedules/r.yaml", "round_blocks: true", "round_blocks: false"),
        ("2024-01-01/edition.yaml", "2024-09-30", "2024-10-31"),
        ("2024-01-01/sheets.json", "A deposit earns", "A deposit bears"),
    ],
)
def test_its_seals_still_notice_an_edit(file, old, new):
    path = Path("tariffs/gas", file)
    path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))
    assert "G-1 is sealed" in str(tariff_pub.check(Library()))


def amounts(lines):
    return " ".join(str(each.amount) for each in lines)


def test_its_bills():
    # 105 therms. Service is 10 + 10.005, delivery 60 × 0.20 + 45 × 0.30, and the fee 47.61 × 2 / 98.
    home = tariff_pub.bill(Library(), "gas", "R", on="2024-04-30", volume=100, settings={"permit": 7})
    assert amounts(home.lines) == "20.01 25.50 2.10 49.88 -2.10 0.97"
    # The city's tax is 46.48 × 4 / 96, and the sales tax 5% of 96.36 + 3.15.
    assert amounts(home.taxes) == "1.94 3.15 7.00 4.98"
    # Ten days of $4,380 a year, and 105 Dth at 0.25, of which 5 are overrun.
    path = {"receipt": "east", "delivery": "west", "contract": 100, "town": "birch"}
    haul = tariff_pub.bill(Library(), "gas", "T", period=("2024-04-01", "2024-04-10"), volume=100, settings=path)
    assert (amounts(haul.lines), amounts(haul.taxes)) == ("120.00 31.25", "")
    pounds = tariff_pub.bill(Library(), "pounds", "d", on="2024-04-30", volume=1000)
    assert (amounts(pounds.lines), amounts(pounds.taxes)) == ("9.00 62.50", "3.58")


def test_its_sheets():
    assert [each.label for each in tariff_pub.sheets(Library(), "gas", "G-2")] == [
        "Original Leaf 1",
        "1st Revised Leaf 2",
        "6th Revised Leaf 3",
        "1st Revised Leaf 4",
        "12th Revised Leaf 10",
        "Original Leaf 11",
        "Original Leaf 30",
        "2nd Revised Leaf 40",
    ]
    assert tariff_pub.sheets(Library(), "pounds", "P-1")[0].number == "500-G"


def test_its_workbook_and_its_withdrawn_filing():
    # Prices of 0.42, 0.44 and 0.46 on 2,000, 2,000 and 4,000 therms; and $40 to return over those.
    derived = tariff_pub.adjust(Library(), "gas", "2024-07-01", write=True).rates
    assert {each.id: str(each.new) for each in derived} == {
        "supply.commodity": "0.44500",
        "supply.adjustment": "-0.00500",
    }
    assert "Gas costs less." in Path("tariffs/gas/2024-07-01/edition.yaml").read_text(encoding="utf-8")
    checklist = tariff_pub.sheets(Library(), "gas", "G-3")[1]
    assert (checklist.revision, checklist.effective) == (3, date(2024, 7, 1))  # the withdrawn filing spent the second


def test_its_filing():
    tariff_pub.write_filing(Library(), "G-2", "filed")
    text = " ".join(word for page in PdfReader("filed/filing.pdf").pages for word in page.extract_text().split())
    for words in (
        "Gas goes to $0.47500 per therm, an increase of $0.07500 per therm (Exhibit A, Tab 1).",
        "Twice that is $0.150 per therm. Comments are due on March 15, 2024.",
        "Revenue at the new rates is $1,900",
        "Large home",
        "Map of the service area",
        "6th Revised Leaf 3",
    ):
        assert words in text


def test_it_publishes():
    tariff_pub.build(Library())
    assert len(list(Path("build").glob("*/*/handbook.pdf"))) == 4
    assert Path("build/filings/G-2/filing.pdf").exists()


def keys_in(data) -> Iterator[str]:
    if isinstance(data, dict):
        yield from map(str, data)
    for each in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from keys_in(each)


def kinds_of(schema) -> Iterator[type]:
    for each in schema.__subclasses__():
        yield each
        yield from kinds_of(each)


def test_the_stored_libraries_use_every_key():
    """When this fails for a new key, store a library that uses it beside these."""
    import tariff_pub.library.filings.kinds
    import tariff_pub.library.schema.editors  # noqa: F401

    files = Path(__file__).parent.rglob("*.yaml")
    used = {key for file in files for key in keys_in(yaml.load(file.read_bytes(), yaml.BaseLoader))}
    known = {
        field.alias or name
        for kind in kinds_of(Schema)
        if kind.__module__.startswith("tariff_pub.library")
        for name, field in kind.model_fields.items()
    }
    assert known - used == set()
