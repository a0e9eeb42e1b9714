title: Gas costs in delivery rates
# In the filing: Tab 2, Schedule 4.
note: >-
  Delivery rates pay for compressor fuel, unaccounted-for gas and the return on gas in storage, all valued at the
  Ontario landed price. The fuel volume in the scan does not give the filed amount, which the classes' shares confirm,
  so the volume used is the one that this amount implies.
lines:
  price_change:
    label: Change in the Ontario landed price
    unit: $/10³m³
    places: 3
    formula: prices.landed_change * prices.heat_value

  printed_volume: {label: "Approved volume, as scanned (not used)", unit: 10³m³, carry: true, group: Fuel and unaccounted-for gas}
  filed_amount: {label: Amount as filed, unit: $000, carry: true}
  filed_change: {label: Price change as filed, unit: $/10³m³, places: 3, carry: true}
  fuel_volume: {label: Volume that they imply, unit: 10³m³, formula: filed_amount * 1000 / filed_change}
  fuel_change: {label: Change in cost, unit: $000, formula: price_change * fuel_volume / 1000}

  equity_share: {label: Common equity, unit: '%', places: 2, exact: true, carry: true, group: Composite return}
  equity_return: {label: Return on equity after tax, unit: '%', places: 2, exact: true, carry: true}
  tax_rate: {label: Tax rate, unit: '%', places: 2, exact: true, carry: true}
  debt_cost: {label: Cost of short-term debt, unit: '%', places: 2, exact: true, carry: true}
  equity: {label: Weighted return on equity, unit: '%', places: 2, round: true, formula: equity_share * equity_return}
  tax: {label: Tax on that return, unit: '%', places: 2, round: true, formula: equity * tax_rate / (1 - tax_rate)}
  debt: {label: Weighted cost of debt, unit: '%', places: 2, round: true, formula: (1 - equity_share) * debt_cost}
  composite: {label: Composite return, unit: '%', places: 2, formula: equity + tax + debt}

  inventory: {label: Average gas in inventory, unit: 10³m³, carry: true, group: Gas in storage}
  storage_change: {label: Change in carrying cost, unit: $000, formula: price_change * inventory / 1000 * composite}

  change: {label: Change in the gas costs of delivery rates, unit: $000, group: Total, formula: fuel_change + storage_change}
