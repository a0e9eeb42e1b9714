code: "6"
title: General service
source: Order EB-2023-0330, rate handbook, page 12
services: [sales, western_t, ontario_t, dawn_t]
riders: [rider_a, rider_b, rider_c, rider_e, rider_f, rider_i, rider_j, rider_k, rider_l, rider_m]
uses: [part_3, general_service]
limits:
  residential: {is: false}
charges:
  monthly_base: {label: Monthly customer charge before Rider K, rate: 76.58, unit: $/month, line: customer, show: false}
  monthly:
    label: Monthly customer charge
    formula: monthly_base + rider_k.monthly
    unit: $/month
    note: Includes {{ rider_k.monthly }} under Bill 32 and Ontario Regulation 24/19.
  distribution:
    label: Distribution part of the delivery charge
    unit: ¢/m³
    line: delivery
    show: false
    blocks:
      - {first: 500, rate: 9.8948}
      - {next: 1050, rate: 7.5589}
      - {next: 4500, rate: 5.9231}
      - {next: 7000, rate: 4.8722}
      - {next: 15250, rate: 4.4052}
      - {over: 28300, rate: 4.2879}
  load_balancing:
    label: Load balancing part of the delivery charge
    rate: 1.3405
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
    rate: 13.2204
    unit: ¢/m³
    line: gas_supply
    only: {service: sales}
sections:
  applicability:
    title: Applicability
    text: For gas carried on the company's network to one terminal location, for non-residential use.
  rates: {include: bundled.rates, charges: rest}
  adjustments:
    include: bundled.adjustments
    sections:
      own_gas: {include: bundled.gas_supply}
  direct_purchase: {include: bundled.direct_purchase}
  terms: {include: bundled.terms}
  effective: {include: effective_date.consumed}
