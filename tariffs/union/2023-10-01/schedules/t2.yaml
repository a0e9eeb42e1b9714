code: T2
title: Storage and transportation for contract carriage customers
source: Order EB-2023-0330, Appendix B, Rate T2; derivations from Exhibit E, Tab 2, Schedule 6
part: south
position: 10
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
  billing_demand: {label: Billing contract demand, unit: m³/day, default: =contract_demand}
  above_billing_demand:
    label: Gas between billing contract demand and firm contract demand
    unit: m³
    default: =sum_days(max(0, min(daily_volume, contract_demand) - billing_demand)) if given(daily_volume) else 0
  m12_volume: {label: Firm volume carried from Dawn to Parkway under Rate M12, unit: m³, default: 0}
  variance_quantity: {label: Gas into and out of the daily variance account, unit: GJ, default: 0}
  extra_windows_dcq: {label: Non-obligated daily contract quantity with extra nomination windows, unit: GJ/day, default: 0}
  peak_hourly_use: {label: Peak hourly use of a new large power generator, unit: GJ}
  market_deliverability: {label: A generator's further firm deliverability at market prices, unit: GJ/day, default: 0}
  non_obligated: {label: Has non-obligated supply, default: false}
quantities:
  total_volume: {label: All gas delivered, unit: m³, formula: volume + interruptible_volume}
  all_overrun: {label: Overrun, unit: m³, formula: authorized_overrun_volume + above_billing_demand + unauthorized_overrun_volume}
  peak_day_use: {label: A generator's peak hour over a whole day, unit: GJ/day, formula: 24 * peak_hourly_use}
  generator_space:
    label: Storage space of a large generator
    unit: GJ
    formula: >-
      min(generator_days * peak_day_use, deliverability_multiple * (deliverability + market_deliverability))
      if given(deliverability) else generator_days * peak_day_use
  space_entitlement:
    label: Most storage space at these rates
    unit: GJ
    formula: >-
      generator_space if given(peak_hourly_use) and contract_demand > large_demand
      else demand_multiple * energy_demand if non_obligated else standard_space
    report: true
  variance_space:
    label: Most space in the daily variance account
    unit: GJ
    formula: >-
      variance_multiple * energy_demand
      if non_obligated and not (given(peak_hourly_use) and contract_demand > large_demand) else 0
    report: true
  deliverability_entitlement:
    label: Most deliverability at these rates
    unit: GJ/day
    formula: >-
      deliverability_share * (storage_space if given(storage_space) else space_entitlement)
      if non_obligated or (given(peak_hourly_use) and contract_demand > large_demand) else standard_deliverability
    report: true
  generator_deliverability:
    label: Most firm deliverability of a large generator, at any price
    unit: GJ/day
    formula: peak_day_use if contract_demand > large_demand else 0
    report: true
limits:
  contract_demand: {min: =smallest_demand}
  billing_demand: {min: =0 if contract_demand > large_demand else contract_demand, max: =contract_demand}
  m12_volume: {max: =volume if contract_demand > large_demand else 0}
  noncompliance_volume: {max: =interruptible_volume}
figures:
  smallest_demand: {label: Smallest firm contract demand, value: 140870, unit: m³/day}
  large_demand: {label: Firm demand above which the options for very large customers apply, value: 1200000, unit: m³/day}
  generator_days: {label: Days of peak use in a generator's storage space, value: 4, unit: days}
  deliverability_multiple: {label: Multiple of a generator's firm deliverability, value: 10}
  demand_multiple: {label: Multiple of contract demand for storage space, value: 9}
  variance_multiple: {label: Multiple of contract demand for the daily variance account, value: 1}
  deliverability_share: {label: Firm deliverability as a share of storage space, value: 1.2, unit: '%'}
charges:
  monthly: {label: Monthly charge, rate: 6804.81, unit: $/month, line: customer, per: points}
  demand:
    label: Monthly transportation demand charge
    unit: ¢/m³
    line: demand
    per: billing_demand
    blocks:
      - {first: 140870, rate: 33.1606}
      - {over: 140870, rate: 18.4774}
  commodity:
    label: Firm transportation commodity charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    by: fuel
    rate:
      utility: =commodity.customer + fuel_ratio.customer * gas_supply_south.dawn_price_by_volume
      customer: 0.0420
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
    per: max(0, volume - m12_volume - unauthorized_overrun_volume) + max(0, interruptible_volume - noncompliance_volume)
    when: not dedicated_facilities
    by: fuel
    rate: {customer: 0.309}
    note: The same for firm, interruptible and authorized overrun gas.
  minimum:
    label: Shortfall from the minimum interruptible volume
    price: interruptible_price
    unit: ¢/m³
    line: delivery
    per: max(0, minimum_volume - contract_year_volume)
    when: given(contract_year_volume)
    yearly: true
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
  variance:
    label: Daily variance account injection or withdrawal
    formula: storage_overrun
    unit: $/GJ
    line: storage
    per: variance_quantity
    by: fuel
    note: Interruptible, and up to the account's maximum injection or withdrawal quantity.
  variance_fuel:
    label: Daily variance account fuel ratio
    unit: '%'
    line: fuel
    per: variance_quantity
    by: fuel
    rate: {customer: =storage_overrun_fuel.customer}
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
    formula: demand[1] * 12 / 365 + commodity
    unit: ¢/m³
    line: overrun
    per: authorized_overrun_volume + above_billing_demand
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
  nomination_windows:
    label: Extra nomination windows
    rate: unknown
    unit: $/GJ/month
    line: other
    per: extra_windows_dcq
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: >-
      For a customer with a firm contract demand of at least {{ smallest_demand }}. Smaller firm or interruptible
      demands cannot be added together to qualify.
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
          storage_commodity: {charges: [injection, withdrawal, storage_fuel, variance, variance_fuel], columns: fuel}
          storage_term: {number: "1", include: carriage.demand_term}
          injection_rights: {number: "2", include: carriage.injection_rights}
          space:
            number: "3"
            include: carriage.space
            sections:
              aggregate_excess: {number: "3.1", include: carriage.aggregate_excess}
              dcq_multiple: {number: "3.2", include: carriage.dcq_multiple}
              generator_space:
                number: "3.3"
                title: Peak hourly use
                text: >-
                  A new gas-fired power generator with a firm demand above {{ large_demand }} may have 24 times its peak
                  hourly use for {{ generator_days }}. If it takes less firm deliverability than it is entitled to, its
                  space at these rates is {{ deliverability_multiple }} times the deliverability contracted, within that
                  same cap.
              demand_space:
                number: "3.4"
                title: Multiple of contract demand
                text: >-
                  Any other customer with non-obligated supply may have {{ demand_multiple }} times its firm contract
                  demand as storage space, and a further {{ variance_multiple }} × that demand in the daily variance
                  account.
          deliverability:
            number: "4"
            include: carriage.deliverability
            sections:
              standard_deliverability: {number: "4.1", include: carriage.standard_deliverability}
              generator_deliverability:
                number: "4.2"
                text: >-
                  A new gas-fired power generator with a firm demand above {{ large_demand }} is entitled to firm
                  deliverability of 24 times its peak hourly use. Firm deliverability of {{ deliverability_share }}
                  comes at these rates.
              non_obligated_deliverability:
                number: "4.3"
                text: >-
                  Any other customer with non-obligated supply has firm deliverability of {{ deliverability_share }} of
                  its firm space, not counting the daily variance account. That account has interruptible deliverability
                  up to the firm contract demand.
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
          billing_demand:
            number: "2"
            text: >-
              Since January 1, 2007, a new or existing customer with an added firm demand above {{ large_demand }} may
              pay on a billing contract demand, if it is connected directly to the Dawn to Parkway (Trafalgar) system
              near Parkway or to another company's pipeline. The utility sets that demand so that yearly revenue over
              the contract recovers the capital, return, and operating and maintenance costs of the dedicated service,
              under its expansion policy. The demand charge then falls on it, and gas between it and the firm daily
              demand is billed as authorized overrun.
          negotiation: {number: "3", include: carriage.negotiation}
          minimum_activity: {number: "4", include: carriage.minimum_activity}
          dedicated_facilities: {number: "5", include: carriage.dedicated_facilities}
          m12_fuel:
            number: "6"
            text: >-
              A new or existing customer with an added firm demand above {{ large_demand }} owes no firm fuel ratio if
              it holds {{ m12 }} service from Dawn to Parkway for all of that demand. If it holds less, the ratio
              applies to the daily volumes not carried under that contract.
          special_rates: {number: "7", include: service_terms.special_rates}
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
              variance_space_overrun: {text: The daily variance account has no authorized overrun.}
          overrun:
            number: "2"
            include: carriage.overrun
            charges: [overrun_authorized, storage_overrun, storage_overrun_fuel]
            columns: fuel
            sections:
              automatic_injection_overrun: {include: carriage.automatic_injection_overrun}
              variance_overrun:
                text: >-
                  The authorized rates do not apply to the daily variance account. Anything beyond its maximum injection
                  or withdrawal quantity is unauthorized storage overrun.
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
          nominations:
            number: "4"
            title: Nominations
            text: >-
              Since January 1, 2007, a new or existing customer with an added firm demand above {{ large_demand }} and
              non-obligated deliveries may contract for 5 more nomination windows, making 13 with the standard NAESB and
              TransCanada STS windows. The charge is on its non-obligated daily contract quantity.
            charges: [nomination_windows]
          information: {number: "5", include: carriage.information, text: The same page sets out the delivery options.}
          parkway: {number: "6", include: parkway_incentive.clause}
  delayed_payment: {number: (D), include: delayed_payment.clause}
