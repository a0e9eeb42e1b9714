code: C2
name: Schedule C2
title: Contract service
zones: [east]
services: [sales, transport]
riders: [supply]
seasons:
  winter: [dec, jan, feb, mar]
  summer: [apr, may, jun, jul, aug, sep, oct, nov]
inputs:
  interruptible_volume: {label: Interruptible gas, unit: m³, default: 0}
  agreed_price: {label: Agreed price, unit: ¢/m³}
  year_volume: {label: Gas taken in the year, unit: m³}
  path: {label: Path, options: {near: Near, far: Far}, default: near}
  daily_delivery: {label: Gas delivered, kind: daily, unit: m³}
  index_price: {label: Index price, unit: ¢/m³, signed: true}
  overrun_volume:
    label: Overrun
    unit: m³
    default: =sum_days(max(0, daily_volume - 1.03 * contract_demand)) if given(daily_volume) else 0
quantities:
  entitlement: {label: Storage entitlement, unit: m³, formula: demand_days, report: true}
limits:
  contract_demand: {min: 2400, below: 60000}
charges:
  demand:
    label: Demand charge
    unit: ¢/m³
    line: delivery
    per: contract_demand
    band_by: contract_demand
    bands:
      - {from: 2400, below: 17000, rate: 30.0000}
      - {from: 17000, to: 60000, rate: 25.0000}
  firm:
    label: Firm delivery
    unit: ¢/m³
    line: delivery
    by: season
    blocks:
      - {first: =demand_days, label: First 15 days of demand, rate: {winter: 2.0000, summer: 1.5000}}
      - {over: rest, rate: 1.0000}
  interruptible:
    label: Interruptible delivery
    unit: ¢/m³
    line: delivery
    per: interruptible_volume
    negotiated: agreed_price
    rate: {min: 0.5000, max: 3.0000}
  fuel: {label: Fuel ratio, unit: "%", line: other, per: volume, by: path, rate: {near: 0.250, far: 0.500}}
  overrun: {label: Overrun gas, unit: ¢/m³, line: other, per: overrun_volume, price: 1.5 * index_price}
  summer_credit: {label: Summer credit, unit: ¢/m³, line: other, credit: true, only: {season: summer}, rate: 0.1000}
  minimum: {label: Minimum bill, unit: $/month, line: other, minimum_of: [delivery], rate: 1000.00}
  shortfall:
    label: Annual shortfall
    unit: ¢/m³
    line: other
    yearly: true
    when: given(year_volume)
    per: max(0, 350000 - year_volume)
    formula: firm[1].winter / 3
    places: 4
sections:
  rates: {title: Rates, charges: [demand, firm], columns: season}
  more: {title: Other charges, charges: rest}
