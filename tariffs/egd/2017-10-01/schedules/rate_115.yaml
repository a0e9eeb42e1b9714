code: "115"
title: Large volume load factor service
source: Order EB-2017-0281, rate handbook, pages 18 to 19
services: [sales, western_t, ontario_t, dawn_t]
riders: [rider_a, rider_b, rider_c, rider_d, rider_e, rider_f, cap_and_trade]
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
  least_demand: {label: Least contract demand, value: 1165, unit: m³/day}
  least_multiplier: {label: "Least annual volume, in days of contract demand", value: 292}
charges:
  monthly: {label: Monthly customer charge, rate: 622.62, unit: $/month, line: customer}
  demand:
    label: Monthly demand charge, on contract demand
    rate: 24.3600
    unit: ¢/m³
    line: demand
    per: contract_demand
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks:
      - {first: 1000000, rate: 0.3733}
      - {over: 1000000, rate: 0.2733}
  load_balancing: {label: Gas supply load balancing charge, rate: 0.1071, unit: ¢/m³, line: load_balancing}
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
    rate: 9.7911
    unit: ¢/m³
    line: gas_supply
    per: supplied_volume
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
  deficiency:
    label: Minimum bill charge, on annual volume deficiency
    rate: 5.7933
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
