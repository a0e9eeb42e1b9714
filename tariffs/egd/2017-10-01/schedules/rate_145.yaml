code: "145"
title: Interruptible service
source: Order EB-2017-0281, rate handbook, pages 28 to 29
services: [sales, western_t, ontario_t, dawn_t]
riders: [rider_a, rider_b, rider_c, rider_d, rider_e, rider_f, cap_and_trade]
uses: [part_3, large_volume]
limits:
  interruptible: {is: true}
  annual_volume: {min: =part_3.least_annual_volume}
charges:
  monthly: {label: Monthly customer charge, rate: 123.34, unit: $/month, line: customer}
  demand:
    label: Monthly demand charge, on contract demand
    rate: 8.2300
    unit: ¢/m³
    line: demand
    per: contract_demand
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks:
      - {first: 14000, rate: 2.9780}
      - {next: 28000, rate: 1.6190}
      - {over: 42000, rate: 1.0600}
  load_balancing: {label: Gas supply load balancing charge, rate: 0.6259, unit: ¢/m³, line: load_balancing}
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
    rate: 9.7950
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
  curtailment_credit:
    label: Curtailment credit, on mean daily volume, December to March
    rate: 0.50
    unit: $/m³
    line: load_balancing
    credit: true
    only: {month: [dec, jan, feb, mar]}
    per: mean_daily_volume
  deficiency:
    label: Minimum bill charge, on annual volume deficiency
    rate: 8.9168
    unit: ¢/m³
    line: other
    yearly: true
    when: given(contract_year_volume)
    per: deficiency_volume
sections:
  applicability:
    title: Applicability
    text: >-
      For a stated maximum daily volume carried under a service contract to one terminal location that can do without
      gas entirely whenever the company, at its sole discretion, so orders. The customer must agree to move at least
      {{ part_3.least_annual_volume }} a year.
    sections:
      ability_to_curtail: {include: bundled.ability_to_curtail}
  character:
    title: Character of service
    text: >-
      The company may curtail or stop service on at least 16 hours' notice, as well as for force majeure and other
      events that the service contract names. The customer may agree by contract to shorter notice.
  rates: {include: bundled.rates, charges: rest}
  adjustments:
    include: bundled.adjustments
    sections:
      own_gas: {include: bundled.gas_supply}
  direct_purchase: {include: bundled.direct_purchase}
  credit:
    title: Curtailment credit
    text: The credit is for curtailment on 16 hours' notice.
    charges: [curtailment_credit]
    sections:
      curtailed_gas: {include: bundled.curtailed_gas}
  overrun:
    include: bundled.supply_overrun
    sections:
      failure_to_curtail: {include: bundled.failure_to_curtail}
      forfeited_credits: {include: bundled.forfeited_credits}
      demand_overrun: {include: bundled.demand_overrun}
  minimum_bill: {include: bundled.minimum_bill, charges: [deficiency]}
  terms: {include: bundled.terms}
  effective: {include: effective_date.consumed}
