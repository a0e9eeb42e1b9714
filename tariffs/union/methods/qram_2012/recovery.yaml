title: Prospective recovery of the deferral accounts
# In the filing: Tab 2, Schedules 2, 3 and 6.
note: >-
  Each quarter adds a layer that clears, over twelve months, whatever the earlier layers did not allow for. Load
  balancing has a rate for each class, in the next exhibit.
columns: accounts
lines:
  projection:
    label: Projection for the next twelve months
    unit: $000
    group: Change in the projection
    total: true
    may_be_given: true
    formula:
      north_gas: sum(forecast.north_gas)
      north_tolls: sum(forecast.north_tolls)
      north_fuel: sum(forecast.north_fuel)
      south_gas: sum(forecast.south_gas)
      inventory: forecast.inventory
      balancing, spot: "0"
  last_projection: {label: Projection made last quarter, unit: $000, total: true, carry: projection}

  actual:
    label: Actual since last quarter
    unit: $000
    group: True-up of the balances
    total: true
    may_be_given: true
    formula:
      north_gas: sum(history.north_gas, -6, -4)
      north_tolls: sum(history.north_tolls, -6, -4)
      north_fuel: sum(history.north_fuel, -6, -4)
      south_gas: sum(history.south_gas, -6, -4)
      inventory: sum(history.inventory, -5, -3)  # a revaluation is known in its own month
      balancing: sum(history.balancing, -6, -4)
      spot: sum(history.spot, -6, -4)
  estimate:
    label: Estimate up to the effective date
    unit: $000
    total: true
    may_be_given: true
    formula:
      north_gas: sum(history.north_gas, -3, -1)
      north_tolls: sum(history.north_tolls, -3, -1)
      north_fuel: sum(history.north_fuel, -3, -1)
      south_gas: sum(history.south_gas, -3, -1)
      inventory: sum(history.inventory, -2, -1)
      balancing: sum(history.balancing, -3, -1)
      spot: sum(history.spot, -3, -1)
  last_estimate: {label: Estimate made last quarter, unit: $000, total: true, carry: estimate}

  expected: {label: Recovery forecast, unit: $000, total: true, group: True-up of the recovery}
  recovered: {label: Recovery achieved, unit: $000, total: true}

  amount:
    label: Amount to recover
    unit: $000
    group: New unit rate
    total: true
    formula: projection - last_projection + actual + estimate - last_estimate + expected - recovered
  units: {label: Forecast billing units, unit: 10³m³, formula: {balancing: none, other: input}}
  rate:
    label: Unit rate for recovery
    unit: ¢/m³
    places: 4
    round: true
    layer_months: 12
    formula: {balancing: none, other: amount / units * 100}
rates:
  gas_supply_south.commodity_adjustment: rate.south_gas + rate.inventory
  gas_supply_north.commodity_adjustment.rate_01.fort_frances: rate.north_gas + rate.north_fuel + rate.inventory + rate.spot
