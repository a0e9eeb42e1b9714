code: T3
title: Storage and transportation for contract carriage customers
source: Order EB-2023-0330, Appendix B, Rate T3; derivations from Exhibit E, Tab 2, Schedule 6
part: south
position: 11
zones: [south]
services: [t_service]
riders: [gas_supply_south, carbon]
uses: [carriage, supply_services, parkway_incentive, delayed_payment]
inputs:
  wholesaler:
    label: Distributor served
    options: {kitchener: City of Kitchener, aylmer: EPCOR Natural Gas (Aylmer), six_nations: Six Nations}
  served_before_2019: {label: On this schedule without a break since before 2019, default: false}
limits:
  distributor: {is: true}
  served_before_2019: {is: true}
  annual_volume: {min: =smallest_year}
figures:
  smallest_year: {label: Smallest annual volume, value: 700000, unit: m³}
charges:
  monthly:
    label: Monthly charge
    unit: $/month
    line: customer
    per: points
    by: wholesaler
    rate: {kitchener: 22703.73, aylmer: 3485.25, six_nations: 1161.75}
  demand: {label: Monthly transportation demand charge, rate: 20.7133, unit: ¢/m³, line: demand, per: contract_demand}
  commodity:
    label: Firm transportation commodity charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    by: fuel
    rate:
      utility: =commodity.customer + fuel_ratio.customer * gas_supply_south.dawn_price_by_volume
      customer: 0.1193
  fuel_ratio:
    label: Transportation fuel ratio
    unit: '%'
    line: fuel
    per: max(0, volume - unauthorized_overrun_volume)
    by: fuel
    rate: {customer: 0.419}
    note: The same for firm and authorized overrun gas.
  space: {label: Firm storage space, formula: t1.space, unit: $/GJ/month, line: storage, per: storage_space}
  right_utility_inventory:
    label: Firm injection and withdrawal right, with the utility's inventory
    formula: t1.right_utility_inventory
    unit: $/GJ/month
    line: storage
    per: deliverability
    when: not own_inventory
  right_customer_inventory:
    label: Firm injection and withdrawal right, with the customer's inventory
    formula: t1.right_customer_inventory
    unit: $/GJ/month
    line: storage
    per: deliverability
    when: own_inventory
  injection_right:
    label: Incremental firm injection right
    formula: t1.injection_right
    unit: $/GJ/month
    line: storage
    per: incremental_injection
  withdrawal_right:
    label: Interruptible withdrawal right
    formula: t1.withdrawal_right
    unit: $/GJ/month
    line: storage
    per: interruptible_withdrawal
  injection:
    label: Injection commodity charge
    unit: $/GJ
    line: storage
    per: injected
    by: fuel
    formula: t1.injection
  withdrawal:
    label: Withdrawal commodity charge
    formula: t1.withdrawal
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
    rate: {customer: =t1.storage_fuel.customer}
  balancing:
    label: Short-term storage or balancing service
    rate: {max: =t1.balancing.max}
    negotiated: balancing_price
    unit: $/GJ
    line: storage
    per: balancing_quantity
  space_unauthorized:
    label: Unauthorized storage space overrun
    formula: t1.space_unauthorized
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
    formula: demand * 12 / 365 + commodity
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
    formula: t1.storage_overrun
  storage_overrun_fuel:
    label: Injection or withdrawal overrun fuel ratio
    unit: '%'
    line: fuel
    per: authorized_storage_overrun
    by: fuel
    rate: {customer: =t1.storage_overrun_fuel.customer}
  overrun_unauthorized:
    label: Unauthorized transportation overrun
    formula: m9.overrun_unauthorized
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
  space_authorized:
    label: Authorized storage space overrun
    formula: t1.space_authorized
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
    text: |
      For a distributor who:

      - transports at least {{ smallest_year }} of gas a year;
      - signs a carriage service contract to have gas transported, or stored and transported, for its own customers;
      - has electronically recording meters at every point of redelivery; and
      - is one for whom the utility finds that it has transportation or storage capacity.
    sections:
      closed: {include: m9.closed}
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
              standard_deliverability: {include: carriage.standard_deliverability}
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
          transportation_commodity: {charges: [commodity, fuel_ratio, carbon.federal, carbon.facility], columns: fuel}
          transportation_term: {number: "1", include: carriage.demand_term}
      supplemental: {include: carriage.supplemental}
      overrun_service:
        title: Overrun service
        sections:
          space_overrun:
            number: "1"
            include: carriage.space_overrun
            charges: [space_unauthorized]
          overrun:
            number: "2"
            include: carriage.overrun
            charges: [overrun_authorized, storage_overrun, storage_overrun_fuel]
            columns: fuel
            sections:
              unauthorized: {charges: [overrun_unauthorized, storage_unauthorized]}
          balancing_overrun:
            number: "3"
            include: carriage.balancing_overrun
            charges: [space_authorized, balancing_authorized]
      other:
        title: Other services and charges
        sections:
          monthly:
            number: "1"
            title: Monthly charge
            text: >-
              Due for each point of redelivery, on top of the other charges. For a customer who also takes sales service
              it is prorated, so that the two services together cost no more than this charge.
            charges: [monthly]
          diversion: {number: "2", include: carriage.diversion}
          direct_purchase: {number: "3", title: Delivery obligations, include: south_terms.wholesale_direct_purchase}
          parkway: {number: "4", include: parkway_incentive.clause}
  delayed_payment: {number: (D), include: delayed_payment.clause}
