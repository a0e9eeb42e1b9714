format: 1
title: Rate Handbook, Union Rate Zones
issuer: Enbridge Gas (Union rate zones)
regulator: Ontario Energy Board
disclaimer: >-
  Unofficial sample. The figures come from public Ontario Energy Board filings and the wording is restated.
  This is not the utility's tariff.
currency: CAD
volume_unit: m³
rate_change: prorate
tax: {label: HST, percent: 13}
lines:
  customer: Monthly charge
  demand: Demand charge
  delivery: Delivery
  delivery_adjustment: Delivery price adjustment
  storage: Storage
  storage_adjustment: Storage price adjustment
  transportation: Transportation
  transportation_adjustment: Transportation price adjustment
  fuel: Compressor fuel
  gas_supply: {label: Gas supply, role: supply}
  supply_adjustment: {label: Gas supply price adjustment, role: supply_adjustment}
  federal_carbon: Federal carbon charge
  overrun: Overrun
  other: Other charges and credits
zones:
  south: Union South
  north_west: Union North West
  north_east: Union North East
  fort_frances: Fort Frances
  western: Western
  northern: Northern
  eastern: Eastern
services:
  sales: Sales service
  bundled_t: Bundled transportation service
  t_service: Transportation service
parts:
  north: Union North rate schedules
  south: Union South rate schedules
  transport: Storage and transportation rate schedules
  general: Other charges
inputs:
  contract_demand: {label: Contract demand, unit: m³/day}
  federal_carbon: {label: Pays the federal carbon charge, default: true}
