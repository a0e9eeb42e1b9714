code: M16
title: Transportation to and from embedded storage pools
source: Order EB-2011-0382, Appendix B, Rate M16
part: transport
position: 30
zones: [south]
volume_unit: GJ
uses: [shipper_billing, seasonal_overrun]
inputs:
  storage_operator: {label: Operates an embedded storage pool, default: false}
  path: {label: Location of the pool, options: {east: East of Dawn, west: West of Dawn}}
  stations: {label: Customer stations, default: 1}
  interruptible_demand: {label: Interruptible contract demand, unit: GJ/day, default: 0}
  to_pool_volume: {label: "Part of the volume carried to the pool, overrun included", unit: GJ, default: 0}
  to_pool_overrun_volume:
    label: Part of the authorized overrun carried to the pool
    unit: GJ
    default: =overrun_volume * to_pool_share
quantities:
  daily_obligation: {label: Daily contractual obligation, unit: GJ/day, formula: contract_demand + interruptible_demand}
  to_pool_share: {label: Share of the volume carried to the pool, formula: "min(1, to_pool_volume / volume) if volume > 0 else 0"}
  pool_overrun: {label: Authorized overrun to the pool, unit: GJ, formula: "min(overrun_volume, to_pool_overrun_volume)"}
  dawn_overrun: {label: Authorized overrun to Dawn, unit: GJ, formula: overrun_volume - pool_overrun}
  pool_regular:
    label: Gas carried to the pool within the contract
    unit: GJ
    formula: min(regular_volume, max(0, (volume - unauthorized_overrun_volume) * to_pool_share - pool_overrun))
  dawn_regular: {label: Gas carried to Dawn within the contract, unit: GJ, formula: regular_volume - pool_regular}
limits:
  storage_operator: {is: true}
  to_pool_volume: {max: =volume}
charges:
  monthly:
    label: Monthly fixed charge per customer station
    rate: 664.27
    unit: $/month
    line: customer
    per: stations
    note: Charged once a month for each station, whether its service is firm, interruptible or both.
  transmission:
    label: Transmission commodity charge to Dawn
    formula: m13.transmission
    unit: $/GJ
    line: transportation
    per: dawn_regular
  demand:
    label: Firm demand charge
    unit: $/GJ/month
    line: demand
    per: contract_demand
    by: path
    rate: {east: 0.725, west: 0.967}
    note: Applies to firm daily contract demand, including the firm part of a combined firm and interruptible service.
  dawn_fuel_rate:
    label: Fuel charge to Dawn, utility's fuel
    unit: $/GJ
    line: fuel
    per: dawn_regular
    when: not shipper_fuel
    by: path
    rate: {east: 0.020, west: 0.020}
  dawn_fuel_ratio:
    label: Fuel ratio to Dawn, shipper's fuel
    unit: '%'
    line: fuel
    per: dawn_regular + dawn_overrun
    when: shipper_fuel
    by: path
    rate: {east: unknown, west: unknown}
  pool_fuel_rate:
    label: Fuel charge to the pool, utility's fuel
    unit: $/GJ
    line: fuel
    per: pool_regular
    when: not shipper_fuel
    by: path
    rate: {east: 0.025, west: 0.028}
  pool_fuel_ratio:
    label: Fuel ratio to the pool, shipper's fuel
    unit: '%'
    line: fuel
    per: pool_regular + pool_overrun
    when: shipper_fuel
    by: path
    rate: {east: unknown, west: unknown}
  overrun_to_dawn_with_fuel:
    label: Authorized overrun to Dawn, utility's fuel
    unit: $/GJ
    line: overrun
    per: dawn_overrun
    when: not shipper_fuel
    by: path
    formula: overrun_to_dawn + dawn_fuel_rate
  overrun_to_dawn:
    label: Authorized overrun to Dawn, shipper's fuel
    unit: $/GJ
    line: overrun
    per: dawn_overrun
    when: shipper_fuel
    by: path
    formula: overrun_to_pool + transmission
  overrun_to_pool_with_fuel:
    label: Authorized overrun to the pool, utility's fuel
    unit: $/GJ
    line: overrun
    per: pool_overrun
    when: not shipper_fuel
    by: path
    formula: overrun_to_pool + pool_fuel_rate
  overrun_to_pool:
    label: Authorized overrun to the pool, shipper's fuel
    unit: $/GJ
    line: overrun
    per: pool_overrun
    when: shipper_fuel
    by: path
    formula: demand * 12 / 365
sections:
  applicability:
    number: A
    title: Availability
    text: |
      For all gas that the utility carries, on its distribution and transmission lines, to or from a storage pool
      embedded in its franchise area.
  rates:
    number: B
    title: Rates
    sections:
      maximum_prices: {include: shipper_billing.maximum_prices_but_gas}
      transportation:
        title: Firm and interruptible transportation
        charges: [monthly, transmission]
      demand_and_fuel:
        title: Demand and fuel charges
        charges: [demand, dawn_fuel_rate, dawn_fuel_ratio, pool_fuel_rate, pool_fuel_ratio]
        columns: path
      authorized_overrun:
        include: shipper_billing.authorized_overrun
        text: A shipper that supplies its own fuel also provides the fuel ratios above on overrun.
        charges: [overrun_to_dawn_with_fuel, overrun_to_dawn, overrun_to_pool_with_fuel, overrun_to_pool]
        columns: path
      unauthorized_overrun: {include: seasonal_overrun.unauthorized_overrun}
      payment:
        title: Payment
        text: A month's charges under the general terms are due by the 25th of the next month.
  terms:
    number: C
    title: Terms of service
    text: >-
      Contracts in effect before October 1, 2010 follow {{ m16_a }}; those from that date follow
      {{ m16_a_2010 }}.
