title: Gas to be bought in the next twelve months
months: {first: 0, last: 11}
lines:
  volume: {label: Volume, unit: Dth, total: true}
  price: {label: Price, unit: $/Dth, places: 3}
  cost: {label: Cost, unit: $, total: true, formula: volume * price}
