code: "100"
title: Large volume high load factor firm service
source: Order EB-2023-0330, Appendix B, Rate 100
part: north
position: 6
zones: [north_west, north_east]
services: [sales, bundled_t, t_service]
riders: [gas_supply_north, carbon]
uses: [north_contract, delayed_payment]
quantities:
  charge_1_volume:
    label: Volume at commodity transportation charge 1
    unit: m³
    formula: min(regular_volume, billed_demand * days * charge_1_share)
limits:
  contract_demand: {min: =smallest_demand}
  annual_volume: {min: =smallest_days_use * contract_demand}
figures:
  smallest_demand: {label: Smallest daily requirement, value: 100000, unit: m³/day}
  smallest_days_use: {label: Fewest days' use of contract demand in a year, value: 256, unit: days}
  charge_1_share: {label: Share of contract demand at commodity transportation charge 1, value: 0.3}
  load_factor: {label: Load factor of the commissioning rates, value: 70, unit: '%'}
charges:
  monthly: {label: Monthly charge, rate: 1621.86, unit: $/month, line: customer}
  demand: {label: Monthly demand charge, rate: 19.9460, unit: ¢/m³, line: demand, per: billed_demand}
  delivery: {label: Delivery commodity charge, rate: 0.2869, unit: ¢/m³, line: delivery, per: regular_volume}
  commissioning:
    label: Commissioning and decommissioning delivery charge
    formula: demand * 12 / 365 / load_factor + delivery
    unit: ¢/m³
    line: delivery
    per: commissioning_volume
  account:
    label: Transportation account charge
    formula: rate_20.account
    unit: $/month
    line: customer
    when: telemetered
    only: {service: [t_service]}
  storage_demand:
    label: Bundled storage demand charge
    formula: rate_20.storage_demand
    unit: $/GJ/month
    line: storage
    per: storage_entitlement
    only: {service: [t_service]}
  storage_demand_adjustment:
    label: Bundled storage demand price adjustment
    formula: rate_20.storage_demand_adjustment
    unit: $/GJ/month
    line: storage_adjustment
    per: storage_entitlement
    only: {service: [t_service]}
  storage_commodity:
    label: Bundled storage commodity charge
    formula: rate_20.storage_commodity
    unit: $/GJ
    line: storage
    per: withdrawn
    only: {service: [t_service]}
  storage_overrun:
    label: Authorized storage overrun charge
    formula: rate_20.storage_overrun
    unit: $/GJ
    line: overrun
    per: authorized_storage_overrun
    only: {service: [t_service]}
  diversion:
    label: Diversion transaction charge
    formula: rate_20.diversion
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
      Its peak need for firm service must be at least {{ smallest_demand }}, and its yearly firm need at least
      {{ smallest_days_use | number }} times that peak.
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
