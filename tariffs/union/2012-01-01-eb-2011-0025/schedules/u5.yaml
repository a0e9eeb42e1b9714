code: U5
title: Storage and delivery for unbundled customers
source: Order EB-2011-0382, Appendix B, Rate U5
part: south
position: 14
zones: [south]
services: [t_service]
uses: [interruptible_terms, unbundled_storage, nomination_variances, delayed_payment]
inputs:
  unauthorized_overrun_volume: {label: Unauthorized overrun, unit: m³, default: 0}
  contract_year_volume: {label: "Volume of the contract year, without overrun", unit: m³}
  firm_demand: {label: Firm contract demand, unit: m³/day, default: 0}
  firm_volume: {label: "Firm volume, besides the interruptible volume", unit: m³, default: 0}
quantities:
  regular_volume: {label: Volume at regular rates, unit: m³, formula: "max(0, volume - unauthorized_overrun_volume)"}
  deficiency:
    label: Shortfall from the minimum
    unit: m³
    formula: max(0, minimum_volume * contract_days / 365 - contract_year_volume) if given(contract_year_volume) else 0
limits:
  contract_demand: {min: =smallest_demand, max: =largest_demand}
  unauthorized_overrun_volume: {max: =volume}
figures:
  smallest_demand: {label: Smallest contract demand, value: 4800, unit: m³/day}
  largest_demand: {label: Largest contract demand, value: 140870, unit: m³/day}
charges:
  monthly: {label: Monthly charge, formula: m5a.monthly, unit: $/month, line: customer}
  delivery:
    label: Delivery commodity charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    band_by: contract_demand
    bands:
      - {from: 4800, below: 17000, rate: 1.6999}
      - {from: 17000, below: 30000, rate: 1.5700}
      - {from: 30000, below: 50000, rate: 1.5017}
      - {from: 50000, below: 70000, rate: 1.4538}
      - {from: 70000, below: 100000, rate: 1.4195}
      - {from: 100000, to: 140870, rate: 1.3858}
  first_discount: {label: Days-use discount, formula: m5a.first_discount, places: 3, unit: ¢/m³}
  daily_discount: {label: Further discount for each extra day of use, formula: m5a.daily_discount, unit: ¢/m³}
  discount:
    label: Days-use discount earned
    price: >-
      first_discount + daily_discount
      * (min(floor(days_use), interruptible_terms.last_discount_days) - interruptible_terms.first_discount_days)
    when: days_use >= interruptible_terms.first_discount_days
    credit: true
    unit: ¢/m³
    line: delivery
    per: regular_volume
  minimum:
    label: Interruptible minimum annual delivery charge
    formula: delivery[1]
    unit: ¢/m³
    line: delivery
    per: deficiency
    yearly: true
  overrun_unauthorized:
    label: Unauthorized overrun delivery charge
    formula: m1.overrun
    unit: ¢/m³
    line: overrun
    per: unauthorized_overrun_volume
  demand: {label: Firm monthly demand charge, rate: 21.7559, unit: ¢/m³, line: demand, per: firm_demand}
  firm_delivery:
    label: Firm delivery commodity charge
    rate: 1.9851
    unit: ¢/m³
    line: delivery
    per: firm_volume
    note: The schedule prints no figure. This one is from the summary of changes.
  fuel_ratio:
    label: Firm delivery fuel ratio
    formula: t1.fuel_ratio.customer
    unit: '%'
    line: fuel
    per: firm_volume
    note: The schedule prints no figure. This one is from the summary of changes.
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
      For an interruptible industrial or commercial customer with a contract demand from {{ smallest_demand }} to
      {{ largest_demand }}.
    sections:
      conditions:
        text: |
          It must also:

          - sign an unbundled service contract to have gas delivered, or stored and delivered, for use in the utility's franchise area;
          - have electronically recording meters at every point of consumption;
          - nominate each day its injections, withdrawals and deliveries from upstream pipelines or from Ontario producers authorized to sell to third parties; and
          - be one for whom the utility finds that it has delivery or storage capacity.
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
          no_assignment: {number: "3", include: unbundled_storage.no_assignment}
          balancing: {number: "4", include: unbundled_storage.balancing}
          asset_availability: {number: "5", include: unbundled_storage.asset_availability}
      delivery:
        title: Delivery service
        sections:
          interruptible:
            number: "1"
            title: Interruptible service
            include: interruptible_terms.price
            text: The discounts shown are the least that is given.
            charges: [monthly, delivery, first_discount, daily_discount]
          minimum:
            number: "2"
            title: Minimum annual interruptible volume
            text: >-
              Each contract year the customer takes the minimum volume of gas or delivery in its contract, which is at
              least {{ interruptible_terms.smallest_minimum }}, or pays for what was available and not taken. Overrun
              does not count toward it. A shortfall is billed at the minimum annual delivery charge.
            charges: [minimum]
            sections:
              part_year: {include: south_terms.part_year}
          firm:
            number: "3"
            title: Firm service
            text: >-
              The utility may, as it sees fit, add firm service for an agreed daily demand. Firm gas is priced at the
              utility's firm rates less the demand charge below. Interruptible gas is still priced under clause 1.
            charges: [demand, firm_delivery, fuel_ratio]
      storage_overrun:
        include: unbundled_storage.overrun
        charges: [storage_overrun, storage_overrun_fuel, winter_unauthorized, summer_unauthorized]
        sections:
          authorized: {include: unbundled_storage.authorized_overrun}
      overrun:
        title: Delivery overrun
        text: >-
          Overrun carries no penalty if the utility authorized it beforehand, which the utility will not unreasonably
          refuse to do.
        charges: [overrun_unauthorized]
      other:
        title: Other services and charges
        sections:
          direct_purchase: {number: "1", include: unbundled_storage.parkway_call}
          nomination_variances: {number: "2", include: nomination_variances.south}
  delayed_payment: {number: (D), include: delayed_payment.clause}
