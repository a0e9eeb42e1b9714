"""Other utilities' published bills and rules, each to the cent and with no arithmetic retyped."""

from decimal import Decimal

import pytest

import tariff_pub
from tests.billing.books import US, bill, book, faults, lines, taxes


def test_gainesville(tmp_path):
    settings = """
        metered: {unit: ccf, factors: [multiplier, btu_factor], places: 0}
        inputs:
          multiplier: {label: Meter multiplier}
          btu_factor: {label: BTU factor, unit: therm/ccf}
          receipts_tax: {label: Gross receipts tax, unit: $}
        taxes:
          receipts: {label: Gross receipts tax, unit: $, price: receipts_tax}
          city: {label: City tax, rate: 10, of: [all, receipts], except: gas}
    """
    schedule = """
        charges:
          basic: {label: Customer charge, rate: 9.75, unit: $/month, line: customer}
          use: {label: Use, rate: 0.63, unit: $/therm, line: delivery}
          plant: {label: Plant recovery, rate: 0.0556, unit: $/therm, line: delivery}
          supply: {label: Gas, rate: 0.23, unit: $/therm, line: gas}
    """
    library = book(tmp_path, schedule, settings)
    result = bill(library, 17, multiplier="1.017", btu_factor="1.020", receipts_tax="0.85")
    assert taxes(result) == [("receipts", "0.85"), ("city", "2.29")]
    assert (result.metering[0].exact, result.metering[0].billed) == (Decimal("17.63478"), 18)
    assert (str(result.total_with_tax), result.warnings, faults(library)) == ("29.37", (), "")


def test_con_edison(tmp_path):
    settings = """
        taxes:
          on_supply: {label: Receipts tax on supply, rate: 2.4, of: gas}
          on_delivery: {label: Receipts tax on delivery, rate: 5.14, except: gas}
          sales: {label: Sales tax, rate: 4.5, of: [all, on_supply, on_delivery]}
    """
    schedule = """
        charges:
          service:
            label: Delivery
            unit: ¢/therm
            line: delivery
            blocks: [{first: 3, amount: 19.20}, {over: 3, rate: 97}]
          supply: {label: Supply, rate: 26.5, unit: ¢/therm, line: gas}
          merchant: {label: Merchant function, rate: 1.75, unit: ¢/therm, line: gas}
          monthly: {label: Monthly adjustment, rate: 3.5, unit: ¢/therm, line: delivery}
          benefits: {label: System benefits, rate: 1.25, unit: ¢/therm, line: delivery}
          state: {label: State surcharge, rate: 2, unit: ¢/therm, line: delivery}
    """
    library = book(tmp_path, schedule, settings)
    result = bill(library, 4)
    assert taxes(result) == [("on_supply", "0.03"), ("on_delivery", "1.05"), ("sales", "1.02")]
    assert (str(result.total_with_tax), result.warnings, faults(library)) == ("23.67", (), "")
    assert lines(bill(library, 0)) == {"delivery": "19.20"}


def test_the_illinois_teaching_bill(tmp_path):
    settings = """
        metered: {unit: ccf, factors: btu_factor, places: 1}
        inputs: {btu_factor: {label: BTU factor}, fund_tax: {label: Fund tax, unit: $}}
        taxes:
          state: {label: State tax, rate: 0.024, unit: $/therm}
          fund: {label: Fund tax, unit: $, price: fund_tax}
    """
    schedule = """
        charges:
          basic: {label: Customer charge, rate: 6.45, unit: $/month, line: customer}
          use:
            label: Distribution
            unit: $/therm
            line: delivery
            round_blocks: true
            blocks: [{first: 20, rate: 0.2012}, {next: 30, rate: 0.1117}, {over: 50, rate: 0.0374}]
          environment: {label: Environmental, rate: 0.0035, unit: $/therm, line: delivery}
          supply: {label: Gas, rate: 0.2448, unit: $/therm, line: gas}
    """
    result = bill(book(tmp_path, schedule, settings), 174, btu_factor="1.023", fund_tax="0.01")
    assert (result.metering[0].billed, taxes(result)) == (178, [("state", "4.27"), ("fund", "0.01")])
    assert str(result.total_with_tax) == "67.08"


def test_cascade(tmp_path):
    schedule = "charges: {all_of_it: {label: Charges, rate: 80.70, unit: $/month, line: customer}}"
    result = bill(book(tmp_path, schedule, "taxes: {city: {label: City tax, rate: 3.852, gross_up: true}}"), 0)
    assert (str(result.tax), str(result.total_with_tax)) == ("3.23", "83.93")


def test_a_british_bill(tmp_path):
    head = (
        "currency: GBP\nvolume_unit: kWh\nlines: {standing: Standing charge, gas: Gas}\ntax: {label: VAT, percent: 5}\n"
    )
    schedule = """
        charges:
          standing: {label: Standing charge, rate: 30.819, unit: p/day, line: standing}
          unit_rate: {label: Unit rate, rate: 5.985, unit: p/kWh, line: gas}
    """
    result = bill(book(tmp_path, schedule, head=head), "1613.7")
    assert (lines(result), str(result.total_with_tax)) == ({"standing": "9.55", "gas": "96.58"}, "111.44")


def test_a_british_meter_in_cubic_metres(tmp_path):
    head = "currency: GBP\nvolume_unit: kWh\nlines: {gas: Gas}\n"
    settings = """
        metered: {unit: m³, factors: [1.02264, calorific_value], places: 1}
        inputs: {calorific_value: {label: Calorific value, unit: MJ/m³}}
    """
    library = book(tmp_path, "charges: {rate: {label: Unit rate, rate: 6, unit: p/kWh, line: gas}}", settings, head)
    assert bill(library, 100, calorific_value="39.5").metering[0].billed == Decimal("1122.1")  # 4,039.428 MJ ÷ 3.6


def test_pacific_gas_low_income(tmp_path):
    schedule = """
        zones: [coast, hills]
        seasons: {winter: [nov, dec, jan, feb, mar], summer: [apr, may, jun, jul, aug, sep, oct]}
        figures:
          baseline:
            label: Baseline allowance
            unit: therm/day
            by: [zone, season]
            value: {coast: {winter: 2.00, summer: 0.49}, hills: {winter: 2.50, summer: 0.60}}
          share: {label: Low-income discount, value: 20, unit: '%'}
        charges:
          procurement: {label: Procurement, rate: 0.42225, unit: $/therm}
          transportation:
            label: Transportation
            unit: $/therm
            blocks: [{first: =baseline, per: day, rate: 0.88798}, {over: rest, rate: 1.42077}]
          exemption: {label: Exemption, rate: -0.00242, unit: $/therm}
          discount: {label: Discount, unit: $/therm,
            formula: share * (procurement + transportation + exemption), places: 5}
          total: {label: Total, unit: $/therm, line: gas, formula: procurement + transportation + exemption - discount}
    """
    library = book(tmp_path, schedule, "zones: {coast: Coast, hills: Hills}")
    rates = {each.id: each for each in tariff_pub.rates(library, "gas", "A-1")}
    printed = [rates[f"r.{name}[{block}]"].printed for name in ("discount", "total") for block in (1, 2)]
    assert printed == ["0.26156", "0.36812", "1.04625", "1.47248"]
    assert rates["r.total[1]"].label == "Total – Up to the baseline allowance"
    (charge,) = bill(library, 20, on="2024-06-15", zone="coast").lines[0].charges
    steps = [(step.label, str(step.quantity)) for step in charge.working]
    assert (steps, str(charge.amount)) == ([("First 0.49 therms a day", "14.7"), ("All the rest", "5.3")], "23.18")
    assert faults(library) == ""


MONTHLY = """
    charges:
      basic: {label: Basic, rate: 30.00, unit: $/month, line: customer}
      use: {label: Use, unit: $/therm, line: delivery, blocks: [{first: 60, rate: 1.00}, {over: 60, rate: 0.50}]}
"""


@pytest.mark.parametrize(
    ("proration", "days", "basic", "use"),
    [
        ("whole_months", 34, "30.00", "80.00"),
        ("30_day_month", 34, "34.00", "84.00"),  # National Grid: the first block holds 68
        ("30_day_month", 15, "15.00", "65.00"),
        ("{rule: 30_day_month, tolerance: 3}", 33, "30.00", "80.00"),
        ("{rule: 30_day_month, tolerance: 3}", 27, "30.00", "80.00"),
        ("{rule: 30_day_month, tolerance: 3}", 34, "34.00", "84.00"),
        ("{rule: 30_day_month, tolerance: 3}", 26, "26.00", "76.00"),
        ("{rule: 30_day_month, tolerance: 26 to 35}", 35, "30.00", "80.00"),
        ("365_day_year", 31, "30.58", "80.58"),  # the Ontario Energy Board's rule
    ],
)
@pytest.mark.parametrize("where", ["book", "schedule"])
def test_proration(tmp_path, proration, days, basic, use, where):
    setting = f"proration: {proration}\n"
    schedule, settings = (
        (MONTHLY, setting) if where == "book" else (f"{MONTHLY}    {setting}", "proration: 365_day_year")
    )
    last = f"2024-01-{days}" if days <= 31 else f"2024-02-0{days - 31}"
    result = bill(book(tmp_path, schedule, settings), 100, period=("2024-01-01", last))
    assert (lines(result), result.warnings) == ({"customer": basic, "delivery": use}, ())


def test_atco_franchise_fee_by_town(tmp_path):
    schedule = """
        inputs: {town: {label: Town, options: {one: One, other: Other}}}
        charges:
          fixed: {label: Fixed, rate: 1.000, unit: $/day, line: delivery}
          variable: {label: Variable, rate: 1.000, unit: $/therm, line: delivery}
          supply: {label: Gas, rate: 3.000, unit: $/therm, line: gas}
          franchise: {label: Franchise fee, unit: '%', line: fee, of: delivery, by: town, rate: {one: 13, other: 22}}
    """
    library = book(tmp_path, schedule)
    assert [lines(bill(library, 19, town=town))["fee"] for town in ("one", "other")] == ["6.50", "11.00"]


def test_fortis_levy_bears_no_gst_but_the_carbon_tax_does(tmp_path):
    settings = """
        taxes:
          gst: {label: GST, rate: 5, of: [all, carbon]}
          levy: {label: Clean energy levy, rate: 0.4}
          carbon: {label: Carbon tax, rate: 3.00, unit: $/GJ}
    """
    head = "currency: CAD\nvolume_unit: GJ\nlines: {gas: Gas}\n"
    result = bill(
        book(tmp_path, "charges: {all_in: {label: Gas, rate: 10.00, unit: $/GJ, line: gas}}", settings, head), 10
    )
    assert sorted(taxes(result)) == [("carbon", "30.00"), ("gst", "6.50"), ("levy", "0.40")]


WEATHER = """
    inputs:
      normal: {label: Normal degree days}
      actual: {label: Actual degree days}
    figures:
      sensitivity: {label: Use per degree day, value: 0.1500, unit: therm}
      base_load: {label: Base load, value: 10.00, unit: therm}
      band: {label: Band, value: BAND, unit: '%'}
    charges:
      use: {label: Use, rate: 25.00, unit: ¢/therm, line: delivery}
      weather:
        label: Weather adjustment
        unit: ¢/therm
        line: fee
        only: {month: [nov, dec, jan, feb, mar, apr]}
        when: abs(normal - actual) > band * normal
        price: round(use * sensitivity * (normal - actual) / (base_load + sensitivity * actual), 2)
"""


@pytest.mark.parametrize(
    ("band", "on", "actual", "amount"),
    [
        (0, "2024-01-15", 500, "44.10"),  # 25 × 0.15 × 100 ÷ 85 is 4.41 ¢
        (0, "2024-01-15", 700, "-32.60"),
        (0, "2024-06-15", 500, None),
        (0, "2024-01-15", 590, "3.80"),
        (2, "2024-01-15", 590, None),
    ],
)
def test_a_weather_adjustment(tmp_path, band, on, actual, amount):
    library = book(
        tmp_path, WEATHER.replace("BAND", str(band)), head=US + "lines: {delivery: Delivery, fee: Weather}\n"
    )
    result = bill(library, 1000, on=on, normal=600, actual=actual)
    assert (lines(result).get("fee"), result.warnings, faults(library)) == (amount, (), "")
