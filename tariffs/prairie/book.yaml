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
  customer: Customer charge
  delivery: Delivery
  gas: {label: Cost of gas, role: supply}
  surcharges: Surcharges
  credits: Discounts and credits
  receipts: Regulatory fee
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
    exempt: {schedule: t}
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
