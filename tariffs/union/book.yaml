format: 1
title: Rate Handbook, Union Rate Zones
issuer: Enbridge Gas (Union rate zones)
regulator: Ontario Energy Board
disclaimer: >-
  Unofficial sample. The figures come from public Ontario Energy Board filings and the wording is restated.
  This is not the utility's tariff.
currency: CAD
volume_unit: m³
rate_change: prorate # the schedules are silent on bills that span a change, so each rate holds from its effective day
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
  distributor: {label: Is a gas distributor, default: false}
  service_days: {label: Days of service in a first or last month}
quantities:
  total_volume: {label: All gas delivered, unit: m³, formula: volume}
shapes:
  # From the Ontario Energy Board's bill-calculator data for Union South (Open Government Licence – Ontario),
  # with December raised by 1 m³ to make 2,200.
  residential: [385, 403, 332, 200, 114, 64, 48, 46, 48, 106, 158, 296]
  # Assumed, since none is published: a heating load with some use all year, in percent.
  commercial: [16, 15, 13, 9, 5, 3, 3, 3, 3, 6, 10, 14]
customers:
  residential_south:
    label: Residential, Union South
    schedule: m1
    zone: south
    service: sales
    annual: 2200
    shape: residential
    note: Monthly volumes are from the Ontario Energy Board's bill-calculator data.
  residential_north_west:
    label: Residential, Union North West
    schedule: rate_01
    zone: north_west
    service: sales
    annual: 2200
    shape: residential
    note: Monthly volumes are Union South's, from the Ontario Energy Board's bill-calculator data.
  residential_north_east:
    label: Residential, Union North East
    schedule: rate_01
    zone: north_east
    service: sales
    annual: 2200
    shape: residential
    note: Monthly volumes are Union South's, from the Ontario Energy Board's bill-calculator data.
  commercial_south:
    label: Commercial, Union South
    schedule: m2
    zone: south
    service: sales
    annual: 73000
    shape: commercial
    note: The annual volume is as filed. Its spread over the months is assumed.
  commercial_north_west:
    label: Commercial or industrial, Union North West
    schedule: rate_10
    zone: north_west
    service: sales
    annual: 93000
    shape: commercial
    note: The annual volume is as filed. Its spread over the months is assumed.
  commercial_north_east:
    label: Commercial or industrial, Union North East
    schedule: rate_10
    zone: north_east
    service: sales
    annual: 93000
    shape: commercial
    note: The annual volume is as filed. Its spread over the months is assumed.
  residential_south_direct:
    label: Residential, Union South, direct purchase
    schedule: m1
    zone: south
    service: bundled_t
    annual: 2200
    shape: residential
    note: Monthly volumes are from the Ontario Energy Board's bill-calculator data.
  residential_north_west_direct:
    label: Residential, Union North West, direct purchase
    schedule: rate_01
    zone: north_west
    service: bundled_t
    annual: 2200
    shape: residential
    note: Monthly volumes are Union South's, from the Ontario Energy Board's bill-calculator data.
  residential_north_east_direct:
    label: Residential, Union North East, direct purchase
    schedule: rate_01
    zone: north_east
    service: bundled_t
    annual: 2200
    shape: residential
    note: Monthly volumes are Union South's, from the Ontario Energy Board's bill-calculator data.
  commercial_south_direct:
    label: Commercial, Union South, direct purchase
    schedule: m2
    zone: south
    service: bundled_t
    annual: 73000
    shape: commercial
    note: The annual volume is as filed. Its spread over the months is assumed.
  commercial_north_west_direct:
    label: Commercial or industrial, Union North West, direct purchase
    schedule: rate_10
    zone: north_west
    service: bundled_t
    annual: 93000
    shape: commercial
    note: The annual volume is as filed. Its spread over the months is assumed.
  commercial_north_east_direct:
    label: Commercial or industrial, Union North East, direct purchase
    schedule: rate_10
    zone: north_east
    service: bundled_t
    annual: 93000
    shape: commercial
    note: The annual volume is as filed. Its spread over the months is assumed.
  residential_south_exempt:
    label: Residential, Union South, without federal carbon
    schedule: m1
    zone: south
    service: sales
    annual: 2200
    shape: residential
    set: {federal_carbon: false}
    note: Monthly volumes are from the Ontario Energy Board's bill-calculator data.
  residential_north_west_exempt:
    label: Residential, Union North West, without federal carbon
    schedule: rate_01
    zone: north_west
    service: sales
    annual: 2200
    shape: residential
    set: {federal_carbon: false}
    note: Monthly volumes are Union South's, from the Ontario Energy Board's bill-calculator data.
  residential_north_east_exempt:
    label: Residential, Union North East, without federal carbon
    schedule: rate_01
    zone: north_east
    service: sales
    annual: 2200
    shape: residential
    set: {federal_carbon: false}
    note: Monthly volumes are Union South's, from the Ontario Energy Board's bill-calculator data.
  commercial_south_exempt:
    label: Commercial, Union South, without federal carbon
    schedule: m2
    zone: south
    service: sales
    annual: 73000
    shape: commercial
    set: {federal_carbon: false}
    note: The annual volume is as filed. Its spread over the months is assumed.
  commercial_north_west_exempt:
    label: Commercial or industrial, Union North West, without federal carbon
    schedule: rate_10
    zone: north_west
    service: sales
    annual: 93000
    shape: commercial
    set: {federal_carbon: false}
    note: The annual volume is as filed. Its spread over the months is assumed.
  commercial_north_east_exempt:
    label: Commercial or industrial, Union North East, without federal carbon
    schedule: rate_10
    zone: north_east
    service: sales
    annual: 93000
    shape: commercial
    set: {federal_carbon: false}
    note: The annual volume is as filed. Its spread over the months is assumed.
  residential_south_direct_exempt:
    label: Residential, Union South, direct purchase, without federal carbon
    schedule: m1
    zone: south
    service: bundled_t
    annual: 2200
    shape: residential
    set: {federal_carbon: false}
    note: Monthly volumes are from the Ontario Energy Board's bill-calculator data.
  residential_north_west_direct_exempt:
    label: Residential, Union North West, direct purchase, without federal carbon
    schedule: rate_01
    zone: north_west
    service: bundled_t
    annual: 2200
    shape: residential
    set: {federal_carbon: false}
    note: Monthly volumes are Union South's, from the Ontario Energy Board's bill-calculator data.
  residential_north_east_direct_exempt:
    label: Residential, Union North East, direct purchase, without federal carbon
    schedule: rate_01
    zone: north_east
    service: bundled_t
    annual: 2200
    shape: residential
    set: {federal_carbon: false}
    note: Monthly volumes are Union South's, from the Ontario Energy Board's bill-calculator data.
  commercial_south_direct_exempt:
    label: Commercial, Union South, direct purchase, without federal carbon
    schedule: m2
    zone: south
    service: bundled_t
    annual: 73000
    shape: commercial
    set: {federal_carbon: false}
    note: The annual volume is as filed. Its spread over the months is assumed.
  commercial_north_west_direct_exempt:
    label: Commercial or industrial, Union North West, direct purchase, without federal carbon
    schedule: rate_10
    zone: north_west
    service: bundled_t
    annual: 93000
    shape: commercial
    set: {federal_carbon: false}
    note: The annual volume is as filed. Its spread over the months is assumed.
  commercial_north_east_direct_exempt:
    label: Commercial or industrial, Union North East, direct purchase, without federal carbon
    schedule: rate_10
    zone: north_east
    service: bundled_t
    annual: 93000
    shape: commercial
    set: {federal_carbon: false}
    note: The annual volume is as filed. Its spread over the months is assumed.
