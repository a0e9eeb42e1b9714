title: Deferral accounts, past twelve months
# In the filing: Exhibit E, Tab 1, Schedule 2.
note: The last three months are estimates. Interest and the inventory revaluations are taken from the ledger.
months: {first: -12, last: -1, estimated: 3}
lines:
  alberta: {label: Alberta Border reference price, unit: $/GJ, places: 3, exact: true, carry: prices.alberta}
  dawn: {label: Dawn reference price, unit: $/GJ, places: 3, exact: true, carry: old.gas_supply_south.dawn_price}

  nw_cost: {label: Purchase cost, unit: $000, total: true, carry: true, group: North West purchased gas}
  nw_volume: {label: Gas bought, unit: GJ, total: true, carry: true}
  nw_variance: {label: Variance, unit: $000, total: true, formula: nw_cost - nw_volume * alberta / 1000}
  nw_interest: {label: Interest, unit: $000, total: true, carry: true, change: true}
  nw_gas: {label: Deferred, unit: $000, total: true, formula: nw_variance + nw_interest}

  ne_cost: {label: Purchase cost, unit: $000, total: true, carry: true, group: North East purchased gas}
  ne_volume: {label: Gas bought, unit: GJ, total: true, carry: true}
  ne_variance: {label: Variance, unit: $000, total: true, formula: ne_cost - ne_volume * dawn / 1000}
  ne_interest: {label: Interest, unit: $000, total: true, carry: true, change: true}
  ne_gas: {label: Deferred, unit: $000, total: true, formula: ne_variance + ne_interest}

  south_cost: {label: Purchase cost, unit: $000, total: true, carry: true, group: South purchased gas}
  south_volume: {label: Gas bought, unit: GJ, total: true, carry: true}
  south_variance: {label: Variance, unit: $000, total: true, formula: south_cost - south_volume * dawn / 1000}
  south_interest: {label: Interest, unit: $000, total: true, carry: true, change: true}
  south_gas: {label: Deferred, unit: $000, total: true, formula: south_variance + south_interest}

  nw_tolls_variance: {label: Variance, unit: $000, total: true, carry: true, group: North West tolls and fuel, change: true}
  nw_tolls_interest: {label: Interest, unit: $000, total: true, carry: true, change: true}
  nw_tolls: {label: Deferred, unit: $000, total: true, formula: nw_tolls_variance + nw_tolls_interest}

  ne_tolls_variance: {label: Variance, unit: $000, total: true, carry: true, group: North East tolls and fuel, change: true}
  ne_tolls_interest: {label: Interest, unit: $000, total: true, carry: true, change: true}
  ne_tolls: {label: Deferred, unit: $000, total: true, formula: ne_tolls_variance + ne_tolls_interest}

  inventory_variance: {label: Revaluation, unit: $000, total: true, carry: true, group: Inventory revaluation, change: true}
  inventory_interest: {label: Interest, unit: $000, total: true, carry: true, change: true}
  inventory: {label: Deferred, unit: $000, total: true, formula: inventory_variance + inventory_interest}

  spot_variance: {label: Variance, unit: $000, total: true, carry: true, group: Spot gas, change: true}
  spot_interest: {label: Interest, unit: $000, total: true, carry: true, change: true}
  spot: {label: Deferred, unit: $000, total: true, formula: spot_variance + spot_interest}
