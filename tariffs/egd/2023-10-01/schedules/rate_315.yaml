code: "315"
title: Gas storage service
source: Order EB-2023-0330, rate handbook, pages 40 to 42
riders: [rider_j]
uses: [part_3, storage]
inputs:
  injection_overrun_volume: {label: Injection overrun gas, unit: m³, default: 0}
  index_price: {label: Lowest index price of gas, unit: ¢/m³}
charges:
  monthly: {label: Monthly customer charge, rate: 164.09, unit: $/month, line: customer}
  space:
    label: Storage space demand charge
    rate: 0.0537
    unit: ¢/m³/month
    line: storage
    per: storage_space
  demand:
    label: Storage deliverability demand charge
    rate: 23.1789
    unit: ¢/m³/month
    line: storage
    per: deliverability
  injection: {label: Injection and withdrawal charge, rate: 0.2766, unit: ¢/m³, line: storage}
  fuel: {label: Storage fuel, formula: storage.fuel_ratio, unit: "%", line: storage, per: volume, show: false}
  injection_overrun:
    label: Injection overrun gas, cashed out
    unit: ¢/m³
    line: overrun
    credit: true
    per: injection_overrun_volume
    price: unbundled.underrun_share * index_price
sections:
  applicability:
    include: storage.applicability
    text: |
      The customer must always keep gas in storage, or lose the use of storage for load balancing and no-notice service.

      Injections and withdrawals must be nominated daily, apart from no-notice service, which balances each day's load
      automatically. No-notice service reaches up to the daily withdrawal or injection right, less what has been
      nominated.
  allocation: {include: storage.allocation}
  character:
    include: storage.character
    text: It is also offered with no notice, for daily load balancing, within the hourly deliverability.
  rates:
    include: storage.rates
    text: The injection and withdrawal charge applies to nominated and no-notice quantities alike.
    charges: rest
  carbon: {include: bundled.carbon}
  fuel_terms:
    include: storage.fuel
    text: >-
      Withdrawals under no-notice service are also adjusted for unaccounted-for gas, as the distribution rate provides.
  terms:
    title: Terms and conditions of service
    sections:
      nominated:
        number: "1"
        title: Nominated storage service
        text: |
          Nominations are accepted only in the standard windows of the North American Energy Standards Board. The
          customer may nominate any part of its available withdrawal capacity to its primary delivery area, the CDA or
          the EDA. Gas nominated from storage is delivered first when the day's supplies are balanced. System conditions
          permitting, it may also be nominated to Dawn or the primary area for uses other than the customer's own meter.

          Storage that is not nominated for delivery is open to no-notice service. To inject, the customer nominates the
          storage delivery area as its primary area; that gas is not open to no-notice service. Nominations for
          injection and for the terminal location may not together pass the contract demand. Any excess is cashed out as
          injection overrun gas.
        sections:
          limitations: {include: storage.limitations}
      no_notice:
        number: "2"
        title: No-notice storage service
        text: |
          Depending on operations, the company may, at its sole discretion, let a distribution customer balance its
          daily deliveries from this storage. The customer must give the company the sole right to use its unscheduled
          storage service to reduce the daily imbalance.

          The service is limited to contracted withdrawal or injection capacity that is available and not scheduled.
          Where one storage contract serves several terminal locations, the customer states their order of delivery, and
          load balancing follows it.

          No-notice balancing is unavailable so far as there is too little gas in storage. If scheduled and no-notice
          injections together pass the injection limit, the no-notice part is cut and the remainder is a daily
          imbalance. Gas delivered above the maximum injection is injection overrun gas, cashed out at
          {{ unbundled.underrun_share }} of the lowest index price.
      unused_space: {include: storage.unused_space}
      term: {include: storage.term}
  effective: {include: effective_date.delivered}
