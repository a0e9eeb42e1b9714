title: Forecast prices
months: {first: 0, last: 2}
lines:
  price: {label: Price, unit: $/therm, places: 3}
  volume: {label: Volume, unit: therm, exact: true, total: true}
  cost: {label: Cost, unit: $, formula: price * volume, may_be_given: true}
  mean: {label: Average price, unit: $/therm, places: 5, single: true, round: true, formula: sum(cost) / sum(volume)}
  variance: {label: Variance, unit: $, single: true, change: true, goes_with: prices.price}
  rider: {label: Adjustment, unit: $/therm, places: 5, single: true, round: true, formula: variance / sum(volume)}
rates:
  supply.commodity: mean
  supply.adjustment: rider
