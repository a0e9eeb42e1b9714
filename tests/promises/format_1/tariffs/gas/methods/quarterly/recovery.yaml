title: Recovery
note: Each layer lasts a year.
columns: zones
lines:
  opening: {label: Opening balance, unit: $, carry: closing, group: Balances}
  variance: {label: Variance, unit: $, formula: {west: shortfall * share, east: input}}
  closing: {label: Closing balance, unit: $, total: true, formula: opening + variance}
  shortfall: {label: Shortfall, unit: $, single: true, entry: {debit: Gas variance, credit: Cost of gas}}
  share: {label: Share, unit: "%", places: 2, sums_to: 100, carry: true}
  rider:
    label: Adjustment
    unit: ¢/m³
    places: 4
    single: true
    round: true
    layer_months: 12
    formula: 100 * sum(variance) / (100 * sum(prices.volume))
rates:
  supply.adjustment: rider
  rate_01.balancing: old + (new.supply.commodity.rate_01.west - old.supply.commodity.rate_01.west) / 10
