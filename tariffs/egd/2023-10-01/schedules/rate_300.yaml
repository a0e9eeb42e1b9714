code: "300"
title: Firm or interruptible distribution service
source: Order EB-2023-0330, rate handbook, pages 34 to 39
services: [ontario_t]
riders: [rider_e, rider_j, rider_k]
uses: [part_3, unbundled]
inputs:
  interruptible_volume: {label: "Interruptible gas, apart from the firm volume", unit: m³, default: 0}
  interruptible_price: {label: Negotiated interruptible delivery charge, unit: ¢/m³}
  curtailment_supply_volume: {label: Curtailment delivered supply, unit: m³, default: 0}
  interruption_volume: {label: Gas used during a scheduled interruption, unit: m³, default: 0}
  unauthorized_overrun_volume:
    label: Unauthorized supply overrun gas
    unit: m³
    default: =imbalance_overrun + interruption_volume
quantities:
  billing_demand:
    label: Firm contract demand
    unit: m³/day
    formula: 0 if given(interruptible_volume) and not given(contract_demand) else contract_demand
  unaccounted_share: {label: Share of unaccounted-for gas, formula: unbundled.unaccounted_for}
  all_volume: {label: Firm and interruptible gas, unit: m³, formula: volume + interruptible_volume}
limits:
  unbundled_service: {is: true}
  contract_demand: {max: =most_demand}
figures:
  most_demand: {label: Contract demand to which service may be limited, value: 600000, unit: m³/day}
charges:
  monthly_base:
    label: Monthly customer charge before Rider K
    rate: 546.97
    unit: $/month
    line: customer
    show: false
  monthly:
    label: Monthly customer charge
    formula: monthly_base + rider_k.monthly
    unit: $/month
    note: Includes {{ rider_k.monthly }} under Bill 32 and Ontario Regulation 24/19.
  demand:
    label: Monthly demand charge, on firm contract demand
    rate: 26.3752
    unit: ¢/m³
    line: demand
    per: billing_demand
  interruptible_delivery:
    label: Interruptible delivery charge
    rate: {min: 0.4424, max: 1.0406}
    negotiated: interruptible_price
    unit: ¢/m³
    line: delivery
    per: interruptible_volume
  administration:
    label: Direct purchase administration charge
    formula: rider_a.fixed
    unit: $/month
    line: other
    when: pays_administration
  unaccounted_for:
    label: Forecast unaccounted-for gas
    formula: unbundled.unaccounted_for
    unit: "%"
    line: delivery
    per: all_volume
  curtailment_supply:
    label: Delivery of curtailment delivered supply
    formula: demand * 12 / 365
    unit: ¢/m³
    line: delivery
    per: curtailment_supply_volume
  overrun:
    label: Authorized demand overrun
    formula: demand * 12 / 365
    unit: ¢/m³
    line: overrun
    per: overrun_volume
  penalty:
    label: Penalty for gas used during a scheduled interruption
    rate: unknown
    unit: $/m³
    line: overrun
    per: interruption_volume
  tier_1:
    label: Daily balancing fee, tier 1
    formula: rate_125.tier_1
    unit: ¢/m³
    line: overrun
    per: tier_1_volume
  tier_2:
    label: Daily balancing fee, tier 2
    formula: rate_125.tier_2
    unit: ¢/m³
    line: overrun
    per: tier_2_volume
  cumulative: {label: Cumulative imbalance fee, rate: unknown, unit: ¢/m³, line: overrun, per: cumulative_volume}
sections:
  applicability:
    title: Applicability
    text: |
      For a stated maximum daily volume carried under a service contract to one terminal location. The company may limit
      the schedule to contract demands of at most {{ most_demand }}. Automatic meter reading is required.

      Service is firm, unless the customer already takes interruptible distribution service or the company alone judges
      that its facilities cannot serve the load firmly.

      Gas delivered under a curtailment delivered supply contract bears the monthly demand charge times 12/365.
  character:
    include: bundled.firm
    text: |
      Without the company's consent beforehand, the customer may not take more than the contract demand in a day, or
      1/24 of it in an hour.

      Interruptible service is on a best-efforts basis and subject to the same events. It may also be curtailed or
      stopped on 4 hours' notice, or one hour's in an emergency. Its customers must keep within the hourly flow in their
      contracts.
  rates:
    title: Rates
    text: The customer charge and the demand charge make up the minimum monthly bill.
    charges: rest
  carbon: {include: bundled.carbon}
  terms:
    title: Terms and conditions of service
    sections:
      handbook: {number: "1", include: unbundled.handbook}
      unaccounted_gas: {number: "2", include: unbundled.unaccounted_gas}
      nominations:
        number: "3"
        title: Nominations
        text: >-
          Each day the customer nominates the gross delivery that its load needs, plus UFG, less any no-notice storage
          under {{ rate_315 }}. No-notice gas is also reduced by UFG on its way to the meter.
        sections:
          nomination_rules: {include: unbundled.nominations}
      authorized_overrun:
        number: "4"
        include: unbundled.demand_overrun
        text: >-
          Neither load balancing nor no-notice storage under {{ rate_315 }} may be used for it. Overrun that is not
          matched by a nomination is unauthorized supply overrun. The rate is the monthly demand charge times 12/365.
        charges: [overrun]
      unauthorized_demand:
        number: "5"
        title: Unauthorized demand overrun
        text: |
          This is gas used without permission above the contract demand or the hourly limit. It sets a new contract
          demand. It is billed at {{ bundled.ratchet }} of the monthly charge for twelve months of the current term,
          past months included, as the service contract provides. The rules on unauthorized supply overrun apply too.

          Gas that an interruptible customer uses during an interruption is unauthorized supply overrun. During a
          scheduled interruption it bears a penalty as well.
        charges: [penalty]
      supply_overrun: {number: "6", include: unbundled.supply_overrun_terms}
      supply_underrun: {number: "7", include: unbundled.supply_underrun_terms}
      prices: {include: unbundled.prices}
      term: {include: unbundled.term}
      termination:
        include: unbundled.termination
        text: The same goes for the terms of interruptible service.
  balancing:
    title: Load balancing provisions
    text: >-
      A gap between a day's metered use and its delivery less UFG is met first from storage under {{ rate_315 }}, if the
      customer has any. These provisions cover the rest, at the terminal location.
    sections:
      definitions:
        include: unbundled.definitions
        text: |
          **Actual consumption** is the gas metered at the customer's premises.

          **Cumulative imbalance** is the running total of the differences between actual consumption and net available
          delivery.

          **Maximum contractual imbalance** is {{ unbundled.imbalance_share }} of the contract demand.
      flow_orders: {include: unbundled.flow_orders}
      daily_fee:
        include: unbundled.daily_fee
        text: A day's imbalance above the maximum is unauthorized supply overrun or underrun gas.
        charges: [tier_1, tier_2]
        sections:
          pipeline_charges: {include: unbundled.pipeline_charges}
      cumulative_fee:
        include: unbundled.cumulative_fee
        text: The imbalance must be brought to zero within 5 days of the service contract's last day.
        charges: [cumulative]
  effective: {include: effective_date.delivered}
