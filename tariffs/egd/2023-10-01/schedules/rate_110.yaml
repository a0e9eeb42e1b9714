code: "110"
title: Large volume load factor service
source: Order EB-2023-0330, rate handbook, pages 16 to 17
services: [sales, western_t, ontario_t, dawn_t]
riders: [rider_a, rider_b, rider_c, rider_e, rider_f, rider_j, rider_k]
uses: [part_3, large_volume]
quantities:
  schedule_minimum:
    label: Least annual volume that the schedule allows
    unit: m³
    formula: max(part_3.least_annual_volume, least_multiplier * contract_demand)
limits:
  contract_demand: {min: =least_demand}
  annual_volume: {min: =least_multiplier * contract_demand}
figures:
  least_demand: {label: Least contract demand, value: 1865, unit: m³/day}
  least_multiplier: {label: "Least annual volume, in days of contract demand", value: 146}
charges:
  monthly_base:
    label: Monthly customer charge before Rider K
    rate: 642.55
    unit: $/month
    line: customer
    show: false
  monthly:
    label: Monthly customer charge
    formula: monthly_base + rider_k.monthly
    unit: $/month
    note: Includes {{ rider_k.monthly }} under Bill 32 and Ontario Regulation 24/19.
  demand:
    label: Monthly demand charge, on contract demand
    rate: 25.3940
    unit: ¢/m³
    line: demand
    per: contract_demand
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks:
      - {first: 1000000, rate: 0.9636}
      - {over: 1000000, rate: 0.7956}
  load_balancing: {label: Gas supply load balancing charge, rate: 0.2790, unit: ¢/m³, line: load_balancing}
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
    rate: 13.1590
    unit: ¢/m³
    line: gas_supply
    per: supplied_volume
    only: {service: sales}
  deficiency:
    label: Minimum bill charge, on annual volume deficiency
    rate: unknown
    unit: ¢/m³
    line: other
    yearly: true
    when: given(contract_year_volume)
    per: deficiency_volume
sections:
  applicability:
    title: Applicability
    text: >-
      For gas carried under a service contract to one terminal location. The maximum daily volume must be at least
      {{ least_demand }}, and the annual supply at least {{ least_multiplier }} times that maximum.
  character: {include: bundled.firm}
  rates: {include: bundled.rates, charges: rest}
  adjustments:
    include: bundled.adjustments
    sections:
      own_gas: {include: bundled.gas_supply}
  direct_purchase: {include: bundled.direct_purchase}
  overrun:
    include: bundled.supply_overrun
    sections:
      demand_overrun: {include: bundled.demand_overrun}
  minimum_bill:
    include: bundled.minimum_bill
    text: The multiple of contract demand is at least {{ least_multiplier }}.
    charges: [deficiency]
  terms: {include: bundled.terms}
  effective: {include: effective_date.consumed}
