"""A small library with three orders, and customer files for it."""

from tests.support import write_library

SCHEDULE = """
code: "1"
title: Homes
zones: [north]
services: [sales, transport]
riders: [supply, adjustment]
inputs:
  remote: {label: Remote, default: false}
charges:
  monthly: {label: Monthly charge, rate: 20.00, unit: $/month, line: customer}
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks: [{first: 100, rate: 10.0000}, {over: 100, rate: 5.0000}]
  surcharge: {label: Remote surcharge, rate: 1.0000, unit: ¢/m³, line: other, when: remote}
"""
CONTRACT = """
code: "9"
title: Contracts
zones: [north]
services: [transport]
charges:
  demand: {label: Demand charge, rate: 30.0000, unit: ¢/m³, per: contract_demand, line: delivery}
"""
FILES = {
    "2024-01-01/schedules/rate_1.yaml": SCHEDULE,
    "2024-01-01/schedules/rate_9.yaml": CONTRACT,
    "2024-01-01/riders/supply.yaml": """
        title: Gas supply
        charges:
          gas: {label: Gas supply charge, rate: 15.0000, unit: ¢/m³, line: gas, only: {service: sales}}
        """,
    "2024-01-01/riders/adjustment.yaml": """
        title: Adjustment
        expires: 2024-12-31
        charges:
          gas: {label: Cost adjustment, rate: nil, unit: ¢/m³, line: adjustment, only: {service: sales}}
        """,
    "2024-04-01/edition.yaml": """
        format: 1
        order: A-2
        status: approved
        effective: 2024-04-01
        amends: A-1
        reasons:
          - {line: gas, en: Market prices rose., fr: Les prix du marché ont monté.}
          - {line: customer, en: Meters cost more.}
        changes:
          supply.gas: 20.0000
          adjustment.gas: -1.0000
          rate_1.delivery[1]: 11.0000
          rate_9.demand: 27.5000
        """,
    "2024-07-01/edition.yaml": """
        format: 1
        order: A-3
        status: approved
        effective: 2024-07-01
        amends: A-2
        reasons: [Summer demand is low.]
        changes:
          supply.gas: 10.0000
          adjustment.gas: nil
        """,
}
HEADER = "account,schedule,zone,service,jan,feb,mar,apr,may,jun,jul,aug,sep,oct,nov,dec"


def library(root, files=None):
    return write_library(root, FILES | (files or {}))


def row(account, volume=200, schedule="rate_1", service="sales"):
    """At 200 m³ a month, A-1 gives 12 × (20 + 10 + 5 + 30) = 780 and A-2 gives 12 × (20 + 11 + 5 + 40 − 2) = 888."""
    return ",".join([account, schedule, "north", service, *[str(volume)] * 12])
