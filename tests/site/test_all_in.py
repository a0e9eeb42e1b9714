"""What a schedule's page says that a customer pays in all."""

import math
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import html

from tariff_pub.calc.billing.bills import price_bill
from tariff_pub.calc.billing.period import Stretch, month_of
from tariff_pub.calc.plan.records import BILLED_VOLUME
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Listing, Paragraph, Table
from tariff_pub.doctree.text import plain
from tariff_pub.model.book import Customer
from tariff_pub.model.calendar import MONTHS, last_day
from tariff_pub.publish.site.all_in import summed
from tariff_pub.publish.site.all_in_section import all_in_section, schedule_sums
from tests.support import SAMPLE, library_of, sample_library


def from_the_sums(column, values):
    """A month's bill, worked by hand from the totals alone."""
    total = Fraction(0)
    for basis in {part.basis for part in column.parts}:
        ends, rates = summed(column.on(basis))
        quantity = math.prod(values[name] for name in basis if name != "days")
        tops = [min(quantity, sum(n * math.prod(values[x] for x in key) for key, n in end.items())) for end in ends]
        widths = [top - bottom for bottom, top in zip([0, *tops], [*tops, quantity], strict=True)]
        total += sum(map(Fraction.__mul__, rates, widths)) * (values["days"] if "days" in basis else 1)
    return total


def compare_with_bills(edition, schedule, last, volume, demand):
    """Holds each whole column to `bill`, in each month that it claims. Gives the number of bills."""
    count = 0
    for sums in schedule_sums(edition, schedule, last):
        days = [sums.first + timedelta(days=28 * step) for step in range(14)]
        days = {MONTHS[day.month - 1]: day for day in days if day <= (sums.last or day)}
        for day in [days[month] for month in dict.fromkeys((sums.months[0], sums.months[-1])) if month in days]:
            for column in (each for each in sums.columns if each.is_whole):
                plan, period = column.plan, month_of(day)
                names = {
                    name
                    for part in column.parts
                    for key in (part.basis, *(k for e in part.ends for k in e))
                    for name in key
                }
                needed = dict.fromkeys(names - {"days", "volume"}, demand)
                customer = Customer(schedule.id, plan.zone, plan.service, {k: str(v) for k, v in needed.items()})
                bill = price_bill([Stretch(edition, day, period.days)], period, customer, Decimal(volume))
                billed = Fraction(bill.metering[0].billed) if BILLED_VOLUME in plan.definitions else volume
                charges = [charge for line in bill.lines for charge in line.charges]
                minimums = {item.id for item in plan.items if item.minimum_of}
                paid = sum(charge.amount for charge in charges if charge.id not in minimums)
                # A bill rounds each charge, or each of its blocks, to the cent.
                slack = Fraction(sum(len(charge.working) for charge in charges), 200)
                ours = from_the_sums(column, needed | {"volume": billed, "days": period.days})
                assert abs(ours - Fraction(paid)) <= slack, (str(edition), customer, day)
                count += 1
    return count


@pytest.mark.parametrize(("volume", "demand"), [(37, 40), (2_345_678, 31_000)])
def test_the_samples_sums_come_to_the_bill(volume, demand):
    library, count = sample_library(), 0
    for book in map(library.book, library.book_ids()):
        for entry in book.editions:
            edition = library.edition(book.id, entry)
            for schedule in edition.schedules:
                count += compare_with_bills(edition, schedule, last_day(book, entry), volume, demand)
    assert count > 300


HOMES = """
code: R
title: Homes
zones: [north]
services: [sales]
riders: [extra, gone, coming]
seasons: {winter: [nov, dec, jan, feb, mar], summer: [apr, may, jun, jul, aug, sep, oct]}
inputs:
  paper: {label: Paper bill, default: false}
  heat_value: {label: Heat value, unit: MJ/m³, default: 39.12}
charges:
  daily: {label: Daily charge, rate: 0.55, unit: $/day, line: customer}
  meter: {label: Meter rent, rate: 120.00, unit: $/year, line: customer}
  paper_fee: {label: Paper bill fee, rate: 2.00, unit: $/month, line: customer, when: paper}
  delivery:
    label: Delivery
    unit: ¢/m³
    line: delivery
    by: season
    blocks:
      - {first: 100, rate: {winter: 10.00, summer: 8.00}}
      - {over: 100, rate: 5.00}
  toll: {label: Toll, rate: 0.125, unit: $/GJ, line: other}
  fee: {label: Fee, rate: 3, unit: '%', line: other, of: [customer, lines.delivery]}
"""
RIDERS = {
    "extra": """
        code: X
        title: Extra
        expires: 2024-06-30
        charges:
          extra:
            label: Extra
            unit: $/m³
            line: adjustment
            blocks: [{first: 40, rate: 0.0200}, {over: 40, rate: (0.0100)}]
        """,
    "gone": "title: Gone\nexpires: 2023-12-31\ncharges:\n  gone: {label: Gone, rate: 9, unit: ¢/m³, line: other}",
    "coming": "title: Coming\nstarts: 2024-07-01\ncharges:\n  new: {label: New, rate: 1, unit: $/month, line: other}",
}


def edition_of(folder, schedule, **riders):
    files = {f"2024-01-01/riders/{name}.yaml": words for name, words in riders.items()}
    library = library_of(folder, files | {"2024-01-01/schedules/r.yaml": schedule})
    return library.edition("gas", library.book("gas").editions[0])


def section(edition, last=None):
    """Each table's rows by its caption, the charges that are left out, and the other words."""
    blocks = all_in_section(edition, edition.documents["r"], last, Templates(SAMPLE))
    tables = {
        plain(table.caption): [tuple(plain(cell.text).replace("\xa0", " ") for cell in row.cells) for row in table.rows]
        for table in blocks
        if isinstance(table, Table)
    }
    left_out = [plain(item.text) for block in blocks if isinstance(block, Listing) for item in block.items]
    return tables, left_out, " ".join(plain(block.text) for block in blocks if isinstance(block, Paragraph))


@pytest.fixture(scope="module")
def homes(tmp_path_factory):
    return edition_of(tmp_path_factory.mktemp("homes"), HOMES, **RIDERS)


@settings(max_examples=25, derandomize=True, deadline=None)
@given(volume=st.integers(0, 400))
def test_any_volume_comes_to_the_bill(homes, volume):
    assert compare_with_bills(homes, homes.documents["r"], None, volume, 0) == 8


def test_blocks_seasons_and_riders_dates(homes):
    tables, left_out, words = section(homes)
    assert list(tables) == [
        "January 1, 2024 to March 31, 2024",
        "April 1, 2024 to June 30, 2024",
        "From July 1, 2024, in April to October",
        "From July 1, 2024, in November to March",
    ]
    first, *_, last = tables.values()
    assert ("Extra (Rider X), first 40 m³\nTemporary: until June 30, 2024", "2.000") in first
    # 10 ¢ and 3% of it, 12.5 ¢ for each of 0.03912 GJ, and the rider.
    assert first[first.index(("Each m³ used (¢)",)) + 1 :][:3] == [
        ("In all, first 40 m³", "12.789"),
        ("In all, next 60 m³", "9.789"),
        ("In all, over 100 m³", "4.639"),
    ]
    assert first[-2:] == [
        ("Temporary parts together, first 40 m³", "2.000"),
        ("Temporary parts together, over 40 m³", "(1.000)"),
    ]
    assert ("In all", "10.30") in first
    assert ("In all", "11.30") in last
    assert "Gone" not in str(tables)
    assert "Temporary" not in str(last)
    assert left_out == []
    assert "not added up: Paper bill fee." in words
    assert "Heat value: 39.12 MJ/m³" in words
    assert list(section(homes, date(2024, 3, 31))[0]) == [""]


PLAIN = """
title: Plants
zones: [north]
services: [sales]
riders: [extra]
inputs:
  agreed: {label: Agreed price, unit: ¢/m³}
charges:
  monthly: {label: Monthly charge, rate: 20.00, unit: $/month, line: customer}
  delivery:
    {label: Delivery, unit: ¢/m³, line: delivery, blocks: [{first: 2, per: day, rate: 3.0}, {over: rest, rate: 2.0}]}
"""


@pytest.mark.parametrize(
    ("charge", "reason", "total"),
    [
        ("unit: ¢/m³, negotiated: agreed, rate: {min: 1, max: 9}", "depends on “Agreed price”", "Subtotal"),
        ("unit: ¢/m³, rate: unknown", "no rate is on record", "Subtotal"),
        ("unit: ¢/m³, rate: 1, per: 'max(0, volume - 50)'", "depends on “Volume”", "Subtotal"),
        ("unit: ¢/m³, rate: 1, when: volume > 50", "depends on “Volume”", "Subtotal"),
        (
            "unit: ¢/m³, band_by: volume, bands: [{from: 0, below: 9, rate: 2}, {from: 9, rate: 1}]",
            "depends on “Volume”",
            "Subtotal",
        ),
        ("unit: ¢/m³, blocks: [{first: 9, rate: 2}, {over: 9, rate: 1}]", "its blocks do not line up", "Subtotal"),
        ("unit: $/month, rate: 50, minimum_of: [customer]", "a minimum", "In all"),
        ("unit: '%', rate: 2, per: volume", "taken in gas", "In all"),
        ("unit: ¢/m³, rate: 2, per: annual_volume, yearly: true", "settled once a year", "In all"),
    ],
)
def test_what_cannot_be_added_up_is_named(tmp_path, charge, reason, total):
    rider = f"title: Extra\ncharges:\n  odd: {{label: Odd, line: other, {charge}}}"
    tables, (left_out,), words = section(edition_of(tmp_path, PLAIN, extra=rider))
    assert left_out.startswith(f"Odd: {reason}")
    assert [row for row in tables[""] if row[0].startswith(f"{total},")] == [
        (f"{total}, first 2 m³ a day", "3.00"),
        (f"{total}, over 2 m³ a day", "2.00"),
    ]
    assert ("not the whole price" in words) == (total == "Subtotal")


def test_a_rider_that_is_not_on_record_makes_a_subtotal(tmp_path):
    entry = "format: 1\norder: A-1\nstatus: approved\neffective: 2024-01-01\nmissing: {extra: Rider X}\n"
    library = library_of(tmp_path, {"2024-01-01/edition.yaml": entry, "2024-01-01/schedules/r.yaml": PLAIN})
    tables, left_out, _ = section(library.edition("gas", library.book("gas").editions[0]))
    assert left_out == ["Rider X: not on record in this edition."]
    assert "In all" not in str(tables)


def test_a_rate_made_of_layers_ends_in_steps(tmp_path):
    entry = """
        format: 1
        order: A-1
        status: approved
        effective: 2024-01-01
        layers:
          extra.true_up: [{starts: 2023-04-01, expires: 2024-03-31}, {starts: 2024-01-01, expires: 2024-12-31}]
        """
    rider = "title: Extra\ncharges:\n  true_up: {label: True-up, line: adjustment, unit: ¢/m³, rate: 1.25}"
    files = {"edition.yaml": entry, "schedules/r.yaml": PLAIN, "riders/extra.yaml": rider}
    library = library_of(tmp_path, {f"2024-01-01/{name}": words for name, words in files.items()})
    rows = section(library.edition("gas", library.book("gas").editions[0]))[0][""]
    assert ("True-up\nTemporary: ends in steps from March 31, 2024 to December 31, 2024", "1.25") in rows
    assert ("Temporary parts together", "1.25") in rows


def test_the_page_prints_each_zone_and_service(example):
    page = html.parse(example / "build/site/gas/2024-04-11/r1.html")
    assert page.xpath("//ul[@class='actions']//a/@href")[0].endswith("r1.html#in-all")
    totals = {
        table.findtext("caption"): table.xpath(".//tr[normalize-space(th) = 'In all, first 100\xa0m³']/td//text()")
        for table in page.xpath("//h2[@id='in-all']/following::table")
    }
    assert totals == {
        "North · April 11, 2024 to April 20, 2024": ["22.1111", "9.7655"],
        "North · April 21, 2024 to June 15, 2024": ["23.3456", "11.0000"],
        "South · April 11, 2024 to April 20, 2024": ["24.7655", "9.7655"],
        "South · April 21, 2024 to June 15, 2024": ["26.0000", "11.0000"],
    }


def test_temporary_parts_take_their_percentages_with_them(tmp_path):
    fee = "  fee: {label: Fee, rate: 10, unit: '%', line: other, of: all}\n"
    rider = "title: Extra\nexpires: 2024-06-30\ncharges:\n  extra: {label: Extra, rate: 5, unit: $/month, line: other}"
    during, after = section(edition_of(tmp_path, PLAIN + fee, extra=rider))[0].values()
    assert ("In all", "27.50") in during
    assert ("In all", "22.00") in after
    assert ("Temporary parts together with their percentages", "5.50") in during


@pytest.mark.parametrize(
    ("keys", "line"),
    [
        ("rate: 20", ("Fee at 20%", "4.00")),
        ("rate: 20, credit: true", ("Fee at 20%", "(4.00)")),
        ("rate: 20, gross_up: true", ("Fee at 20%, on itself too", "5.00")),
        ("price: 2 * half", ("Fee", "4.00")),
    ],
)
def test_a_percentage_names_no_rate_but_the_one_billed(tmp_path, keys, line):
    rider = f"""
        title: Fee
        figures:
          half: {{label: Half, value: 10, unit: '%'}}
        charges:
          fee: {{label: Fee, unit: '%', line: other, of: customer, {keys}}}
        """
    assert line in section(edition_of(tmp_path, PLAIN, extra=rider))[0][""]


def test_rates_are_in_the_money_that_the_tariff_uses_for_that_measure(tmp_path):
    schedule = PLAIN.replace(
        "  delivery:\n", "  toll: {label: Toll, rate: 12.50, unit: $/10³m³, line: other}\n  delivery:\n"
    )
    rows = section(edition_of(tmp_path, schedule, extra="title: Extra"))[0][""]
    assert rows[rows.index(("Each m³ used (¢)",)) + 1] == ("In all, first 2 m³ a day", "4.25")
