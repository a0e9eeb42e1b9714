title: Balances of the deferral accounts
# In the filing: Tab 1, Table 1, and Schedule 3, page 1.
note: Unabsorbed demand costs (179-108) are cleared once a year, and are left out.
columns: accounts
lines:
  opening: {label: Deferred up to a year ago, unit: $000, total: true}
  deferred:
    label: Deferred in the past twelve months
    unit: $000
    total: true
    formula:
      north_gas: sum(history.north_gas)
      north_tolls: sum(history.north_tolls)
      north_fuel: sum(history.north_fuel)
      south_gas: sum(history.south_gas)
      inventory: sum(history.inventory)
      balancing: sum(history.balancing)
      spot: sum(history.spot)
  closing: {label: Deferred up to the effective date, unit: $000, total: true, formula: opening + deferred}
  proposed:
    label: Balance for prospective recovery
    unit: $000
    total: true
    formula: {inventory: recovery.projection, other: closing}
