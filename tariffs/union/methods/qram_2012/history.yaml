title: Deferral accounts, past twelve months
# In the filing: Tab 1, Schedule 3.
note: The last three months are estimates. Interest and adjustments are taken from the ledger.
months: {first: -12, last: -1, estimated: 3}
lines:
  north_cost: {label: Purchase cost, unit: $000, total: true, carry: true, group: North purchased gas}
  north_volume: {label: Gas bought, unit: GJ, total: true, carry: true}
  alberta: {label: Alberta Border reference price, unit: $/GJ, places: 3, exact: true, carry: true}
  north_variance: {label: Variance, unit: $000, total: true, formula: north_cost - north_volume * alberta / 1000}
  north_adjustment: {label: Adjustments, unit: $000, total: true, carry: true}
  north_interest: {label: Interest, unit: $000, total: true, carry: true}
  north_gas: {label: Deferred, unit: $000, total: true, formula: north_variance + north_adjustment + north_interest}

  south_cost: {label: Purchase cost, unit: $000, total: true, carry: true, group: South purchased gas}
  south_volume: {label: Gas bought, unit: GJ, total: true, carry: true}
  landed: {label: Ontario landed reference price, unit: $/GJ, places: 3, carry: true}
  south_variance: {label: Variance, unit: $000, total: true, formula: south_cost - south_volume * landed / 1000}
  south_differential: {label: Cost differential in rates, unit: $000, total: true, carry: true}
  south_adjustment: {label: Adjustments, unit: $000, total: true, carry: true}
  south_interest: {label: Interest, unit: $000, total: true, carry: true}
  south_gas:
    label: Deferred
    unit: $000
    total: true
    formula: south_variance + south_differential + south_adjustment + south_interest

  north_tolls: {label: North tolls, unit: $000, total: true, carry: true, group: "Other amounts deferred, with interest"}
  north_fuel: {label: North fuel, unit: $000, total: true, carry: true}
  inventory: {label: Inventory revaluation, unit: $000, total: true, carry: true}
  balancing: {label: Load balancing, unit: $000, total: true, carry: true}
  spot: {label: Spot gas, unit: $000, total: true, carry: true}
