code: U2
title: Storage for unbundled customers
source: Order EB-2011-0382, Appendix B, Rate U2
part: south
position: 13
zones: [south]
uses: [unbundled_storage, delayed_payment]
inputs:
  peaking_space: {label: Contracted peaking storage space, unit: GJ, default: 0}
  peaking_injected: {label: Gas injected under peaking service, unit: GJ, default: 0}
  peaking_withdrawn: {label: Gas withdrawn under peaking service, unit: GJ, default: 0}
charges:
  space: {label: Standard storage space and deliverability, rate: 0.021, unit: $/GJ/month, line: storage, per: storage_space}
  injection: {label: Injection commodity charge, rate: 0.015, unit: $/GJ, line: storage, per: injected}
  withdrawal: {label: Withdrawal commodity charge, formula: injection, unit: $/GJ, line: storage, per: withdrawn}
  storage_fuel:
    label: Injection and withdrawal fuel ratio
    formula: t1.storage_fuel.customer
    unit: '%'
    line: fuel
    per: injected + withdrawn
  peaking: {label: Peaking storage space and deliverability, rate: 0.102, unit: $/GJ/month, line: storage, per: peaking_space}
  peaking_injection:
    label: Peaking injection commodity charge
    formula: injection
    unit: $/GJ
    line: storage
    per: peaking_injected
  peaking_injection_fuel: {label: Peaking injection fuel ratio, formula: storage_fuel, unit: '%', line: fuel, per: peaking_injected}
  peaking_withdrawal:
    label: Peaking withdrawal commodity charge
    formula: withdrawal
    unit: $/GJ
    line: storage
    per: peaking_withdrawn
  peaking_withdrawal_fuel:
    label: Peaking withdrawal fuel ratio
    formula: storage_overrun_fuel
    unit: '%'
    line: fuel
    per: peaking_withdrawn
  injection_right:
    label: Incremental firm injection right
    rate: 0.917
    unit: $/GJ/month
    line: storage
    per: incremental_injection
  withdrawal_right:
    label: Incremental firm withdrawal right
    formula: injection_right
    unit: $/GJ/month
    line: storage
    per: incremental_withdrawal
  # The scan reads "$6,000" and omits "Maximum". Rates U5, U7 and U9 print a maximum of $6.000.
  balancing:
    label: Short-term storage or balancing service
    rate: {max: =t1.balancing.max}
    negotiated: balancing_price
    unit: $/GJ
    line: storage
    per: balancing_quantity
  storage_overrun:
    label: Authorized injection or withdrawal overrun
    rate: 0.045
    unit: $/GJ
    line: overrun
    per: authorized_storage_overrun
  storage_overrun_fuel:
    label: Injection or withdrawal overrun fuel ratio
    formula: t1.storage_overrun_fuel.customer
    unit: '%'
    line: fuel
    per: authorized_storage_overrun
  winter_unauthorized:
    label: Unauthorized storage overrun, November 1 to April 15
    rate: unknown
    unit: $/GJ
    line: overrun
    per: winter_overrun
  summer_unauthorized:
    label: Unauthorized storage overrun, April 16 to October 31
    formula: t1.space_unauthorized
    unit: $/GJ
    line: overrun
    per: unauthorized_storage_overrun - winter_overrun
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: |
      For a customer or agent authorized to serve residential, and non-contract commercial and industrial, end users who pay the monthly and delivery charges of {{ m1 }} or {{ m2 }}. It must:

      - sign an unbundled service contract to store gas for use in the utility's franchise area;
      - contract for standard peaking service, unless it shows that it has replacement deliverability physically tied into the utility's system, at a rate approved by the Ontario Energy Board;
      - accept the utility's daily estimates of consumption, so as to nominate as much from storage, upstream transportation or Ontario producers authorized to sell to third parties;
      - nominate each day its injections, withdrawals and deliveries from upstream pipelines or those producers;
      - be one for whom the utility finds that it has storage capacity; and
      - accept the utility's monthly bill.
  rates:
    number: (C)
    title: Rates
    include: service_terms.ceiling_prices
    sections:
      standard:
        title: Standard storage service
        text: The demand charge is on the contracted maximum space. Fuel is delivered in kind.
        charges: [space, injection, withdrawal, storage_fuel]
      peaking:
        title: Standard peaking service
        charges: [peaking, peaking_injection, peaking_injection_fuel, peaking_withdrawal, peaking_withdrawal_fuel]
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
      storage_overrun:
        include: unbundled_storage.overrun
        charges: [storage_overrun, storage_overrun_fuel, winter_unauthorized, summer_unauthorized]
        sections:
          authorized: {include: unbundled_storage.authorized_overrun}
      other:
        title: Other services and charges
        sections:
          direct_purchase: {include: unbundled_storage.parkway_call}
  delayed_payment: {number: (D), include: delayed_payment.clause}
