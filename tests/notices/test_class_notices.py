import re

import docx
import pytest
from pypdf import PdfReader

from tariff_pub.library.library import Library
from tests.bulk.fixtures import FILES, SCHEDULE, library
from tests.notices.reading import composed, words_of
from tests.support import BOOK, cli

TYPICAL = f"""{BOOK}regulator: Energy Board
disclaimer: Not the official tariff.
shapes: {{level: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}}
customers:
  home: {{label: Home, schedule: rate_1, service: sales, annual: 2400, shape: level}}
  direct: {{label: Home, schedule: rate_1, service: transport, annual: 2400, shape: level}}
  remote: {{label: Remote home, schedule: rate_1, service: sales, annual: 2400, shape: level, set: {{remote: true}}}}
"""
HOME, DIRECT, CONTRACT = "rate_1-north-sales", "rate_1-north-transport", "rate_9-north-transport"


@pytest.fixture
def notices(tmp_path):
    def compose(old="A-1", new="A-2", files=None, **options):
        opened = Library(library(tmp_path, {"book.yaml": TYPICAL} | (files or {})))
        return {stem: words_of(notice) for stem, notice in composed(opened, "gas", old, new, **options)[0].items()}

    return compose


def test_an_increase(notices):
    home = notices()[HOME]
    for expected in (
        "From April 1, 2024, a typical gas bill goes up by $108.00 a year, or 13.8%. That is about $9.00 more a month",
        "Total | $780.00 | $888.00 | +$108.00",
        "set by Energy Board order A-2.",
        "Delivery charge\nFirst 100 m³ | ¢/m³ | 10.0000 | 11.0000 | +1.0000",
        "Gas supply charge | ¢/m³ | 15.0000 | 20.0000 | +5.0000",
        "applies until December 31, 2024.",
        "Delivery | $180.00 | $192.00 | +$12.00",
        "Gas cost adjustment | $0.00 | −$24.00 | −$24.00",
        "Gas cost adjustment. This credit is new.",
        "Market prices rose.",
        "Not the official tariff.",
    ):
        assert expected in home
    assert "Customer charge." not in home
    assert "Meters cost more." not in home


def test_a_decrease_a_credit_that_ends_and_no_change(notices):
    found = notices("A-2", "A-3")
    assert "goes down by $216.00 a year, or 24.3%" in found[HOME]
    assert "This credit ends." in found[HOME]
    assert "Gas cost adjustment | −$24.00 | $0.00 | +$24.00" in found[HOME]
    assert "stays the same, at $432.00 a year." in found[DIRECT]
    assert "the rates for Rate 9 stay the same." in found[CONTRACT]
    assert "Summer demand" not in found[CONTRACT]


def test_a_direct_purchase_customer_sees_no_gas_supply(notices):
    direct = notices()[DIRECT]
    assert "You arrange your own gas supply" in direct
    assert not any(words in direct for words in ("Gas supply", "adjustment", "Market prices"))


def test_one_notice_covers_two_orders(notices):
    home = notices("A-1", "A-3")[HOME]
    assert "orders A-2 (effective April 1, 2024) and A-3 (effective July 1, 2024)." in home
    assert (
        "effective April 1, 2024\nGas supply. Market prices rose.\nOrder A-3, effective July 1, 2024\nSummer demand"
        in home
    )
    assert "any other orders" not in home


def test_orders_that_the_library_lacks_are_owned_up_to(notices):
    file = "2024-04-01/edition.yaml"
    home = notices("A-2", "A-3", {file: FILES[file].replace("amends:", "until: 2024-04-30\n        amends:")})[HOME]
    assert "include those of any other orders" in home


def test_a_class_with_no_typical_customer_borrows_one_from_its_schedule(notices):
    book = "\n".join(line for line in TYPICAL.splitlines() if "direct:" not in line)
    direct = notices(files={"book.yaml": book})[DIRECT]
    assert "goes up by $12.00 a year, or 2.9%." in direct
    assert "uses 2,400 m³ a year." in direct
    assert "Total | $420.00 | $432.00" in direct


def test_a_charge_that_is_split_neither_starts_nor_ends(notices):
    parts = """monthly: {label: Monthly charge, formula: base + meter, unit: $/month}
  base: {label: Basic part, rate: 18.00, unit: $/month, line: customer}
  meter: {label: Meter part, rate: 3.00, unit: $/month, line: other}"""
    split = re.sub("monthly: .*", parts, SCHEDULE)
    home = notices("A-2", "A-3", {"2024-07-01/schedules/rate_1.yaml": split})[HOME]
    assert "Customer charge | $240.00 | $216.00" in home
    assert "a line of its own. It used to be part of “Monthly charge”." in home


@pytest.mark.parametrize("rate", ["0.0000", "4.0000"])
def test_a_rate_that_was_not_on_record_neither_starts_nor_ends(notices, rate):
    charge = "  extra: {label: Extra charge, rate: unknown, unit: ¢/m³, per: contract_demand, line: other}\n"
    first, second = "2024-01-01/schedules/rate_9.yaml", "2024-04-01/edition.yaml"
    files = {first: FILES[first] + charge, second: f"{FILES[second]}  rate_9.extra: {rate}"}
    contract = notices(files=files)[CONTRACT]
    assert "could not be compared" in contract
    assert not any(words in contract for words in ("Extra charge", " ends", "is new"))


def test_a_contract_class_gets_its_rate_changes_and_this_orders_adjustments(notices):
    shifts = """
        title: Changes to agreed prices
        charges:
          nine: {label: Interruptible delivery, rate: -0.0051, unit: ¢/m³, only: {schedule: rate_9}}
        """
    found = notices(files={"2024-04-01/terms/shifts.yaml": shifts})
    assert "Demand charge | ¢/m³ | 30.0000 | 27.5000 | −2.5000" in found[CONTRACT]
    assert "Interruptible delivery | ¢/m³ | −0.0051" in found[CONTRACT]
    assert "own gas supply" not in found[CONTRACT]
    assert "Interruptible" not in found[HOME] + notices("A-2", "A-3")[CONTRACT]


def test_a_changed_block_limit_shows_both_blocks(notices):
    home = notices("A-2", "A-3", {"2024-07-01/schedules/rate_1.yaml": SCHEDULE.replace("100", "150")})[HOME]
    assert "First 150 m³ | ¢/m³ | – | 10.0000" in home
    assert "First 100 m³ | ¢/m³ | 11.0000 | –" in home


@pytest.mark.parametrize(
    ("file", "rate"), [("2024-01-01/riders/supply.yaml", "15.0000"), ("2024-01-01/schedules/rate_1.yaml", "10.0000")]
)
def test_no_annual_figure_rests_on_a_rate_that_is_not_on_record(notices, file, rate):
    home = notices(files={file: FILES[file].replace(rate, "unknown")})[HOME]
    assert "not on record" in home
    assert "a year" not in home


def test_a_rider_that_an_extract_lacks_is_not_said_to_end(notices):
    extract = """
        format: 1
        order: A-4
        status: approved
        effective: 2024-10-01
        extract: true
        missing: {supply: Gas supply, adjustment: Adjustment}
        """
    home = notices("A-3", "A-4", {"2024-10-01/edition.yaml": extract, "2024-10-01/schedules/rate_1.yaml": SCHEDULE})[
        HOME
    ]
    assert "First 100 m³ | ¢/m³ | 11.0000 | 10.0000 | −1.0000" in home
    assert "could not be compared" in home
    assert "Gas supply" not in home


def test_proposed_rates_are_not_announced_as_settled(notices):
    file = "2024-07-01/edition.yaml"
    home = notices("A-2", "A-3", {file: FILES[file].replace("approved", "proposed")})[HOME]
    assert "If the proposed rates are approved, from July 1, 2024" in home


def test_french(notices):
    home = notices(code="fr", files={"translations/fr.yaml": "Gas supply: Fourniture du gaz"})[HOME]
    for expected in (
        "À compter du 1er avril 2024, une facture de gaz type augmente de 108,00 $ par année, soit 13,8 %",
        "consomme 2 400 m³",
        "Tarif 1",
        "Première tranche de 100 m³",
        "Fourniture du gaz | 360,00 $ | 480,00 $ | +120,00 $",
        "15,0000 | 20,0000 | +5,0000",
        "Les prix du marché ont monté.",
    ):
        assert expected in home


def test_each_class_or_each_typical_customer(notices):
    assert list(notices()) == [HOME, DIRECT, CONTRACT]
    assert list(notices(typical_only=True)) == [HOME, f"{HOME}-remote", DIRECT]


def test_the_command_and_an_own_template(tmp_path):
    tariffs = library(tmp_path, {"book.yaml": TYPICAL, "translations/fr.yaml": "Home: Maison"})
    (tmp_path / "templates/notice").mkdir(parents=True)
    (tmp_path / "templates/notice/en.md.jinja").write_text("# Hello\n\n{{ total.change }} more", encoding="utf-8")
    arguments = ("notice", "gas", "A-1", "A-2", "--tariffs", tariffs, "--out", tmp_path / "out", "--schedule", "1")
    result = cli(*arguments)
    assert (result.status, len(list((tmp_path / "out").iterdir()))) == (0, 12)
    assert "has no French for: Delivery charge" in result.err
    words = PdfReader(tmp_path / f"out/{HOME}-en.pdf").pages[0].extract_text()
    assert "$108.00 more" in words
    assert "Not the official tariff." in words
    for options in (("--as", "xlsx"), ("--language", "de"), ("--batch", "5")):
        assert cli(*arguments, *options).status == 2
    assert cli("notice", "gas", "A-2", "A-1", *arguments[4:]).status == 2


def test_a_notice_that_cannot_fit_two_pages_is_named(tmp_path):
    file = "2024-04-01/edition.yaml"
    tariffs = library(tmp_path, {file: FILES[file].replace("Market prices rose.", "Prices rose. " * 1500)})
    result = cli("notice", "gas", "A-1", "A-2", "--tariffs", tariffs, "--out", tmp_path, "--as", "html")
    assert (result.status, result.err.count("runs to more than 2 pages")) == (0, 1)
    assert f"{HOME}-en runs to" in result.err


def test_a_letterhead_is_the_base(tmp_path):
    tariffs, letterhead = library(tmp_path), docx.Document()
    letterhead.sections[0].header.paragraphs[0].text = "Our own letterhead"
    (tmp_path / "templates").mkdir()
    letterhead.save(tmp_path / "templates/paper.docx")
    (tmp_path / "templates/style.yaml").write_text("letterhead: paper.docx")
    assert cli("notice", "gas", "A-1", "A-2", "--tariffs", tariffs, "--out", tmp_path, "--as", "docx").status == 0
    assert docx.Document(tmp_path / f"{HOME}-en.docx").sections[0].header.paragraphs[0].text == "Our own letterhead"


@pytest.mark.parametrize(
    ("phrases", "message"),
    [
        ("Home:", "fr.yaml:1: Home has no translation"),
        ("Home: Maison\nHome: Foyer", "fr.yaml:2: Home is given twice"),
        ("Up to 1,500 m³: Jusqu’à 1 600 m³", "the figures in this translation"),
        ("Next {n}: Suivants", "Give the French as many"),
        ("- Maison", "not a table of phrases"),
    ],
)
def test_check_finds_faults_in_translations(tmp_path, phrases, message):
    result = cli("check", "--tariffs", library(tmp_path, {"translations/fr.yaml": phrases}))
    assert result.status == 1
    assert message in result.out + result.err
