"""A small library with one method and one quarter's inputs."""

from pathlib import Path

from tests.support import cli, write_library

SCHEDULE = """
code: "1"
title: Homes
charges:
  delivery:
    label: Delivery
    unit: ¢/m³
    line: delivery
    blocks: [{first: 100, rate: 6.0000}, {over: 100, rate: 5.0000}]
  gas: {label: Gas, unit: ¢/m³, line: gas, rate: 10.0000}
  rider: {label: Adjustment, unit: ¢/m³, line: adjustment, rate: 1.5000}
  carbon: {label: Carbon, unit: ¢/m³, line: other, rate: 0.0100}
  total: {label: Total, unit: ¢/m³, formula: gas + rider}
"""
PRICES = """
title: Prices
months: {first: 0, last: 2}
lines:
  price: {label: Price, unit: ¢/m³, places: 2}
  volume: {label: Volume, unit: m³, exact: true, total: true}
  cost: {label: Cost, unit: ¢, formula: price * volume}
  mean: {label: Average price, unit: ¢/m³, places: 4, single: true, formula: sum(cost) / sum(volume)}
rates:
  rate_1.gas: mean
"""
SHARES = """
title: Allocation
columns: {rate_1: Homes, rest: Other classes}
lines:
  share: {label: Share, unit: '%', places: 2, sums_to: 100, carry: true}
  volume: {label: Volume, unit: m³, exact: true, carry: true}
  change: {label: Change, unit: ¢/m³, places: 4, formula: balance * 100 * share / volume}
  balance: {label: Balance, unit: $, single: true}
  rider: {label: Rider, unit: ¢/m³, places: 4, round: true, layer_months: 12, formula: change}
rates:
  rate_1.delivery: old + change.rate_1 / 10
  rate_1.rider: rider.rate_1
"""
APRIL = "adjustments/2024-04-01/"
FILES = {
    "2024-01-01/schedules/rate_1.yaml": SCHEDULE,
    "methods/quarterly/method.yaml": "format: 1\ntitle: Quarterly adjustment\nworksheets: [prices, shares]\n",
    "methods/quarterly/prices.yaml": PRICES,
    "methods/quarterly/shares.yaml": SHARES,
    APRIL + "adjustment.yaml": "format: 1\nmethod: quarterly\norder: A-2\n",
    APRIL + "prices.csv": "month,price,volume\n2024-04,11.00,100\n2024-05,12.00,100\n2024-06,14.00,200\n",
    APRIL + "shares.csv": "id,share,volume\nrate_1,60.00,30000\nrest,40.00,10000\n",
    APRIL + "values.csv": "id,value\nshares.balance,100\n",
    APRIL + "shares-layers.csv": """
        line,starts,expires,rate_1,rest
        rider,2023-04-01,2024-03-31,1.0000,1.0000
        rider,2023-07-01,2024-06-30,0.5000,nil
        """,
}


def library(root: Path, changed: dict[str, str] | None = None) -> Path:
    return write_library(root, FILES | (changed or {}))


def adjust(tariffs: Path, *options, day="2024-04-01"):
    return cli("adjust", "gas", day, "--tariffs", tariffs, *options)


def new_rates(tariffs: Path, day="2024-04-01") -> dict[str, str]:
    return {rate["id"]: rate["new"] for rate in adjust(tariffs, "--format", "json", day=day).json["rates"]}


def approved(changes: str) -> dict[str, str]:
    particulars = "format: 1\norder: A-2\nstatus: approved\neffective: 2024-04-01\namends: A-1\n"
    return {"2024-04-01/edition.yaml": f"{particulars}changes: {{{changes}}}\n"}
