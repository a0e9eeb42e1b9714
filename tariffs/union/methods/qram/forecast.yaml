title: Deferral accounts, next twelve months
# In the filing: Exhibit E, Tab 1, Schedule 2.
note: No interest is forecast.
months: {first: 0, last: 11}
lines:
  nw_cost: {label: Purchase cost, unit: $000, total: true, group: North West purchased gas}
  nw_volume: {label: Gas to be bought, unit: GJ, total: true}
  nw_gas: {label: Deferred, unit: $000, total: true, formula: nw_cost - nw_volume * prices.alberta / 1000}

  ne_cost: {label: Purchase cost, unit: $000, total: true, group: North East purchased gas}
  ne_volume: {label: Gas to be bought, unit: GJ, total: true}
  ne_gas: {label: Deferred, unit: $000, total: true, formula: ne_cost - ne_volume * prices.dawn / 1000}

  south_cost: {label: Purchase cost, unit: $000, total: true, group: South purchased gas}
  south_volume: {label: Gas to be bought, unit: GJ, total: true}
  south_gas: {label: Deferred, unit: $000, total: true, formula: south_cost - south_volume * prices.dawn / 1000}

  nw_tolls: {label: North West tolls and fuel, unit: $000, total: true, group: Other amounts deferred, change: true}
  ne_tolls: {label: North East tolls and fuel, unit: $000, total: true, change: true}
  spot: {label: Spot gas, unit: $000, total: true, change: true}

  in_storage: {label: Gas in inventory on the effective date, unit: PJ, places: 1, single: true}
  inventory:
    label: Inventory revaluation
    unit: $000
    single: true
    formula: (prices.dawn_in_force - prices.dawn) * in_storage * 1000
