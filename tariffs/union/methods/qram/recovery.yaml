title: Prospective recovery of the deferral accounts
# In the filing: Exhibit E, Tab 2, Schedule 4.
note: >-
  Each quarter adds a layer that clears, over twelve months, whatever the earlier layers did not allow for. The load
  balancing accounts, which hold nothing, are left out.
columns: accounts
lines:
  projection:
    label: Projection for the next twelve months
    unit: $000
    change: true
    group: Change in the projection
    total: true
    may_be_given: true
    formula:
      nw_gas: sum(forecast.nw_gas)
      ne_gas: sum(forecast.ne_gas)
      nw_tolls: sum(forecast.nw_tolls)
      ne_tolls: sum(forecast.ne_tolls)
      south_gas: sum(forecast.south_gas)
      inventory: forecast.inventory
      spot: sum(forecast.spot)
  last_projection: {label: Projection made last quarter, unit: $000, total: true, carry: projection}

  actual:
    label: Actual since last quarter
    unit: $000
    change: true
    group: True-up of the balances
    total: true
    may_be_given: true
    formula:
      nw_gas: sum(history.nw_gas, -6, -4)
      ne_gas: sum(history.ne_gas, -6, -4)
      nw_tolls: sum(history.nw_tolls, -6, -4)
      ne_tolls: sum(history.ne_tolls, -6, -4)
      south_gas: sum(history.south_gas, -6, -4)
      inventory: sum(history.inventory, -5, -3)  # a revaluation is known in its own month
      spot: sum(history.spot, -6, -4)
  estimate:
    label: Estimate up to the effective date
    unit: $000
    change: true
    total: true
    may_be_given: true
    formula:
      nw_gas: sum(history.nw_gas, -3, -1)
      ne_gas: sum(history.ne_gas, -3, -1)
      nw_tolls: sum(history.nw_tolls, -3, -1)
      ne_tolls: sum(history.ne_tolls, -3, -1)
      south_gas: sum(history.south_gas, -3, -1)
      inventory: sum(history.inventory, -2, -1)
      spot: sum(history.spot, -3, -1)
  last_estimate: {label: Estimate made last quarter, unit: $000, total: true, carry: estimate}

  expected: {label: Recovery forecast, unit: $000, total: true, group: True-up of the recovery, change: true}
  recovered: {label: Recovery achieved, unit: $000, total: true, change: true}

  amount:
    label: Amount to recover
    unit: $000
    group: New unit rate
    total: true
    formula: projection - last_projection + actual + estimate - last_estimate + expected - recovered
  units: {label: Forecast billing units, unit: 10³m³}
  rate:
    label: Unit rate for recovery
    unit: ¢/m³
    places: 4
    round: true
    layer_months: 12
    formula: amount / units * 100
rates:
  gas_supply_south.commodity_adjustment: rate.south_gas + rate.inventory
  gas_supply_north.commodity_adjustment.rate_01.north_west: rate.nw_gas + rate.inventory + rate.spot
  gas_supply_north.commodity_adjustment.rate_01.north_east: rate.ne_gas + rate.inventory
  gas_supply_north.transportation_adjustment.rate_01.north_west: rate.nw_tolls
  gas_supply_north.transportation_adjustment.rate_01.north_east: rate.ne_tolls
