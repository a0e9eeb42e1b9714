code: "01"
title: Homes
source: Order EX-1, page 3
zones: [west, east]
services: [sales, transport]
riders: [supply]
uses: [shared]
limits:
  annual_volume: {max: =largest_year}
figures:
  largest_year: {label: Largest annual volume, value: 50000, unit: m³}
inputs:
  elevation: {label: Elevation factor, default: 1}
  expansion: {label: In an expansion area, default: false}
volume_factor: elevation
charges:
  monthly: {label: Monthly charge, rate: 20.00, unit: $/month, line: customer}
  distribution:
    label: Distribution
    unit: ¢/m³
    line: delivery
    show: false
    blocks:
      - {first: 100, rate: 6.0000}
      - {next: 150, rate: 5.5000}
      - {over: 250, rate: {value: 5.0000, note: As printed.}}
  balancing: {label: Load balancing, unit: ¢/m³, line: delivery, show: false, rate: 1.2500}
  delivery: {label: Delivery charge, unit: ¢/m³, formula: distribution + balancing}
  surcharge: {label: Expansion surcharge, unit: ¢/m³, rate: 23.0000, line: other, when: expansion, group: Options}
  meter_test: {label: Meter test, unit: $, rate: {see: Quoted on request}, group: Options}
  reconnection: {label: Reconnection, unit: $, rate: unknown, group: Options}
  paper_bill: {label: Paper bill, unit: $, rate: nil, group: Options, note: Free for now.}
sections:
  availability:
    number: "1"
    title: Availability
    text: Open to homes that use at most {{ largest_year }} a year, from {{ edition.effective }}.
  rates:
    number: "2"
    title: Rates
    text: Sales customers also pay for gas under {{ supply }}. The first block costs {{ delivery[1] | number }} cents.
    charges: rest
  late_payment: {include: shared.late_payment}
