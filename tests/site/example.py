"""A small library with all that a site must cope with: a gap, an extract, a proposal, a draft and awkward words."""

from tests.support import BOOK, write_library

AWKWARD = "A <script>alert(1)</script> | *b* & _c_ {{ d }} [e](f) </title>"
HOMES = f"""
code: R1
title: '{AWKWARD}'
zones: [north, south]
services: [sales, transport]
riders: [supply, surcharge]
limits:
  annual_volume: {{max: 50000}}
charges:
  monthly: {{label: '{AWKWARD}', rate: 20.00, unit: $/month, line: customer}}
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks:
      - {{first: 100, rate: 10.5000}}
      - {{over: 100, rate: 9.2500}}
  part: {{label: Hidden part, rate: 0.7771, unit: ¢/m³, show: false}}
sections:
  availability:
    title: '{AWKWARD}'
    text: Homes with no contract demand on any day. See {{{{ glossary.overrun }}}}. <b>Typed</b> as is.
"""
PLANTS = """
code: R10
title: Plants
zones: [north]
services: [transport]
seasons: {winter: [dec, jan, feb, mar], summer: [apr, may, jun, jul, aug, sep, oct, nov]}
inputs:
  agreed: {label: Agreed price, unit: ¢/m³}
  extra: {label: Interruptible volume, unit: m³, default: 0}
  share: {label: Share, unit: '%', default: 50}
  balance: {label: Balance, unit: m³, signed: true, default: 0}
  path: {label: Path, options: {east: East, west: West}, default: east}
  metered: {label: Own meter, default: false}
  heat_value: {label: Heat value, unit: MJ/m³, default: 39.12}
  overrun:
    label: Overrun
    unit: m³
    default: =sum_days(max(0, daily_volume - contract_demand)) if given(daily_volume) else 0
quantities:
  entitlement: {label: Entitlement, unit: m³, formula: 15 * contract_demand, report: true}
limits:
  contract_demand: {min: 100}
charges:
  daily: {label: Daily charge, rate: 1.005, unit: $/day, line: customer}
  meter: {label: Meter credit, rate: 100.00, unit: $/year, line: customer, when: metered, credit: true}
  demand:
    label: Demand charge
    unit: ¢/m³
    line: delivery
    per: contract_demand
    band_by: contract_demand
    bands:
      - {from: 0, below: 1000, rate: 30.1250}
      - {from: 1000, to: 90000, rate: 25.3750}
  firm:
    label: Firm delivery
    unit: ¢/m³
    line: delivery
    by: season
    blocks:
      - {first: =0.4 * contract_demand * days, label: Base load, rate: {winter: 1.9531, summer: 1.2000}}
      - {over: rest, rate: 0.8138}
  interruptible:
    {label: Interruptible, unit: ¢/m³, line: delivery, per: extra, negotiated: agreed, rate: {min: 1, max: 6000}}
  toll: {label: Toll, unit: $/GJ, line: other, by: path, rate: {east: 0.125, west: (0.035)}}
  odd:
    label: Odd sums
    unit: ¢/m³
    line: other
    rate: 0.5
    per: round(balance * share, -1) + floor(balance / 7) - ceil(balance / 3) + abs(balance) + overrun
  fuel: {label: Fuel, unit: '%', rate: 0.325, per: volume, line: other}
  minimum: {label: Minimum bill, rate: 500.00, unit: $/month, line: other, minimum_of: [customer, delivery]}
"""
SUPPLY = """
code: A
title: Gas supply
charges:
  gas: {label: Gas, unit: ¢/m³, line: gas, only: {service: sales}, by: zone, rate: {north: 12.3456, south: 15.0000}}
"""
SURCHARGE = """
code: B
title: Surcharge
expires: 2024-04-20
charges:
  gas: {label: Surcharge, unit: ¢/m³, line: adjustment, rate: (1.2345)}
"""
GLOSSARY = """
title: Definitions
glossary: true
sections:
  demand: {title: Contract demand, text: The most gas that a plant may take in a day.}
  overrun: {title: Overrun, text: Gas above that.}
  day: {title: Day, text: Twenty-four hours.}
"""


def _edition(order, effective, more, status="approved"):
    return f"format: 1\norder: {order}\nstatus: {status}\neffective: {effective}\n{more}\n"


FILES = {
    "book.yaml": BOOK.replace("Example Gas", f"'{AWKWARD}'")
    + "disclaimer: Not a real tariff.\n"
    + "synonyms: [[contract demand, peak allotment]]\n"
    + "customers:\n  home: {label: Home, schedule: r1, zone: north, service: sales, monthly: [100, 100, 100, 100, 100,"
    + " 100, 100, 100, 100, 100, 100, 100]}\n",
    "2024-01-01/schedules/r1.yaml": HOMES,
    "2024-01-01/schedules/r10.yaml": PLANTS,
    "2024-01-01/riders/supply.yaml": SUPPLY,
    "2024-01-01/riders/surcharge.yaml": SURCHARGE,
    "2024-01-01/terms/glossary.yaml": GLOSSARY,
    "2024-01-01/terms/index.yaml": "title: Price index\nsections:\n  use: {text: An old gazette sets it.}\n",
    "2024-04-11/edition.yaml": _edition(
        "A-2",
        "2024-04-11",
        "amends: A-1\nuntil: 2024-06-15\nchanges:\n  r1.delivery[1]: 11.0000\n  r10.daily: 1.115\n"
        "wording:\n  index.use: The exchange sets it.",
    ),
    "2025-01-01/edition.yaml": _edition(
        "A-3", "2025-01-01", "amends: A-2\nwithdraws: [r10]\nchanges:\n  r1.delivery[1]: 10.7500"
    ),
    "2026-01-01/edition.yaml": _edition("A-4", "2026-01-01", "extract: true\nuntil: 2026-03-31"),
    "2026-01-01/terms/glossary.yaml": GLOSSARY,
    "2027-01-01/edition.yaml": _edition("A-5", "2027-01-01", "amends: A-3\nchanges:\n  r1.monthly: 21.50", "proposed"),
    "2028-01-01/edition.yaml": _edition("A-6", "2028-01-01", "amends: A-5\nchanges:\n  r1.monthly: 22.75", "draft"),
}


def write_example(root, **files):
    return write_library(root, FILES | files)
