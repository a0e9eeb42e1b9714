title: South portfolio cost differential and transportation rate
# In the filing: Tab 1, Schedule 2.
note: The South's supplies cost less than gas landed from Alberta, and the saving is taken off the toll.
lines:
  saving: {label: Saving against the Ontario landed price, unit: $000, formula: -sum(forecast.south_variance)}
  demand: {label: Forecast sales in the South, unit: PJ, places: 1}
  rate: {label: South portfolio cost differential, unit: $/GJ, places: 3, round: true, formula: saving / demand / 1000}
  change: {label: Change in the differential, unit: $/GJ, places: 3, formula: rate - old.gas_supply_south.cost_differential}
  transportation: {label: South transportation rate, unit: $/GJ, places: 3, formula: prices.toll - rate}
  by_volume: {label: South transportation rate by volume, unit: ¢/m³, places: 4, formula: transportation * prices.heat_value / 10}
rates:
  gas_supply_south.cost_differential: rate
  gas_supply_south.transportation: by_volume
