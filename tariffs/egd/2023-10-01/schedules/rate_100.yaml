code: "100"
title: Firm contract service
source: Order EB-2023-0330, rate handbook, pages 14 to 15
services: [sales, western_t, ontario_t, dawn_t]
riders: [rider_a, rider_b, rider_c, rider_e, rider_f, rider_j, rider_k]
uses: [part_3, large_volume]
limits:
  contract_demand: {min: =least_demand, max: =most_demand}
figures:
  least_demand: {label: Least contract demand, value: 10000, unit: m³/day}
  most_demand: {label: Greatest contract demand, value: 150000, unit: m³/day}
charges:
  monthly_base:
    label: Monthly customer charge before Rider K
    rate: 133.47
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
    rate: 39.6129
    unit: ¢/m³
    line: demand
    per: contract_demand
  delivery: {label: Delivery charge, rate: 0.1808, unit: ¢/m³, line: delivery}
  load_balancing: {label: Gas supply load balancing charge, rate: 1.3405, unit: ¢/m³, line: load_balancing}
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
    per: supplied_volume
    only: {service: sales}
sections:
  applicability:
    title: Applicability
    text: >-
      For gas carried under a service contract to one terminal location, with a maximum daily volume from
      {{ least_demand }} to {{ most_demand }}.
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
    title: Minimum bill
    text: Each month the customer pays at least the customer charge and the demand charge.
  terms: {include: bundled.terms}
  effective: {include: effective_date.consumed}
