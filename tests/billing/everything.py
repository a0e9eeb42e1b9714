"""A book with every mechanism of billing at once, for holding the three billers equal."""

from tests.billing.books import HEAD, LINES, US, amendment

FILES = {
    "book.yaml": HEAD
    + US
    + LINES
    + """
zones: {north: North, south: South}
metered: {unit: ccf, factors: [1.017, heat], places: 0}
proration: {rule: 30_day_month, tolerance: 29 to 30}
inputs:
  heat: {label: Heat value, unit: Btu/cf, default: 1035}
  charity: {label: Charity, default: false}
taxes:
  city: {label: City tax, by: town, table: taxes/towns.csv, except: gas, gross_up: true, when: not charity}
  carbon: {label: Carbon tax, unit: ¢/therm, rates: [{rate: 3.5}, {from: 2024-05-11, rate: 4.25}],
    exempt: {zone: south}}
  sales: {label: Sales tax, rates: [{rate: 4.5}, {from: 2024-03-20, rate: 5}], of: [all, city, carbon],
    rate_change: end_month}
""",
    "taxes/towns.csv": "town,from,to,rate\nAsh,,,3.852\nBirch,2024-02-10,2024-06-20,2\nCedar,,,nil\n",
    "2024-01-01/schedules/r.yaml": """
        title: Homes
        zones: [north, south]
        riders: [storm]
        seasons: {winter: [nov, dec, jan, feb, mar], summer: [apr, may, jun, jul, aug, sep, oct]}
        inputs: {low_income: {label: Low income, default: false}}
        figures:
          baseline:
            label: Baseline
            unit: therm/day
            by: [zone, season]
            value: {north: {winter: 2.1, summer: 0.49}, south: 0.75}
        charges:
          service:
            label: Service
            unit: ¢/therm
            line: customer
            round_blocks: true
            blocks: [{first: 3, amount: 19.20}, {next: 87, rate: 97.13}, {over: 90, rate: 61.07}]
          use:
            label: Use
            unit: $/therm
            line: delivery
            blocks: [{first: =baseline, per: day, rate: 0.88798}, {over: rest, rate: 1.42077}]
          supply: {label: Gas, rate: 0.42225, unit: $/therm, line: gas}
          least: {label: Minimum, rate: 35.00, unit: $/month, line: delivery,
            minimum_of: [customer, delivery, discount]}
          low: {label: Discount, rate: 20, unit: '%', line: discount, credit: true, of: [use, supply, storm],
            when: low_income}
          franchise:
            label: Franchise fee
            unit: '%'
            line: fee
            of: all
            except: [gas, receipts]
            by: zone
            blocks: [{first: 500, rate: {north: 13, south: 22}}, {over: 500, rate: 1.5}]
          receipts: {label: Receipts, rate: 2.5, unit: '%', line: fee, of: all, gross_up: true}
          climate: {label: Credit, rate: 12.00, unit: $/month, line: discount, credit: true, only: {month: apr},
            rate_change: end_month}
    """,
    "2024-01-01/schedules/t.yaml": """
        title: Transport
        volume_unit: Dth
        proration: 365_day_year
        zones: [north]
        inputs:
          receipt: {label: Receipt zone, options: {a: A, b: B}}
          delivery: {label: Delivery zone, options: {a: A, b: B}}
          contract: {label: Contract volume, unit: Dth}
        charges:
          haul: {label: Haul, unit: $/Dth, line: gas, by: [receipt, delivery], rate: {a: {a: 0.10, b: 0.20},
            b: {b: 0.10}}}
          over: {label: Overrun, rate: 1, unit: $/Dth, line: gas,
            per: "max(0, volume - contract) if given(contract) else 0"}
    """,
    "2024-01-01/riders/storm.yaml": """
        title: Storm
        expires: 2024-05-17
        charges: {extra: {label: Storm, rate: 1.234, unit: ¢/therm, line: delivery}}
    """,
    **amendment("2024-04-12", "{'r.service[1]': 21.00, r.supply: 0.5, r.receipts: 2.75, 'r.franchise[1].north': 14}"),
}
