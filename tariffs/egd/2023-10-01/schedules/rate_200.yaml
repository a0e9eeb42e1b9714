code: "200"
title: Wholesale service
source: Order EB-2023-0330, rate handbook, pages 32 to 33
services: [sales, western_t, ontario_t, dawn_t]
riders: [rider_a, rider_b, rider_c, rider_e, rider_f, rider_j]
uses: [part_3, large_volume]
inputs:
  distributor: {label: Is a gas distributor outside the franchise area, default: false}
  customer_charge: {label: Negotiated monthly customer charge, unit: $/month, default: 0}
  buy_sell: {label: Buys under a buy/sell arrangement, default: false}
  interruptible_demand: {label: Interruptible demand above the firm contract demand, unit: m³/day, default: 0}
quantities:
  authorized_volume:
    label: Authorized volume
    unit: m³
    formula: max(0, contract_demand + interruptible_demand - withheld_volume)
limits:
  distributor: {is: true}
charges:
  monthly:
    label: Monthly customer charge
    rate: {max: unknown}
    negotiated: customer_charge
    unit: $/month
    line: customer
    when: customer_charge > 0
  demand:
    label: Monthly demand charge, on firm contract demand
    rate: 16.2592
    unit: ¢/m³
    line: demand
    per: contract_demand
  delivery: {label: Delivery charge, rate: 1.2850, unit: ¢/m³, line: delivery}
  load_balancing: {label: Gas supply load balancing charge, rate: 1.2588, unit: ¢/m³, line: load_balancing}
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
    per: supplied_volume
    only: {service: sales}
    when: not buy_sell
  buy_sell_supply:
    label: Buy/sell gas supply charge
    rate: 13.1369
    unit: ¢/m³
    line: gas_supply
    per: supplied_volume
    only: {service: sales}
    when: buy_sell
  curtailment_credit:
    label: Curtailment credit, on mean daily volume, December to March
    rate: 1.10
    unit: $/m³
    line: load_balancing
    credit: true
    only: {month: [dec, jan, feb, mar]}
    per: mean_daily_volume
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
      For a distributor with a service contract to have a yearly supply carried on the company's network to customers
      outside the company's franchise area.
  character:
    include: bundled.firm
    text: >-
      That holds up to the firm contract demand. Demand above it may be curtailed or stopped on at least 4 hours'
      notice.
  rates:
    include: bundled.rates
    text: The customer charge is negotiated, up to the maximum shown.
    charges: rest
  adjustments:
    include: bundled.adjustments
    text: >-
      The gas supply charge applies to gas bought from the company. That is the gas delivered at the point of delivery,
      less any that the company received for the customer at the point of acceptance and does not own.
  direct_purchase: {include: bundled.direct_purchase}
  credit:
    title: Curtailment credit
    text: The credit is for curtailment on 4 hours' notice.
    charges: [curtailment_credit]
    sections:
      curtailed_gas: {include: bundled.curtailed_gas}
  overrun:
    include: bundled.supply_overrun
    text: >-
      A material failure to curtail in any contract year may cost the customer its right to interruptible service here.
    sections:
      forfeited_credits: {include: bundled.forfeited_credits}
      demand_overrun: {include: bundled.demand_overrun}
  minimum_bill: {include: bundled.minimum_bill, charges: [deficiency]}
  terms: {include: bundled.terms}
  effective: {include: effective_date.consumed}
