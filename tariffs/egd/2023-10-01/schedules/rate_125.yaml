code: "125"
title: Extra large firm distribution service
source: Order EB-2023-0330, rate handbook, pages 20 to 25
services: [ontario_t]
riders: [rider_e, rider_j, rider_k]
uses: [part_3, unbundled]
inputs:
  dedicated: {label: Takes dedicated service, default: false}
  billing_contract_demand: {label: Billing contract demand, unit: m³/day, default: =contract_demand}
  other_delivery_area: {label: Delivers to a primary area other than the CDA or EDA, default: false}
quantities:
  billing_demand:
    label: Demand for billing
    unit: m³/day
    formula: billing_contract_demand if dedicated else contract_demand
  unaccounted_share: {label: Share of unaccounted-for gas, formula: 0 if dedicated else unbundled.unaccounted_for}
  tier_1_floor:
    label: Imbalance at which tier 1 starts
    unit: m³
    formula: 0 if other_delivery_area else unbundled.tier_1_share * most_imbalance
  allowed_shortfall:
    label: Daily shortfall that is not cashed out
    unit: m³
    formula: tier_2_floor if balancing_winter else most_imbalance
  allowed_deficit:
    label: Cumulative shortfall that is not cashed out
    unit: m³
    formula: tier_2_floor if balancing_winter and flow_order > 0 else most_imbalance
limits:
  unbundled_service: {is: true}
  billing_demand: {min: =least_demand}
figures:
  least_demand: {label: Least demand for billing, value: 600000, unit: m³/day}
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
    label: Monthly demand charge, on contract demand or billing contract demand
    rate: 11.2127
    unit: ¢/m³
    line: demand
    per: billing_demand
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
    per: volume
    when: not dedicated
  overrun:
    label: Authorized demand overrun
    formula: demand * 12 / 365
    places: 2
    unit: ¢/m³
    line: overrun
    per: overrun_volume
  tier_1: {label: "Daily balancing fee, tier 1", rate: unknown, unit: ¢/m³, line: overrun, per: tier_1_volume}
  tier_2: {label: "Daily balancing fee, tier 2", rate: unknown, unit: ¢/m³, line: overrun, per: tier_2_volume}
  cumulative: {label: Cumulative imbalance fee, rate: unknown, unit: ¢/m³, line: overrun, per: cumulative_volume}
sections:
  applicability:
    title: Applicability
    text: >-
      For a stated maximum daily volume carried under a service contract to one terminal location. The contract demand,
      or the billing contract demand where that applies, must be at least {{ least_demand }}. Automatic meter reading is
      required.
  character:
    include: bundled.firm
    text: |
      For non-dedicated service, demand charges rest on the contract demand, which is 24 times the hourly demand. The
      customer may not exceed the hourly demand.

      For dedicated service, they rest on the billing contract demand or the contract demand in the contract. An hour's
      flow may not exceed 1/24 of the contract demand.
  rates:
    title: Rates
    text: >-
      Each charge is billed where it applies. The customer charge and the demand charge make up the minimum monthly
      bill.
    charges: rest
  carbon: {include: bundled.carbon}
  terms:
    title: Terms and conditions of service
    sections:
      handbook: {number: "1", include: unbundled.handbook}
      unaccounted_gas:
        number: "2"
        include: unbundled.unaccounted_gas
        text: Dedicated service is exempt.
      nominations:
        number: "3"
        title: Nominations
        text: Each day the customer nominates the gross delivery that its load needs, plus UFG.
        sections:
          nomination_rules: {include: unbundled.nominations}
          pooling:
            text: >-
              Affiliates, as Ontario's Business Corporations Act defines them, may pool their Rate 125 contracts under
              one manager. The manager is jointly liable with each customer for all that customer's obligations, and
              each customer is severally liable for those under its own contract.
      authorized_overrun:
        number: "4"
        include: unbundled.demand_overrun
        text: |
          Local facilities may limit that new demand. On a day of authorized overrun, gas used beyond the gas delivered
          is supply overrun gas.

          For dedicated service, overrun above the billing contract demand is authorized automatically, up to the
          contract demand, if the pipeline has room.

          The company may, at its sole discretion, apply the overrun rate to commissioning volumes, for up to a year as
          the contract states.
        charges: [overrun]
      unauthorized_demand:
        number: "5"
        title: Unauthorized demand overrun
        text: >-
          This is gas used without permission above the contract demand or the hourly limit. It may set a new contract
          demand at once. It is billed at {{ bundled.ratchet }} of the monthly charge for twelve months of the current
          term, past months included, as the service contract provides. The contract may set other conditions, depending
          on what local facilities can carry. The rules on unauthorized supply overrun apply too.
      supply_overrun: {number: "6", include: unbundled.supply_overrun_terms}
      supply_underrun: {number: "7", include: unbundled.supply_underrun_terms}
      prices: {include: unbundled.prices}
      term: {include: unbundled.term}
      termination: {include: unbundled.termination}
  balancing:
    title: Load balancing provisions
    text: >-
      These cover any gap between deliveries and actual consumption. They apply at the terminal location, or at the
      meter for a customer on a dedicated facility.
    sections:
      definitions:
        include: unbundled.definitions
        text: |
          **Actual consumption** is the gas metered at the terminal location, or at all those in a combined nomination.

          **Cumulative imbalance** is the running total of the differences between actual consumption and net available
          delivery since the account was last balanced, or treated as balanced.

          **Maximum contractual imbalance** is {{ unbundled.imbalance_share }} of the contract demand, or of the billing
          contract demand for dedicated service.
      flow_orders: {include: unbundled.flow_orders}
      daily_fee:
        include: unbundled.daily_fee
        text: |
          Tier 1 starts at 0% for a customer whose primary delivery area is neither the CDA nor the EDA.

          In winter, a day's shortfall beyond {{ unbundled.tier_2_share }} of the maximum is also unauthorized supply
          overrun gas. In summer the company may treat a surplus beyond that level as unauthorized supply underrun gas,
          after giving 24 hours' notice of the cash-out.
        charges: [tier_1, tier_2]
        sections:
          pipeline_charges:
            include: unbundled.pipeline_charges
            text: The company shows the customer how any such charge was worked out.
      cumulative_fee:
        include: unbundled.cumulative_fee
        text: |
          The customer may also nominate gas from its cumulative imbalance account into its storage under {{ rate_315 }}
          or {{ rate_316 }}, within the storage contract's limits.

          On an OFO day in winter, a cumulative shortfall above {{ unbundled.tier_2_share }} of the maximum is
          unauthorized overrun gas. In summer the company may treat a cumulative surplus above that level as
          unauthorized supply underrun gas. Its 24 hours' notice of the OFO includes instructions for cashing these out.
        charges: [cumulative]
  effective: {include: effective_date.delivered}
