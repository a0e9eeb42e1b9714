title: Forecast prices
months: {first: 0, last: 2}
lines:
  price: {label: Price, unit: ¢/m³, places: 2}
  volume: {label: Volume, unit: m³, exact: true, total: true}
  cost: {label: Cost, unit: ¢, formula: price * volume}
  mean: {label: Average price, unit: ¢/m³, places: 4, single: true, round: true, formula: sum(cost) / sum(volume)}
rates:
  supply.commodity.rate_01.west: mean
