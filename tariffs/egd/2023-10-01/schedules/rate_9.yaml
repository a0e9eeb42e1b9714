code: "9"
title: Container service
source: Order EB-2023-0330, rate handbook, page 13
services: [sales, western_t, ontario_t, dawn_t]
riders: [rider_a, rider_b, rider_c, rider_e, rider_f, rider_j]
uses: [part_3, general_service]
inputs:
  container_resale: {label: Authorized to resell gas in pressurized containers, default: false}
limits:
  container_resale: {is: true}
charges:
  monthly: {label: Monthly customer charge, rate: 258.11, unit: $/month, line: customer}
  distribution:
    label: Distribution part of the delivery charge
    unit: ¢/m³
    line: delivery
    show: false
    blocks:
      - {first: 20000, rate: 12.3021}
      - {over: 20000, rate: 11.5148}
  load_balancing:
    label: Load balancing part of the delivery charge
    rate: 0.0184
    unit: ¢/m³
    line: load_balancing
    show: false
  delivery: {label: Delivery charge, formula: distribution + load_balancing, unit: ¢/m³}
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
    rate: 13.1589
    unit: ¢/m³
    line: gas_supply
    only: {service: sales}
sections:
  applicability:
    title: Applicability
    text: >-
      For gas carried on the company's network to one terminal location where the company allows it to be resold in
      pressurized containers.
  rates: {include: bundled.rates, charges: rest}
  adjustments:
    include: bundled.adjustments
    sections:
      own_gas: {include: bundled.gas_supply}
  direct_purchase: {include: bundled.direct_purchase}
  terms: {include: bundled.terms}
  effective: {include: effective_date.consumed}
