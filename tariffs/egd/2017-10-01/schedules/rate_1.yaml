code: "1"
title: Residential service
source: Order EB-2017-0281, rate handbook, page 11
services: [sales, western_t, ontario_t, dawn_t]
riders: [rider_a, rider_b, rider_c, rider_d, rider_e, rider_f, cap_and_trade]
uses: [part_3, general_service]
limits:
  residential: {is: true}
charges:
  monthly: {label: Monthly customer charge, rate: 20.00, unit: $/month, line: customer}
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks:
      - {first: 30, rate: 10.0277}
      - {next: 55, rate: 9.4801}
      - {next: 85, rate: 9.0511}
      - {over: 170, rate: 8.7315}
  transportation:
    label: Transportation charge
    formula: rider_a.transportation
    unit: ¢/m³
    line: transportation
    only: {service: [sales, western_t]}
  dawn_transportation:
    label: Dawn transportation charge
    formula: rider_a.dawn_transportation
    unit: ¢/m³
    line: transportation
    only: {service: dawn_t}
  gas_supply:
    label: System sales gas supply charge
    rate: 9.8252
    unit: ¢/m³
    line: gas_supply
    only: {service: sales}
  cap_and_trade_customer:
    label: Cap-and-trade customer-related charge
    formula: cap_and_trade.customer
    unit: ¢/m³
    line: cap_and_trade
    when: not cap_and_trade_exempt
    note: Not billed to large final emitters, voluntary participants or other exempt volumes.
  cap_and_trade_facility:
    label: Cap-and-trade facility-related charge
    formula: cap_and_trade.facility
    unit: ¢/m³
    line: cap_and_trade
sections:
  applicability:
    title: Applicability
    text: >-
      For gas carried on the company's network to a residential building with one meter and at most six dwelling units.
  rates: {include: bundled.rates, charges: rest}
  adjustments:
    include: bundled.adjustments
    sections:
      own_gas: {include: bundled.gas_supply}
  direct_purchase: {include: bundled.direct_purchase}
  terms: {include: bundled.terms}
  effective: {include: effective_date.consumed}
