code: T1
title: Storage and transportation for contract carriage customers
source: Order EB-2023-0330, Appendix B, Rate T1; derivations from Exhibit E, Tab 2, Schedule 6
part: south
position: 9
zones: [south]
services: [t_service]
riders: [gas_supply_south, carbon]
uses: [carriage, supply_services, parkway_incentive, delayed_payment]
inputs:
  interruptible_volume: {label: "Interruptible volume, besides the firm volume", unit: m³, default: 0}
  interruptible_price: {label: Agreed interruptible price, unit: ¢/m³}
  noncompliance_volume: {label: Gas taken during an interruption, unit: m³, default: 0}
  dedicated_facilities: {label: Served straight from another company's pipeline, default: false}
  contract_year_volume: {label: "Interruptible volume of the contract year, without overrun", unit: m³}
  minimum_volume: {label: Contracted minimum annual interruptible volume, unit: m³}
quantities:
  total_volume: {label: All gas delivered, unit: m³, formula: volume + interruptible_volume}
  combined_year:
    label: Firm and interruptible volume in a year
    unit: m³
    formula: annual_volume + 12 * interruptible_volume / months
limits:
  combined_year: {min: =smallest_year}
  contract_demand: {max: =largest_demand}
  noncompliance_volume: {max: =interruptible_volume}
figures:
  smallest_year: {label: Smallest annual volume, value: 2500000, unit: m³}
  largest_demand: {label: Largest firm contract demand, value: 140870, unit: m³/day}
  allocated_space: {label: Storage space allocated to contract carriage, value: 75177124, unit: GJ}
  allocated_deliverability: {label: Deliverability units allocated to contract carriage, value: 1332764, unit: GJ/day}
charges:
  monthly: {label: Monthly charge, rate: 2156.61, unit: $/month, line: customer, per: points}
  demand:
    label: Monthly transportation demand charge
    unit: ¢/m³
    line: demand
    per: contract_demand
    blocks:
      - {first: 28150, rate: 44.5954}
      - {over: 28150, label: "Next 112,720 m³", rate: 31.6762}
  commodity:
    label: Firm transportation commodity charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    by: fuel
    rate:
      utility: =commodity.customer + fuel_ratio.customer * gas_supply_south.dawn_price_by_volume
      customer: 0.1683
  interruptible:
    label: Interruptible transportation commodity charge
    unit: ¢/m³
    line: delivery
    per: max(0, interruptible_volume - noncompliance_volume)
    negotiated: interruptible_price
    by: fuel
    rate:
      utility: {max: =m7.interruptible.max}
      customer: {max: =m7.interruptible.max - fuel_ratio.customer * gas_supply_south.dawn_price_by_volume}
  fuel_ratio:
    label: Transportation fuel ratio
    unit: '%'
    line: fuel
    per: max(0, total_volume - unauthorized_overrun_volume - noncompliance_volume)
    when: not dedicated_facilities
    by: fuel
    rate: {customer: 0.358}
    note: The same for firm, interruptible and authorized overrun gas.
  minimum:
    label: Shortfall from the minimum interruptible volume
    price: interruptible_price
    unit: ¢/m³
    line: delivery
    per: max(0, minimum_volume - contract_year_volume)
    when: given(contract_year_volume)
    yearly: true
  space: {label: Firm storage space, rate: 0.012, unit: $/GJ/month, line: storage, per: storage_space}
  right_utility_inventory:
    label: Firm injection and withdrawal right, with the utility's inventory
    formula: >-
      right_customer_inventory + allocated_space * carriage.inventory_share * gas_supply_south.dawn_price
      * gas_supply_south.carrying_cost / allocated_deliverability / 12
    places: 3
    unit: $/GJ/month
    line: storage
    per: deliverability
    when: not own_inventory
  right_customer_inventory:
    label: Firm injection and withdrawal right, with the customer's inventory
    rate: 1.473
    unit: $/GJ/month
    line: storage
    per: deliverability
    when: own_inventory
  injection_right:
    label: Incremental firm injection right
    formula: right_customer_inventory
    unit: $/GJ/month
    line: storage
    per: incremental_injection
  withdrawal_right:
    label: Interruptible withdrawal right
    formula: right_customer_inventory
    unit: $/GJ/month
    line: storage
    per: interruptible_withdrawal
  injection:
    label: Injection commodity charge
    unit: $/GJ
    line: storage
    per: injected
    by: fuel
    rate:
      utility: =injection.customer + storage_fuel.customer * gas_supply_south.dawn_price
      customer: 0.012
  withdrawal:
    label: Withdrawal commodity charge
    formula: injection
    unit: $/GJ
    line: storage
    per: withdrawn
    by: fuel
  storage_fuel:
    label: Injection and withdrawal fuel ratio
    unit: '%'
    line: fuel
    per: injected + withdrawn
    by: fuel
    rate: {customer: 0.445}
  balancing:
    label: Short-term storage or balancing service
    rate: {max: unknown}
    negotiated: balancing_price
    unit: $/GJ
    line: storage
    per: balancing_quantity
  space_unauthorized:
    label: Unauthorized storage space overrun
    rate: unknown
    unit: $/GJ
    line: overrun
    per: unauthorized_space_overrun + storage_deficit
  deficit_gas:
    label: Gas sold to cover a negative storage balance
    price: max(spot_price, average_gas_cost)
    unit: $/GJ
    line: gas_supply
    per: storage_deficit
  overrun_authorized:
    label: Authorized transportation overrun
    formula: demand[1] * 12 / 365 + commodity
    unit: ¢/m³
    line: overrun
    per: authorized_overrun_volume
    by: fuel
  storage_overrun:
    label: Authorized injection or withdrawal overrun
    unit: $/GJ
    line: overrun
    per: authorized_storage_overrun
    by: fuel
    rate:
      utility: >-
        =right_utility_inventory * 12 / 365 + injection.customer
        + storage_overrun_fuel.customer * gas_supply_south.dawn_price
      customer: =right_utility_inventory * 12 / 365 + injection.customer
  storage_overrun_fuel:
    label: Injection or withdrawal overrun fuel ratio
    unit: '%'
    line: fuel
    per: authorized_storage_overrun
    by: fuel
    rate: {customer: 0.964}
  overrun_unauthorized:
    label: Unauthorized transportation overrun
    formula: m1.overrun
    unit: ¢/m³
    line: overrun
    per: unauthorized_overrun_volume
  storage_unauthorized:
    label: Unauthorized injection or withdrawal overrun
    formula: overrun_unauthorized * 10 / gas_supply_south.heat_value
    places: 3
    unit: $/GJ
    line: overrun
    per: unauthorized_storage_overrun
  noncompliance:
    label: Unauthorized overrun non-compliance rate
    formula: m5a.noncompliance
    unit: ¢/m³
    line: overrun
    per: noncompliance_volume
  space_authorized:
    label: Authorized storage space overrun
    formula: balancing.max
    unit: $/GJ
    line: overrun
    per: authorized_space_overrun
  balancing_authorized:
    label: Authorized injection or withdrawal overrun on balancing service
    rate: {max: =balancing.max}
    negotiated: balancing_price
    unit: $/GJ
    line: overrun
    per: balancing_overrun
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: >-
      For a customer whose firm and interruptible transportation together come to at least {{ smallest_year }} a year,
      with a firm contract demand of no more than {{ largest_demand }}.
    sections:
      conditions: {include: carriage.conditions}
      contiguous_property: {include: service_terms.contiguous_property}
  rates:
    number: (C)
    title: Rates
    include: service_terms.ceiling_prices
    sections:
      storage:
        include: carriage.storage_charges
        charges: [space, right_utility_inventory, right_customer_inventory, injection_right, withdrawal_right, balancing]
        sections:
          storage_commodity: {charges: [injection, withdrawal, storage_fuel], columns: fuel}
          storage_term: {number: "1", include: carriage.demand_term}
          injection_rights: {number: "2", include: carriage.injection_rights}
          space:
            number: "3"
            include: carriage.space
            sections:
              aggregate_excess: {number: "3.1", include: carriage.aggregate_excess}
              dcq_multiple: {number: "3.2", include: carriage.dcq_multiple}
          deliverability:
            number: "4"
            include: carriage.deliverability
            sections:
              standard_deliverability: {number: "4.1", include: carriage.standard_deliverability}
          market_storage: {number: "5", include: carriage.market_storage}
          no_assignment: {number: "6", include: carriage.no_assignment}
          inventory: {number: "7", include: carriage.inventory}
          balancing:
            number: "8"
            include: service_terms.balancing
            sections:
              balancing_price: {include: service_terms.balancing_price}
      transportation:
        include: carriage.transportation_charges
        charges: [demand]
        sections:
          transportation_commodity: {charges: [commodity, interruptible, fuel_ratio, carbon.federal, carbon.facility], columns: fuel}
          transportation_term: {number: "1", include: carriage.demand_term}
          negotiation: {number: "2", include: carriage.negotiation}
          minimum_activity: {number: "3", include: carriage.minimum_activity}
          dedicated_facilities: {number: "4", include: carriage.dedicated_facilities}
          special_rates: {number: "5", include: service_terms.special_rates}
      supplemental: {include: carriage.supplemental}
      overrun_service:
        title: Overrun service
        sections:
          space_overrun:
            number: "1"
            include: carriage.space_overrun
            charges: [space_unauthorized]
            sections:
              automatic_space_overrun: {include: carriage.automatic_space_overrun}
          overrun:
            number: "2"
            include: carriage.overrun
            charges: [overrun_authorized, storage_overrun, storage_overrun_fuel]
            columns: fuel
            sections:
              automatic_injection_overrun: {include: carriage.automatic_injection_overrun}
              unauthorized: {charges: [overrun_unauthorized, storage_unauthorized]}
              noncompliance: {include: service_terms.noncompliance, charges: [noncompliance, service_terms.noncompliance_price]}
          balancing_overrun:
            number: "3"
            include: carriage.balancing_overrun
            charges: [space_authorized, balancing_authorized]
      other:
        title: Other services and charges
        sections:
          monthly: {number: "1", include: carriage.monthly, charges: [monthly]}
          diversion: {number: "2", include: carriage.diversion}
          direct_purchase: {number: "3", title: Delivery obligations, include: south_terms.direct_purchase}
          information: {number: "4", include: carriage.information}
          parkway: {number: "5", include: parkway_incentive.clause}
  delayed_payment: {number: (D), include: delayed_payment.clause}
