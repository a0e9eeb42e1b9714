format: 1
title: Natural Gas Tariff
issuer: Prairie Example Gas
regulator: Example Utilities Commission
contact: Call 555-0100, or write to rates@example.com.
disclaimer: Made up to show tariff-pub. This utility, its commission, its towns and its rates do not exist.
currency: USD
volume_unit: therm
metered: {unit: ccf, factors: [pressure_factor, therm_factor], places: 0}
proration: {rule: 30_day_month, tolerance: 3}
lines:
  customer:
    label: Customer charge
    about: A set amount for your meter, billing and emergency service. It does not depend on how much gas you use.
  delivery:
    label: Delivery
    about: This pays to bring gas to you through our local pipes, and to keep them safe.
  gas:
    label: Cost of gas
    role: supply
    about: This is what we pay for your gas and for bringing it to our area. We add no markup.
  surcharges:
    label: Surcharges
    about: These pay for one-time costs, such as storm repairs.
  credits:
    label: Discounts and credits
    about: These lower your bill.
  receipts:
    label: Regulatory fee
    about: This funds the commission that sets our rates. It is a share of your other charges, but not of the cost of gas.
zones: {plains: Plains, hills: Hills}
parts: {terms: Rules, schedules: Rate schedules, riders: Riders}
inputs:
  pressure_factor: {label: Pressure factor, default: 1}
  therm_factor: {label: Therm factor, unit: therm/ccf, default: 1.035}
  town: {label: Town, default: outside_town_limits}
  tax_exempt: {label: Holds a tax exemption, default: false}
taxes:
  city:
    label: City utility tax
    by: town
    table: taxes/towns.csv
    except: gas
    gross_up: true
  conservation:
    label: State conservation tax
    unit: ¢/therm
    rate: 0.40
    exempt: {schedule: [t, l]}
  sales:
    label: State sales tax
    rates:
      - {rate: 4.5}
      - {from: 2025-07-01, rate: 4.75}
    of: [all, city]
    when: not tax_exempt
shapes:
  heating: [18, 16, 13, 8, 4, 2, 2, 2, 2, 5, 11, 17]
customers:
  plains_home: {label: Home on the Plains, schedule: r, zone: plains, annual: 800, shape: heating}
  hills_home: {label: Home in the Hills, schedule: r, zone: hills, annual: 950, shape: heating}
  shop: {label: Small business, schedule: g, zone: plains, annual: 4000, shape: heating}
sheets:
  scheme: standard
  fields: {tariff: Gas Tariff No. 1}
  head:
    - lines: ["**{issuer}**", "{tariff}"]
    - lines: ["**{sheet}**", "Cancels {cancels}"]
      align: right
  foot:
    - lines: ["Issued {issued}", "Advice No. {advice}"]
    - lines: ["Effective {effective}", "Order {order}"]
      align: right
