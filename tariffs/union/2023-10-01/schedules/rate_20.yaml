code: "20"
title: Medium volume firm service
source: Order EB-2023-0330, Appendix B, Rate 20
part: north
position: 3
zones: [north_west, north_east]
services: [sales, bundled_t, t_service]
riders: [gas_supply_north, carbon]
uses: [north_contract, delayed_payment]
inputs:
  interruptible_demand: {label: Interruptible contract demand, unit: m³/day, default: 0}
quantities:
  combined_demand: {label: Firm and interruptible demand, unit: m³/day, formula: contract_demand + interruptible_demand}
  charge_1_volume:
    label: Volume at commodity transportation charge 1
    unit: m³
    formula: min(regular_volume, billed_demand * days * charge_1_share)
limits:
  combined_demand: {min: =smallest_demand}
figures:
  smallest_demand: {label: Smallest daily requirement, value: 14000, unit: m³/day}
  charge_1_share: {label: Share of contract demand at commodity transportation charge 1, value: 0.4}
  load_factor: {label: Load factor of the commissioning rates, value: 50, unit: '%'}
charges:
  monthly: {label: Monthly charge, rate: 1091.76, unit: $/month, line: customer}
  demand:
    label: Monthly demand charge
    unit: ¢/m³
    line: demand
    per: billed_demand
    blocks:
      - {first: 70000, rate: 34.7968}
      - {over: 70000, rate: 20.4623}
  delivery:
    label: Delivery commodity charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    blocks:
      - {first: 852000, rate: 0.7541}
      - {over: 852000, rate: 0.5447}
  commissioning:
    label: Commissioning and decommissioning delivery charge
    formula: demand[1] * 12 / 365 / load_factor + delivery[1]
    unit: ¢/m³
    line: delivery
    per: commissioning_volume
  account:
    label: Transportation account charge
    rate: unknown
    unit: $/month
    line: customer
    when: telemetered
    only: {service: [t_service]}
  storage_demand:
    label: Bundled storage demand charge
    rate: 18.521
    unit: $/GJ/month
    line: storage
    per: storage_entitlement
    only: {service: [t_service]}
  storage_demand_adjustment:
    label: Bundled storage demand price adjustment
    rate: nil
    unit: $/GJ/month
    line: storage_adjustment
    per: storage_entitlement
    only: {service: [t_service]}
  storage_commodity:
    label: Bundled storage commodity charge
    rate: 0.231
    unit: $/GJ
    line: storage
    per: withdrawn
    only: {service: [t_service]}
  storage_overrun:
    label: Authorized storage overrun charge
    formula: storage_demand * 12 / 365 + storage_commodity
    unit: $/GJ
    line: overrun
    per: authorized_storage_overrun
    only: {service: [t_service]}
  diversion:
    label: Diversion transaction charge
    rate: unknown
    unit: $/transaction
    line: other
    per: diversions
    only: {service: [t_service]}
sections:
  availability: {include: north_terms.availability}
  eligibility:
    title: Eligibility
    text: >-
      For an end user, or someone authorized to serve one, through one or more of the utility's meters at one location.
      Its peak need for firm service, or for firm and interruptible service together, must be at least
      {{ smallest_demand }}.
  services:
    title: Services
    sections:
      sales: {number: (a), include: north_terms.sales}
      transportation:
        number: (b)
        include: north_terms.contract_transportation
        sections:
          assignment: {include: north_terms.assignment}
          turnback: {include: north_terms.turnback}
          dawn: {include: north_terms.dawn_transportation}
      bundled: {number: (c), include: north_terms.contract_bundled}
      storage: {number: (d), include: north_terms.storage}
      intermittent_supply: {include: north_terms.intermittent_supply}
  rates:
    title: Monthly rates and charges
    text: These apply to all services, in every zone. The demand charge is on daily contract demand.
    charges: [monthly, demand, delivery, carbon.federal, carbon.facility]
    sections:
      special_rates: {include: north_terms.special_rates}
  gas_supply:
    include: north_terms.gas_supply
    text: >-
      Commodity transportation charge 1 covers the month's gas up to {{ charge_1_share }} times the contract demand
      times the days in the billing month. Charge 2 covers the rest.
  heat_content: {include: north_contract.heat_content}
  commissioning: {include: north_contract.commissioning, charges: [commissioning]}
  extras: {include: north_contract.extras, charges: rest}
  bill: {include: north_terms.bill}
  minimum_bill: {include: north_terms.contract_minimum}
  delayed_payment: {include: delayed_payment.clause}
  agreement: {include: north_terms.agreement}
  terms:
    title: Terms and conditions of service
    sections:
      one_year: {number: "1", include: north_terms.one_year}
      end_users: {number: "2", include: north_terms.contract_end_users}
      agreement_first: {number: "3", include: north_terms.agreement_first}
      contiguous_property: {number: "4", include: service_terms.contiguous_property}
      maximum_prices: {number: "5", include: service_terms.maximum_prices}
