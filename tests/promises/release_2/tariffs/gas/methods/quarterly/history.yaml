title: Past prices
months: {first: -2, last: -1, estimated: 1}
lines:
  price: {label: Price, unit: $/therm, places: 5, formula: old.supply.commodity}
