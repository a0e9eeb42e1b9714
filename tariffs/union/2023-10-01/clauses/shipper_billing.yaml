title: Billing quantities of the storage and transportation schedules
source: Order EB-2023-0330, Appendix B, Rates M12, M13, M16, M17 and C1
inputs:
  shipper: {label: Ships gas under a storage or transportation contract, default: false}
  shipper_fuel: {label: The shipper supplies fuel in kind, default: false}
  contract_demand: {label: Firm contract demand, unit: GJ/day}
  daily_authorized_overrun: {label: Overrun authorized for the day, kind: daily, unit: GJ}
  unauthorized_overrun_volume:
    label: Unauthorized overrun
    unit: GJ
    default: =sum_days(daily_unauthorized) if given(daily_volume) else 0
  overrun_volume:
    label: Authorized overrun
    unit: GJ
    default: >-
      =max(0, sum_days(max(0, daily_volume - daily_obligation)) - unauthorized_overrun_volume)
      if given(daily_volume) else 0
  arrears: {label: Overdue amount, unit: $, default: 0}
  prime_rate: {label: Yearly minimum commercial lending rate of the utility's main bank, unit: '%'}
  days_late: {label: Days from the due date to payment}
quantities:
  daily_obligation: {label: Daily contractual obligation, unit: GJ/day, formula: contract_demand}
  daily_unauthorized:
    label: Unauthorized overrun on the day
    unit: GJ
    formula: >-
      max(0, daily_volume - max(overrun_threshold * daily_obligation,
      daily_obligation + (daily_authorized_overrun if given(daily_authorized_overrun) else 0)))
  all_overrun: {label: Authorized and unauthorized overrun, unit: GJ, formula: overrun_volume + unauthorized_overrun_volume}
  regular_volume:
    label: Gas carried within the contract
    unit: GJ
    formula: max(0, volume - all_overrun)
limits:
  shipper: {is: true}
  all_overrun: {max: =volume}
figures:
  overrun_threshold: {label: Share of the obligation above which overrun is unauthorized, value: 102, unit: '%'}
  spot_premium: {label: Premium on the spot price for unauthorized overrun, value: 25, unit: '%'}
charges:
  late_interest:
    label: Interest on late payment
    unit: '%'
    line: other
    per: arrears
    price: prime_rate * days_late / 365
sections:
  maximum_prices:
    text: >-
      These rates are ceilings and may change from time to time. A price negotiated for several years may be higher.
  maximum_prices_but_gas:
    text: >-
      Gas supply charges aside, these rates are ceilings and may change from time to time. A price negotiated for
      several years may be higher.
  authorized_overrun:
    title: Authorized overrun
    text: >-
      Gas carried on any day beyond the utility's contractual obligation pays the overrun rates. Whether to authorize
      overrun is for the utility alone to decide.
  carbon:
    text: The facility carbon charge is added for all gas carried, overrun included, whoever supplies the fuel.
