format: 1
title: Rate Handbook
issuer: Example Gas
regulator: Example Energy Board
contact: Call 555-0100.
disclaimer: A made-up tariff.
currency: CAD
volume_unit: m³
rate_change: prorate
tax: {label: HST, percent: 13}
lines:
  customer: Customer charge
  delivery: Delivery
  gas: {label: Gas supply, role: supply}
  adjustment: {label: Gas cost adjustment, role: supply_adjustment}
  other: Other charges
zones: {west: West, east: East}
services: {sales: Sales, transport: Transportation}
parts: {terms: Terms, schedules: Rate schedules, riders: Riders}
inputs:
  contract_demand: {label: Contract demand, unit: m³/day}
quantities:
  demand_days: {label: Fifteen days of demand, unit: m³, formula: 15 * contract_demand}
shapes:
  heating: [19, 18, 15, 9, 5, 3, 2, 2, 2, 5, 7, 13]
customers:
  home: {label: Home in the West, schedule: rate_01, zone: west, service: sales, annual: 2000, shape: heating}
  plant:
    label: Plant
    schedule: c2
    service: transport
    set: {contract_demand: 3000}
    monthly: [50000, 50000, 50000, 50000, 50000, 50000, 50000, 50000, 50000, 50000, 50000, 50000]
    note: It runs evenly all year.
