code: U7
title: Storage and delivery for unbundled customers
source: Order EB-2011-0382, Appendix B, Rate U7
part: south
position: 15
zones: [south]
services: [t_service]
uses: [carriage, unbundled_storage, nomination_variances, delayed_payment]
inputs:
  interruptible_volume: {label: "Interruptible volume, besides the firm volume", unit: m³, default: 0}
  interruptible_price: {label: Agreed interruptible price, unit: ¢/m³}
  dedicated_facilities: {label: Served straight from another company's pipeline, default: false}
  contract_year_volume: {label: "Interruptible volume of the contract year, without overrun", unit: m³}
  minimum_volume: {label: Contracted minimum annual interruptible volume, unit: m³}
  billing_demand: {label: Billing contract demand, unit: m³/day, default: =contract_demand}
  above_billing_demand:
    label: Gas between billing contract demand and firm contract demand
    unit: m³
    default: =sum_days(max(0, min(daily_volume, contract_demand) - billing_demand)) if given(daily_volume) else 0
  m12_volume: {label: Firm volume carried from Dawn to Parkway under Rate M12, unit: m³, default: 0}
  extra_windows_dcq: {label: Non-obligated daily contract quantity with extra nomination windows, unit: GJ/day, default: 0}
  peak_hourly_use: {label: Peak hourly use of a new large power generator, unit: GJ}
  market_deliverability: {label: A generator's further firm deliverability at market prices, unit: GJ/day, default: 0}
quantities:
  all_overrun: {label: Overrun, unit: m³, formula: authorized_overrun_volume + above_billing_demand + unauthorized_overrun_volume}
  peak_day_use: {label: A generator's peak hour over a whole day, unit: GJ/day, formula: 24 * peak_hourly_use}
  generator_space:
    label: Storage space of a large generator
    unit: GJ
    formula: >-
      min(t1.generator_days * peak_day_use, t1.deliverability_multiple * (deliverability + market_deliverability))
      if given(deliverability) else t1.generator_days * peak_day_use
  space_entitlement:
    label: Most storage space at these rates
    unit: GJ
    formula: >-
      generator_space if given(peak_hourly_use) and contract_demand > t1.large_demand
      else standard_space
    report: true
  deliverability_entitlement:
    label: Most deliverability at these rates
    unit: GJ/day
    formula: >-
      t1.deliverability_share * (storage_space if given(storage_space) else space_entitlement)
      if given(peak_hourly_use) and contract_demand > t1.large_demand else standard_deliverability
    report: true
  generator_deliverability:
    label: Most firm deliverability of a large generator, at any price
    unit: GJ/day
    formula: peak_day_use if contract_demand > t1.large_demand else 0
    report: true
  combined_year:
    label: Firm and interruptible volume in a year
    unit: m³
    formula: annual_volume + 12 * interruptible_volume / months
  total_deliverability:
    label: Standard and incremental deliverability
    unit: GJ/day
    formula: deliverability + incremental_withdrawal
limits:
  combined_year: {min: =smallest_year}
  billing_demand: {min: =0 if contract_demand > t1.large_demand else contract_demand, max: =contract_demand}
  m12_volume: {max: =volume if contract_demand > t1.large_demand else 0}
figures:
  smallest_year: {label: Smallest annual volume, value: 5000000, unit: m³}
charges:
  monthly: {label: Monthly charge, formula: t1.monthly, unit: $/month, line: customer, per: points}
  demand:
    label: Monthly demand charge
    unit: ¢/m³
    line: demand
    per: billing_demand
    formula: t1.demand
  commodity:
    label: Firm delivery commodity charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    formula: t1.commodity.customer
  interruptible:
    label: Interruptible delivery commodity charge
    unit: ¢/m³
    line: delivery
    per: interruptible_volume
    negotiated: interruptible_price
    rate: {max: =t1.interruptible.customer.max}
  fuel_ratio:
    label: Delivery fuel ratio
    unit: '%'
    line: fuel
    per: max(0, volume - m12_volume - unauthorized_overrun_volume) + interruptible_volume
    when: not dedicated_facilities
    formula: t1.fuel_ratio.customer
    note: The same for firm, interruptible and authorized overrun gas.
  minimum:
    label: Shortfall from the minimum interruptible volume
    price: interruptible_price
    unit: ¢/m³
    line: delivery
    per: max(0, minimum_volume - contract_year_volume)
    when: given(contract_year_volume)
    yearly: true
  overrun_authorized:
    label: Authorized delivery overrun
    formula: t1.overrun_authorized.customer
    unit: ¢/m³
    line: overrun
    per: authorized_overrun_volume + above_billing_demand
  overrun_unauthorized:
    label: Unauthorized delivery overrun
    formula: m1.overrun
    unit: ¢/m³
    line: overrun
    per: unauthorized_overrun_volume
  nomination_windows:
    label: Extra nomination windows
    formula: t1.nomination_windows
    unit: $/GJ/month
    line: other
    per: extra_windows_dcq
  space: {label: Standard storage space and deliverability, formula: u2.space, unit: $/GJ/month, line: storage, per: storage_space}
  injection: {label: Injection commodity charge, formula: u2.injection, unit: $/GJ, line: storage, per: injected}
  withdrawal: {label: Withdrawal commodity charge, formula: u2.withdrawal, unit: $/GJ, line: storage, per: withdrawn}
  storage_fuel:
    label: Injection and withdrawal fuel ratio
    formula: u2.storage_fuel
    unit: '%'
    line: fuel
    per: injected + withdrawn
  injection_right:
    label: Incremental firm injection right
    formula: u2.injection_right
    unit: $/GJ/month
    line: storage
    per: incremental_injection
  withdrawal_right:
    label: Incremental firm withdrawal right
    formula: u2.withdrawal_right
    unit: $/GJ/month
    line: storage
    per: incremental_withdrawal
  storage_overrun:
    label: Authorized injection or withdrawal overrun
    formula: u2.storage_overrun
    unit: $/GJ
    line: overrun
    per: authorized_storage_overrun
  storage_overrun_fuel:
    label: Injection or withdrawal overrun fuel ratio
    formula: u2.storage_overrun_fuel
    unit: '%'
    line: fuel
    per: authorized_storage_overrun
  winter_unauthorized:
    label: Unauthorized storage overrun, November 1 to April 15
    formula: u2.winter_unauthorized
    unit: $/GJ
    line: overrun
    per: winter_overrun
  summer_unauthorized:
    label: Unauthorized storage overrun, April 16 to October 31
    formula: u2.summer_unauthorized
    unit: $/GJ
    line: overrun
    per: unauthorized_storage_overrun - winter_overrun
  balancing:
    label: Short-term storage or balancing service
    rate: {max: =t1.balancing.max}
    negotiated: balancing_price
    unit: $/GJ
    line: storage
    per: balancing_quantity
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: >-
      For a customer whose firm and interruptible deliveries together come to at least {{ smallest_year }} a year, and
      who has energy measuring equipment at every point of consumption for working out energy balances. All the gas
      used, or expected to be used, on its property counts, however many meters it has.
    sections:
      conditions: {include: u5.conditions}
  rates:
    number: (C)
    title: Rates
    include: service_terms.ceiling_prices
    sections:
      standard:
        title: Standard storage service
        text: The demand charge is on the contracted maximum space. Fuel is delivered in kind.
        charges: [space, injection, withdrawal, storage_fuel]
      supplemental:
        title: Supplemental service
        charges: [injection_right, withdrawal_right, balancing]
      notes:
        title: Terms of storage service
        sections:
          storage_term: {number: "1", include: unbundled_storage.demand_term}
          daily_rights: {number: "2", include: unbundled_storage.daily_rights}
          space:
            number: "3"
            include: carriage.space
            sections:
              aggregate_excess: {number: "3.1", include: carriage.aggregate_excess}
              dcq_multiple: {number: "3.2", include: carriage.dcq_multiple}
              # The scan garbles the multiple of deliverability. Rate T1 prints 10.
              generator_space: {include: t1.generator_space}
          deliverability:
            number: "4"
            include: carriage.deliverability
            sections:
              standard_deliverability: {number: "4.1", include: carriage.standard_deliverability}
              generator_deliverability: {include: t1.generator_deliverability}
          market_storage: {number: "5", include: carriage.market_storage}
          no_assignment: {number: "6", include: unbundled_storage.no_assignment}
          balancing: {number: "7", include: unbundled_storage.balancing}
          asset_availability: {number: "8", include: unbundled_storage.asset_availability}
      delivery:
        title: Delivery service
        text: The demand charge is on firm daily contract demand. Fuel is delivered in kind.
        charges: [demand, commodity, interruptible, fuel_ratio]
        sections:
          delivery_term: {number: "1", include: unbundled_storage.delivery_term}
          billing_demand: {include: t1.billing_demand}
          negotiation: {number: "3", include: carriage.negotiation}
          minimum_activity: {number: "4", include: carriage.minimum_activity}
          dedicated_facilities: {number: "5", include: carriage.dedicated_facilities}
          m12_fuel: {include: t1.m12_fuel}
      storage_overrun:
        include: unbundled_storage.overrun
        charges: [storage_overrun, storage_overrun_fuel, winter_unauthorized, summer_unauthorized]
        sections:
          authorized: {include: unbundled_storage.authorized_overrun}
      overrun:
        title: Delivery overrun
        text: >-
          Gas delivered on a day beyond {{ carriage.threshold }} of the contract is overrun. The utility may authorize
          it or not, as it sees fit, and the matching rate applies. Authorized overrun also bears the delivery fuel ratio.
        charges: [overrun_authorized, overrun_unauthorized]
      other:
        title: Other services and charges
        sections:
          monthly: {number: "1", include: carriage.monthly, charges: [monthly]}
          direct_purchase:
            number: "2"
            title: Delivery obligations
            include: unbundled_storage.parkway_call
            sections:
              non_obligated: {include: t1.non_obligated}
          nominations:
            number: "3"
            title: Nominations
            text: >-
              Since January 1, 2007, a new or existing customer with an added firm demand above {{ t1.large_demand }}
              and non-obligated deliveries may contract for 5 more nomination windows for its storage, delivery and gas
              receipts, making 13 with the standard NAESB and TransCanada STS windows. The charge is on its
              non-obligated daily contract quantity.
            charges: [nomination_windows]
          # The scan drops a line of this clause. Rates U5 and U9 print it whole.
          nomination_variances: {number: "4", include: nomination_variances.south}
          information:
            number: "5"
            title: More information
            text: >-
              The service features page at www.uniongas.com/aboutus/regulatory/rates/U7info.asp covers, among other
              things, storage entitlements, receipt points and delivery obligations, the nomination schedule, the
              running of several redelivery points by one fuel manager, and transactional services such as title
              transfers.
  delayed_payment: {number: (D), include: delayed_payment.clause}
