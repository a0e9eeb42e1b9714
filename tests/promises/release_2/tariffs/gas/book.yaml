format: 1
title: Gas Tariff
issuer: Example Gas
regulator: Example Commission
currency: USD
volume_unit: therm
metered: {unit: ccf, factors: [heat], places: 0}
proration: {rule: 30_day_month, tolerance: 28 to 32}
lines:
  customer: {label: Customer charge, about: This pays for your meter.}
  delivery: {label: Delivery, about: This pays for our pipes.}
  balancing: {label: Balancing, shown_as: Delivery}
  gas: {label: Gas, role: supply}
  gas_adjustment: {label: Gas adjustment, role: supply_adjustment}
  fee: Fees
inputs:
  heat: {label: Heat value, unit: Btu/cf, default: 1050}
  charity: {label: Charity, default: false}
  permit: {label: Permit fee, unit: $, default: 0}
  town: {label: Town, options: {ash: Ash, birch: Birch}, default: ash}
taxes:
  city: {label: City tax, by: town, table: taxes/towns.csv, except: gas, gross_up: true, when: not charity}
  carbon:
    label: Carbon tax
    unit: ¢/therm
    per: volume
    rates: [{rate: 2}, {from: 2024-04-01, rate: 3}]
    exempt: {schedule: t}
  permit: {label: Permit, unit: $/month, price: permit, starts: 2024-01-01, expires: 2024-12-31}
  sales: {label: Sales tax, rate: 5, of: [all, carbon], only: {schedule: r}, rate_change: end_month}
shapes:
  flat: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
customers:
  home: {label: Home, schedule: r, annual: 1200, shape: flat}
synonyms:
  - [red lock, shut-off]
sheets:
  scheme: house
  from: G-1
  fields: {officer: Director of Rates}
  reissue: true
  next_serial: 1
  next_supplement: 7
  on_file:
    rules:
      - {number: 3, revision: 4, cancels: 2, effective: 2019-05-01, order: G-0, fields: {advice: 19-01}}
      - {number: 4, section: deposit, words: A deposit earns}
    r: [{number: 10, revision: 11}]
    supply: [40]
