title: Tecumseh storage rates
# In the filing: Exhibit C, Tab 3, Schedule 3.
columns: {transmission: Transmission and compression, pool: Pool storage}
lines:
  share: {label: Share of the gas lost, unit: '%', exact: true, total: true, sums_to: 100, carry: true}
  cost:
    label: Change in its cost
    unit: $000
    places: 1
    total: true
    formula: share * requirement.lost * reference.change / 1000
  volume: {label: Forecast volume, unit: 10³m³, carry: true}
  change: {label: Rate change, unit: $/10³m³, places: 4, formula: cost * 1000 / volume}
rates:
  rate_325.transmission_commodity: old + change.transmission
  rate_325.pool_commodity: old + change.pool
