title: Deferral accounts, next twelve months
# In the filing: Tab 1, Schedule 3.
note: >-
  Purchases are set against the reference prices before rounding, so both gas accounts come to nothing over the year. No
  interest, spot gas or load balancing is forecast.
months: {first: 0, last: 11}
lines:
  north_gas:
    label: Deferred
    unit: $000
    total: true
    group: North purchased gas
    formula: prices.cost - prices.volume * prices.weighted / 1000

  south_cost: {label: Purchase cost, unit: $000, total: true, group: South purchased gas}
  south_volume: {label: Gas to be bought, unit: GJ, total: true}
  south_variance:
    label: Variance
    unit: $000
    total: true
    formula: south_cost - south_volume * (prices.alberta + prices.fuel + prices.toll) / 1000
  month_length: {label: Days, unit: days, total: true, formula: days}
  south_differential:
    label: Cost differential in rates
    unit: $000
    total: true
    formula: differential.saving * month_length / sum(month_length)
  south_gas: {label: Deferred, unit: $000, total: true, formula: south_variance + south_differential}

  north_tolls: {label: North tolls, unit: $000, total: true, group: Other amounts deferred}
  north_fuel: {label: North fuel, unit: $000, total: true}

  in_storage: {label: Gas in inventory on the effective date, unit: PJ, places: 1, single: true}
  inventory: {label: Inventory revaluation, unit: $000, single: true, formula: -prices.landed_change * in_storage * 1000}
