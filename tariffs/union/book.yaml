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
  customer:
    label: Monthly charge
    about: A set amount for your meter, billing and emergency service. It does not depend on how much gas you use.
  demand:
    label: Demand charge
    about: This keeps room in our pipes for the most gas that you may take in a day.
  delivery:
    label: Delivery
    about: This pays to bring gas to you through our local pipes, and to keep them safe.
  delivery_adjustment:
    label: Delivery price adjustment
    about: This refunds or collects the gap between the forecast and the real cost of delivery.
  storage:
    label: Storage
    about: This pays to store gas until it is needed, mostly in winter.
  storage_adjustment:
    label: Storage price adjustment
    about: This refunds or collects the gap between the forecast and the real cost of storage.
  transportation:
    label: Transportation
    about: This pays to move gas to our area on long pipelines.
  transportation_adjustment:
    label: Transportation price adjustment
    about: This refunds or collects the gap between the forecast and the real cost of moving gas.
  fuel:
    label: Compressor fuel
    about: This is for the gas that runs the machines that push gas through the pipes.
  gas_supply:
    label: Gas supply
    role: supply
    about: This is the price of the gas that you use.
  supply_adjustment:
    label: Gas supply price adjustment
    role: supply_adjustment
    about: This refunds or collects the gap between the forecast and the real cost of gas.
  federal_carbon:
    label: Federal carbon charge
    about: This is a charge on the carbon in the gas that you burn. We collect it for the federal government.
  overrun:
    label: Overrun
    about: This applies when you take or deliver more or less gas than your contract allows.
  other:
    label: Other charges and credits
    about: These are for extra services and programs that apply to you.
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
