title: Contract carriage
source: Order EB-2024-0166, Rate Handbook, Rate T2
inputs:
  fuel:
    label: Who provides compressor fuel
    options: {customer: Customer's fuel}
    default: customer
  points: {label: Points of consumption or redelivery, default: 1}
  authorized_overrun_volume: {label: Authorized overrun, unit: m³, default: 0}
  unauthorized_overrun_volume:
    label: Unauthorized overrun
    unit: m³
    default: >-
      =max(0, sum_days(max(0, daily_volume - threshold * contract_demand)) - authorized_overrun_volume) if
      given(daily_volume) else 0
  storage_space: {label: Contracted storage space, unit: GJ, default: 0}
  deliverability: {label: Contracted firm injection and withdrawal right, unit: GJ/day, default: 0}
  own_inventory: {label: The customer provides the deliverability inventory, default: false}
  incremental_injection: {label: Contracted incremental firm injection right, unit: GJ/day, default: 0}
  interruptible_withdrawal: {label: Contracted interruptible withdrawal right, unit: GJ/day, default: 0}
  injected: {label: Gas injected into storage within contract, unit: GJ, default: 0}
  withdrawn: {label: Gas withdrawn from storage within contract, unit: GJ, default: 0}
  authorized_storage_overrun: {label: Authorized injection and withdrawal overrun, unit: GJ, default: 0}
  unauthorized_storage_overrun: {label: Unauthorized injection and withdrawal overrun, unit: GJ, default: 0}
  authorized_space_overrun: {label: Authorized storage space overrun, unit: GJ, default: 0}
  unauthorized_space_overrun: {label: Greatest unauthorized excess over storage space, unit: GJ, default: 0}
  storage_deficit: {label: Gas below the zero inventory level, unit: GJ, default: 0}
  balancing_overrun: {label: Authorized injection and withdrawal overrun on balancing service, unit: GJ, default: 0}
  balancing_price: {label: Agreed price of short-term storage or balancing, unit: $/GJ}
  heat_value: {label: Heat value of the gas, unit: MJ/m³}
  obligated_dcq: {label: Obligated daily contract quantity, unit: GJ/day}
  forecast_winter_use: {label: Forecast use from November to March, unit: GJ}
  forecast_annual_use: {label: Forecast use in the contract year, unit: GJ}
  last_winter_use: {label: Use from November to March last year, unit: GJ}
  last_annual_use: {label: Use in the last contract year, unit: GJ}
  earlier_winter_use: {label: Use from November to March the year before last, unit: GJ}
  earlier_annual_use: {label: Use in the contract year before last, unit: GJ}
  spot_price: {label: Highest Dawn spot price in this month and the next, unit: $/GJ}
  average_gas_cost: {label: Approved weighted average cost of gas, unit: $/GJ}
quantities:
  all_overrun: {label: Overrun, unit: m³, formula: authorized_overrun_volume + unauthorized_overrun_volume}
  regular_volume: {label: Volume at regular rates, unit: m³, formula: "max(0, volume - all_overrun)"}
  energy_demand: {label: Contract demand in energy, unit: GJ/day, formula: contract_demand * heat_value / 1000}
  forecast_excess: {label: Forecast winter excess, unit: GJ, formula: forecast_winter_use - forecast_annual_use * winter_days / 365}
  past_excess:
    label: Winter excess of the two past years together
    unit: GJ
    formula: last_winter_use + earlier_winter_use - (last_annual_use + earlier_annual_use) * winter_days / 365
  aggregate_excess:
    label: Storage space by aggregate excess
    unit: GJ
    formula: max(0, past_weight * past_excess + forecast_weight * forecast_excess if given(last_winter_use) else forecast_excess)
    report: true
  dcq_space: {label: Storage space by daily contract quantity, unit: GJ, formula: dcq_multiple * obligated_dcq, report: true}
  standard_space:
    label: Storage space by the better standard method
    unit: GJ
    formula: max(aggregate_excess, dcq_space if given(obligated_dcq) else 0) if given(forecast_winter_use) else dcq_space
  standard_deliverability:
    label: Deliverability by the standard method
    unit: GJ/day
    formula: max(obligated_dcq, energy_demand - obligated_dcq)
  space_entitlement: {label: Most storage space at these rates, unit: GJ, formula: standard_space, report: true}
  deliverability_entitlement:
    label: Most deliverability at these rates
    unit: GJ/day
    formula: standard_deliverability
    report: true
  total_deliverability:
    label: Firm and interruptible deliverability
    unit: GJ/day
    formula: deliverability + interruptible_withdrawal
limits:
  storage_space: {max: =space_entitlement}
  total_deliverability: {max: =deliverability_entitlement}
  all_overrun: {max: =volume}
figures:
  threshold: {label: Overrun threshold, value: 103, unit: '%'}
  winter_days: {label: Length of the winter, value: 151, unit: days}
  past_weight: {label: Weight of each past year in aggregate excess, value: 25, unit: '%'}
  forecast_weight: {label: Weight of the forecast year in aggregate excess, value: 50, unit: '%'}
  dcq_multiple: {label: Multiple of the obligated daily contract quantity, value: 15}
  inventory_share: {label: Deliverability inventory as a share of storage space, value: 20, unit: '%'}
sections:
  conditions:
    text: |
      The customer must also:

      - sign a carriage service contract to have gas transported, or stored and transported, for use in the utility's franchise area;
      - have electronically recording meters at every point of consumption;
      - have energy measuring equipment on site for working out energy balances; and
      - be one for whom the utility finds that it has transportation or storage capacity.
  storage_charges:
    title: Storage service
    text: >-
      Demand charges are on the space and rights contracted. Commodity charges are on gas injected or withdrawn, up to
      the daily maximum. Every customer also delivers the fuel ratio in kind.
  injection_rights:
    text: >-
      Firm injection rights match firm withdrawal rights in full. Any more are charged as incremental firm injection
      rights.
  space:
    title: Annual firm storage space
    text: >-
      One of the methods below sets the most space that a customer can have at these rates. It may contract for less.
  aggregate_excess:
    title: Aggregate excess
    text: >-
      This is the customer's use over the {{ winter_days }} from November 1 to March 31, less its average daily use in
      the contract year (the daily contract quantity) for as many days. Two past years count for {{ past_weight }} each
      and one forecast year for {{ forecast_weight }}. For a new customer, or one whose operations are changing
      significantly, a negotiated forecast alone is used until there is enough history. The space is worked out afresh
      at each renewal.
  dcq_multiple:
    title: Multiple of the obligated daily contract quantity
    text: >-
      This is {{ dcq_multiple }} times the firm quantity that the customer must deliver to the utility each day of the
      coming contract year. The space is worked out afresh at each renewal.
  deliverability:
    title: Annual injection and withdrawal right
    text: >-
      A customer may contract at these rates for any mix of firm and interruptible deliverability, up to the entitlement
      set below.
  standard_deliverability:
    text: >-
      The entitlement is the obligated daily contract quantity or, if greater, the firm contract demand less that
      quantity.
  market_storage:
    text: Space or deliverability beyond these entitlements may be on offer at market prices.
  no_assignment:
    text: The customer needs the utility's written consent before assigning storage space or withdrawal rights.
  inventory:
    text: Deliverability inventory is {{ inventory_share }} of the annual storage space.
  transportation_charges:
    title: Transportation
    text: >-
      The demand charge is on firm daily contract demand. Commodity charges are on the gas redelivered to the customer.
      Every customer also delivers the fuel ratio in kind.
  negotiation:
    text: >-
      In setting the interruptible price, the parties weigh, among other things, how much interruptible transportation
      is contracted, its expected load factor, the terms of interruption or curtailment, and competition.
  minimum_activity:
    text: >-
      Each contract year the customer pays for at least the interruptible transportation that its contract names.
      Overrun does not count toward it.
  dedicated_facilities:
    text: >-
      No transportation fuel ratio applies where dedicated facilities link the customer straight to another company's
      transmission system, with custody transfer metering at the connection.
  space_overrun:
    title: Storage space overrun
    text: |
      The utility may, as it sees fit, authorize gas in storage beyond the contracted space. Each day's excess is then charged as storage and balancing service.

      An excess in any month that is neither authorized nor covered by short-term supplemental storage is unauthorized overrun. Each occurrence is charged on its greatest excess.

      If the storage balance falls below zero on any day, each GJ short draws the unauthorized charge too. That gas counts as sold to the customer, not withdrawn. Its price is the highest Dawn spot price that the Canadian Gas Price Reporter shows for that month and the next, but no less than the utility's approved weighted average cost of gas. For a customer who provides its own deliverability inventory, zero means {{ inventory_share }} of its firm storage space.
  automatic_space_overrun:
    text: >-
      After interruptions called between November 1 and March 31, some space overrun is authorized automatically until
      the next July 1: the customer's firm deliveries from TransCanada less its firm contract demand, times the days
      interrupted.
  overrun:
    title: Injection, withdrawal and transportation overrun
    text: >-
      Gas transported, injected or withdrawn on a day beyond {{ threshold }} of the contract is overrun, for firm and
      interruptible service alike. The utility may authorize it or not, as it sees fit, and the matching rate applies.
  automatic_injection_overrun:
    text: Injection overrun is authorized automatically on every day that the customer is interrupted.
  balancing_overrun:
    title: Storage and balancing service overrun
    text: The utility may, as it sees fit, authorize firm storage beyond the contract at these rates.
  monthly:
    title: Monthly charge
    text: Due for each point of consumption, on top of the other charges.
