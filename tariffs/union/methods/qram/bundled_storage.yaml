title: "Union North: bundled storage for Rates 20 and 100"
# In the filing: Exhibit E, Tab 2, Schedule 2, page 1.
columns: {demand: Monthly demand, commodity: Commodity}
lines:
  variance: {label: Change in costs, unit: $000, total: true, change: true}
  units: {label: Billing units, unit: GJ, carry: true}
  change: {label: Rate change, unit: $/GJ, places: 3, formula: variance * 1000 / units}
rates:
  rate_20.storage_demand: old + change.demand
  rate_20.storage_commodity: old + change.commodity
