"""A library stored in format 1 opens whole, with its seals intact and the same results."""

from pathlib import Path

import pytest

import tariff_pub
from tariff_pub import Library

pytestmark = pytest.mark.usefixtures("format_1")


def test_it_has_no_fault_and_its_seals_hold():
    assert tariff_pub.check(Library()) == []
    seal = Path("tariffs/gas/2024-04-01/seal.json")
    stored = seal.read_bytes()
    assert tariff_pub.approve(Library(), "gas", "EX-2").encode() in stored
    assert seal.read_bytes() == stored


def test_its_seals_still_notice_an_edit():
    file = Path("tariffs/gas/2024-01-01/schedules/rate_01.yaml")
    file.write_bytes(file.read_bytes().replace(b"5.5000", b"5.5001"))
    assert "rate_01.distribution[2] was 5.5000 and is now 5.5001, but EX-2 is sealed." in {
        fault.message for fault in tariff_pub.check(Library())
    }


def test_its_figures():
    printed = {each.id: each.printed for each in tariff_pub.rates(Library(), "gas", "EX-2")}
    expected = {
        "rate_01.delivery[1]": "7.4505",
        "rate_01.meter_test": "Quoted on request",
        "rate_01.reconnection": "not on record",
        "rate_01.paper_bill": "–",
        "c2.interruptible.max": "3.0000",
        "c2.shortfall": "0.6667",
        "supply.commodity.c2.east": "14.0000",
        "supply.adjustment": "(0.5000)",
    }
    assert {name: printed[name] for name in expected} == expected


CONTRACT = {"contract_demand": 3000, "year_volume": 340000, "overrun_volume": 100, "index_price": 20}


@pytest.mark.parametrize(
    ("schedule", "zone", "volume", "settings", "lines"),
    [
        # Delivery is 6.2005 + 8.25 + 2.50, and 3.75 of load balancing.
        ("01", "west", 300, {"arrears": 100}, "20.00 20.70 37.50 -1.50 1.50"),
        # Delivery is 900 + 675 + 50 + 20. The last line is 30 of overrun, less 50, and a shortfall of 66.67.
        (
            "C2",
            None,
            50000,
            CONTRACT | {"interruptible_volume": 1000, "agreed_price": 2},
            "1645.00 7000.00 -250.00 46.67",
        ),
    ],
)
def test_its_bills(schedule, zone, volume, settings, lines):
    bill = tariff_pub.bill(
        Library(), "gas", schedule, on="2024-04-30", volume=volume, zone=zone, service="sales", settings=settings
    )
    assert [str(line.amount) for line in bill.lines] == lines.split()


def test_its_changes():
    changes = tariff_pub.diff_editions(Library(), "gas", "EX-1", "EX-2")
    assert changes.withdrawn == ("rate_9",)
    assert [each.section for each in changes.text] == ["availability", "rates", "period"]
    assert [str(each.change) for each in tariff_pub.typical_impacts(Library(), "gas", "EX-1", "EX-2")] == [
        "11.96",
        "0.00",
    ]


def test_its_worksheets():
    derived = {each.id: str(each.new) for each in tariff_pub.adjust(Library(), "gas", "2024-07-01", out="filing").rates}
    expected = {
        "supply.commodity.rate_01.west": "12.7500",  # 5,100 ¢ over 400 m³
        "supply.adjustment": "-0.4500",  # one layer has expired, one of -0.7000 runs on, and the new one is 0.2500
        "rate_01.balancing": "1.2750",
        "rate_01.monthly": "21.00",
    }
    assert {name: derived[name] for name in expected} == expected


def test_it_publishes_in_its_house_style():
    tariff_pub.build(Library())
    assert len(list(Path("build/gas").glob("*/handbook.pdf"))) == 3
    assert len(list(Path("build/gas/2024-04-01/notices").glob("*fr.docx"))) == 2
    page = tariff_pub.write_handbook(Library(), "gas", "EX-2", "handbook.html").read_text(encoding="utf-8")
    for words in ("homes and farms that use at most 50,000", "A late bill bears 1.5% a month.", "1 Main Street"):
        assert words in page


def test_its_seals_can_be_upgraded_to_cover_the_book():
    book = Path("tariffs/gas/book.yaml")
    original = book.read_bytes()
    for order in ("EX-1", "EX-2"):
        tariff_pub.approve(Library(), "gas", order, upgrade=True)
    assert tariff_pub.check(Library()) == []
    book.write_bytes(original.replace(b"CAD", b"USD"))
    assert "the book's currency was CAD and is now USD, but EX-2 is sealed." in str(tariff_pub.check(Library()))
