import random
from datetime import timedelta

import pytest
from playwright.sync_api import expect

from tariff_pub import bill
from tariff_pub.calc.plan.compile import offerings, plan_for
from tariff_pub.errors import TariffError
from tariff_pub.library.library import Library
from tariff_pub.measures.values import printed
from tariff_pub.model.calendar import last_day
from tests.billing import everything
from tests.site.example import FILES, write_example
from tests.support import cli, sample_library, write_library

PRICE_ALL = """async (cases) => {
  const book = await tariff.editions.loadBook(tariff.page.book);
  const price = ([on, schedule, zone, service, typed]) =>
    tariff.bills.priceMonth(book, on, { schedule, zone, service, typed: new Map(Object.entries(typed)) }).then(
      ({ lines, totalWithTax, quantities }) =>
        [lines.map((line) => [line.id, line.amount.printed()]), totalWithTax.printed(), quantities.length],
      (error) => (error instanceof tariff.Refusal ? "refused" : error.stack),
    );
  return Promise.all(cases.map(price));
}"""


def typed_value(wanted, chance):
    if wanted.kind == "flag":
        return chance.choice(["true", "false"])
    if wanted.kind == "choice":
        return chance.choice(list(wanted.options))
    size = 10 if wanted.unit.kind == "money" and wanted.unit.per else 10 ** chance.randint(1, 6)
    sign = "-" if wanted.signed and chance.random() < 0.5 else ""
    return f"{sign}{chance.randrange(size)}{chance.choice(['', '', '.5', '.125', '.3333'])}"


def seeded_cases(library, book):
    chance = random.Random(book)
    editions = [each for each in library.editions(book) if each.schedules and each.entry.status != "draft"]
    while True:
        edition = chance.choice(editions)
        last = last_day(edition.book, edition.entry) or edition.entry.effective + timedelta(days=90)
        if (days := (last - edition.entry.effective).days) < 0:
            continue
        schedule = chance.choice(edition.schedules)
        zone, service = chance.choice(list(offerings(edition, schedule)))
        plan = plan_for(edition, schedule.id, zone, service)
        typed = {
            name: typed_value(each, chance)
            for name, each in plan.inputs.items()
            if each.kind != "daily" and chance.random() < (0.3 if name in plan.definitions else 0.95)
        }
        yield [str(edition.entry.effective + timedelta(chance.randint(0, days))), schedule.id, zone, service, typed]


def billed(library, book, on, schedule, zone, service, typed):
    settings = {name: text for name, text in typed.items() if name != "volume"}
    try:
        result = bill(
            library, book, schedule, on=on, zone=zone, service=service, volume=typed.get("volume"), settings=settings
        )
    except TariffError:
        return "refused"
    lines = [[line.id, printed(line.amount)] for line in result.lines]
    return [lines, printed(result.total_with_tax), len(result.quantities)]


def assert_equal_to_bill(reader, library, book, count):
    """On `count` cases that `bill` prices, and on all that it refuses along the way."""
    cases, expected, source = [], [], seeded_cases(library, book)
    while len(expected) - expected.count("refused") < count:
        cases.append(next(source))
        expected.append(billed(library, book, *cases[-1]))
    found = reader.open(f"{book}/calculator.html").evaluate(PRICE_ALL, cases)
    assert [each for each in zip(cases, found, expected, strict=True) if each[1] != each[2]] == []


@pytest.mark.parametrize(("book", "way"), [("egd", "http"), ("union", "file")])
def test_it_equals_bill_on_the_sample_library(reading, sample, book, way):
    with reading(sample, way) as reader:
        assert_equal_to_bill(reader, sample_library(), book, 500)


def test_it_equals_bill_across_rate_changes_gaps_and_every_kind_of_charge(reading, example):
    with reading(example) as reader:
        assert_equal_to_bill(reader, Library(example / "tariffs"), "gas", 300)


def test_it_equals_bill_where_the_month_takes_its_last_rates(reading, tmp_path):
    tariffs = write_example(tmp_path, **{"book.yaml": FILES["book.yaml"] + "rate_change: end_month\n"})
    assert cli("build", "--tariffs", tariffs, "--out", tmp_path / "build").status == 0
    with reading(tmp_path) as reader:
        assert_equal_to_bill(reader, Library(tariffs), "gas", 150)


def test_it_equals_bill_on_percentages_taxes_proration_and_metering(reading, tmp_path):
    tariffs = write_library(tmp_path, everything.FILES)
    assert cli("build", "--tariffs", tariffs, "--out", tmp_path / "build").status == 0
    with reading(tmp_path) as reader:
        assert_equal_to_bill(reader, Library(tariffs), "gas", 200)
        page = reader.open("gas/calculator.html?on=2024-01-15&schedule=r&zone=north&volume=17&set.town=ash")
        expect(page.locator("#bill-status")).to_contain_text("with taxes")
        expect(page.locator("#bill-result")).to_contain_text(
            "1,035 Btu/cf (Heat value) = 17.894115, billed as 18 therms"
        )
        assert ["Sales tax at 4.5%", "3.12"] in reader.rows("#bill-result")
        page = reader.open(
            "gas/calculator.html?on=2024-01-15&schedule=t&volume=17&set.town=ash&set.receipt=b&set.delivery=a"
        )
        for words in ("Haul has no rate", "Overrun may be due", "no charge of Transport"):
            expect(page.locator("#bill-result")).to_contain_text(words)


def test_a_bill_with_its_working_and_the_previous_edition_is_kept_in_the_address(reading, example, way):
    with reading(example, way) as reader:
        page = reader.open("gas/2025-01-01/r1.html", today="2025-02-03")
        expect(page.locator("#as-of")).to_have_value("2025-02-03")
        page.click("text=Work out a bill")
        page.select_option("#bill-zone", "south")
        page.fill("#input-volume", "1,250")
        for _ in ("typed", "reloaded"):
            expect(page.locator("#bill-status")).to_have_text("$366.83 with HST")
            rows = reader.rows("#bill-result")
            assert ["Delivery", "117.13", "117.38", "(0.25)"] in rows
            assert ["Total before tax", "324.63", "324.88", "(0.25)"] in rows
            assert "First 100 m³: 100 m³ × 10.7500 ¢/m³\nOver 100 m³: 1,150 m³ × 9.2500 ¢/m³" in [
                row[1] for row in rows
            ]
            assert page.url.endswith("?on=2025-02-03&schedule=r1&zone=south&service=sales&volume=1%2C250")
            page.reload()


def test_required_inputs_come_first_and_the_rest_are_folded_away(reading, example):
    with reading(example) as reader:
        page = reader.open("gas/calculator.html?schedule=r10&on=2024-02-01")
        expect(page.locator("#bill-needed label")).to_have_text(["Volume (m³)", "Contract demand (m³/day)"])
        expect(page.locator("#input-extra")).to_be_hidden()
        page.fill("#input-volume", "1000")
        page.fill("#input-contract_demand", "50")
        expect(page.locator("#bill-result")).to_contain_text("Contract demand must be at least 100 m³/day")
        expect(page.locator("#bill-result")).to_contain_text("Fuel: 3.25 m³")
        page.click("#bill-more summary")
        page.fill("#input-extra", "10")
        expect(page.locator("#bill-status")).to_have_text("To price Rate R10, fill in “Agreed price”.")


@pytest.mark.parametrize(
    ("query", "warnings"),
    [
        ("schedule=Rate+R1", []),
        ("set.metred=true", ["The address gives “metred”, which Rate R1 does not use."]),
        (
            "on=2027-02-01",
            ["gas 2027-01-01 (A-5) is proposed, not approved."],
        ),
    ],
)
def test_a_bill_warns_of_unapproved_rates_and_of_a_slip_in_its_address(reading, example, query, warnings):
    with reading(example) as reader:
        page = reader.open(f"gas/calculator.html?volume=100&{query}")
        expect(page.locator("#bill-result caption").first).to_contain_text("Rate R1")
        expect(page.locator("#bill-result .notice")).to_have_text(warnings)


def test_a_schedule_of_optional_services_asks_for_one_rather_than_billing_nothing(reading, sample):
    with reading(sample) as reader:
        page = reader.open("union/calculator.html?schedule=u2&on=2024-02-01")
        expect(page.locator("#bill-status")).to_contain_text("Rate U2 has no fixed charge.")
        expect(page.locator("#bill-optional input").first).to_be_visible()


@pytest.mark.parametrize(
    ("query", "answer"),
    [
        ("volume=6,48", "Volume: write a number"),
        ("volume=-5", "Volume: give zero or more."),
        ("volume=5&on=2024-09-01", "No edition is on record for September 1, 2024"),
        ("volume=5&on=2024-02-30", "Give a date"),
        ("volume=5&schedule=r10&on=2025-02-01", "Rate R10 is not in A-3"),
        ("volume=5&schedule=r1&zone=moon", "does not offer Rate R1 in that zone"),
        ("volume=5&schedule=<b>x</b>", "<b>x</b> is not in A-2"),
        ("volume=5&schedule=r10&set.contract_demand=100&set.path=up", "Path: choose an option."),
    ],
)
def test_what_cannot_be_billed_gets_a_reason_and_no_figure(reading, example, query, answer):
    with reading(example) as reader:
        page = reader.open(f"gas/calculator.html?{query}")
        expect(page.locator("#bill-status")).to_contain_text(answer)
        expect(page.locator("#bill-result")).to_be_empty()
