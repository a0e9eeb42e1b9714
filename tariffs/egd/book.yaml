format: 1
title: Rate Handbook, EGD Rate Zone
issuer: Enbridge Gas
regulator: Ontario Energy Board
disclaimer: >-
  Unofficial sample. The figures come from public Ontario Energy Board filings and the wording is restated.
  This is not the utility's tariff.
currency: CAD
volume_unit: m³
rate_change: prorate
tax: {label: HST, percent: 13}
lines:
  customer: Customer charge
  demand: Demand charge
  delivery: Delivery
  load_balancing: Load balancing
  transportation: Transportation
  storage: Storage
  gas_supply: {label: Gas supply, role: supply}
  supply_adjustment: {label: Gas supply cost adjustment, role: supply_adjustment}
  transportation_adjustment: Transportation cost adjustment
  delivery_adjustment: Delivery cost adjustment
  federal_carbon: Federal carbon charge
  cap_and_trade: Cap-and-trade charges
  overrun: Overrun and imbalance
  other: Other charges and credits
services:
  sales: Sales service
  western_t: Western transportation service
  ontario_t: Ontario transportation service
  dawn_t: Dawn transportation service
inputs:
  contract_demand: {label: Contract demand, unit: m³/day}
  federal_carbon: {label: Pays the federal carbon charge, default: true}
