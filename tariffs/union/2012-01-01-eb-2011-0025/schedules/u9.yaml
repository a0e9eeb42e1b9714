code: U9
title: Storage and delivery for unbundled customers
source: Order EB-2011-0382, Appendix B, Rate U9
part: south
position: 16
zones: [south]
services: [t_service]
uses: [carriage, unbundled_storage, nomination_variances, delayed_payment]
inputs:
  wholesaler:
    label: Distributor served
    options: {kitchener: City of Kitchener, aylmer: Natural Resource Gas, six_nations: Six Nations}
quantities:
  total_deliverability:
    label: Standard and incremental deliverability
    unit: GJ/day
    formula: deliverability + incremental_withdrawal
limits:
  distributor: {is: true}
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
    formula: t3.monthly
  demand: {label: Monthly demand charge, formula: t3.demand, unit: ¢/m³, line: demand, per: contract_demand}
  commodity:
    label: Firm delivery commodity charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    formula: t3.commodity.customer
  fuel_ratio:
    label: Delivery fuel ratio
    unit: '%'
    line: fuel
    per: max(0, volume - unauthorized_overrun_volume)
    formula: t3.fuel_ratio.customer
    note: The same for firm and authorized overrun gas.
  overrun_authorized:
    label: Authorized delivery overrun
    formula: t3.overrun_authorized.customer
    unit: ¢/m³
    line: overrun
    per: authorized_overrun_volume
  overrun_unauthorized:
    label: Unauthorized delivery overrun
    formula: m9.overrun_unauthorized
    unit: ¢/m³
    line: overrun
    per: unauthorized_overrun_volume
  overrun_by_energy: {label: Unauthorized delivery overrun by energy, formula: t3.storage_unauthorized, unit: $/GJ}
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
    text: For a distributor who takes delivery of at least {{ smallest_year }} of gas a year.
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
          deliverability:
            number: "4"
            include: carriage.deliverability
            sections:
              standard_deliverability: {include: carriage.standard_deliverability}
          market_storage: {number: "5", include: carriage.market_storage}
          no_assignment: {number: "6", include: unbundled_storage.no_assignment}
          balancing: {number: "7", include: unbundled_storage.balancing}
          asset_availability: {number: "8", include: unbundled_storage.asset_availability}
      delivery:
        title: Delivery service
        text: The demand charge is on firm daily contract demand. Fuel is delivered in kind.
        charges: [demand, commodity, fuel_ratio]
        sections:
          delivery_term: {number: "1", include: unbundled_storage.delivery_term}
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
        charges: [overrun_authorized, overrun_unauthorized, overrun_by_energy]
      other:
        title: Other services and charges
        sections:
          monthly:
            number: "1"
            title: Monthly charge
            text: >-
              Due for each point of consumption, on top of the other charges. For a customer who also takes sales
              service it is prorated, so that the two services together cost no more than this charge.
            charges: [monthly]
          direct_purchase: {number: "2", include: unbundled_storage.parkway_call}
          nomination_variances: {number: "3", include: nomination_variances.south}
  delayed_payment: {number: (D), include: delayed_payment.clause}
