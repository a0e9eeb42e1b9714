title: Revenue
columns: {r: Homes}
lines:
  before: {label: At present rates, unit: $, formula: sum(prices.volume) * old.supply.commodity}
  after: {label: At new rates, unit: $, formula: sum(prices.volume) * new.supply.commodity}
