title: Gas costs in delivery rates
# In the filing: Exhibit E, Tab 2, Schedule 3.
note: >-
  Delivery rates pay for compressor fuel, unaccounted-for gas and the return on gas in storage, all valued at the Dawn
  reference price.
lines:
  price_change:
    label: Change in the Dawn reference price
    unit: $/10³m³
    places: 3
    formula: (new.gas_supply_south.dawn_price_by_volume - old.gas_supply_south.dawn_price_by_volume) * 10

  fuel_volume: {label: Approved volume, unit: 10³m³, carry: true, group: Fuel and unaccounted-for gas}
  fuel_change: {label: Change in cost, unit: $000, places: 1, formula: price_change * fuel_volume / 1000}
  transport_share: {label: Recovered under Rates M13 and M16, unit: $000, change: true}
  fuel_left: {label: Left for the other classes, unit: $000, places: 1, formula: fuel_change - transport_share}

  equity_share: {label: Common equity, unit: '%', places: 2, exact: true, carry: true, group: Composite return}
  equity_return: {label: Return on equity after tax, unit: '%', places: 2, carry: true}
  tax_rate: {label: Tax rate, unit: '%', exact: true, carry: true}
  debt_cost: {label: Cost of short-term debt, unit: '%', places: 2, carry: true}
  composite:
    label: Composite return
    unit: '%'
    places: 2
    formula: equity_share * equity_return / (1 - tax_rate) + (1 - equity_share) * debt_cost

  inventory: {label: Average gas in inventory, unit: 10³m³, carry: true, group: Gas in storage}
  storage_change:
    label: Change in carrying cost
    unit: $000
    places: 1
    formula: price_change * inventory / 1000 * composite
  t1_units: {label: Rate T1 injection and withdrawal rights, unit: GJ, carry: true}
  t2_units: {label: Rate T2 injection and withdrawal rights, unit: GJ, carry: true}
  carriage_share:
    label: Recovered under Rates T1 and T2
    unit: $000
    places: 1
    formula: (t1_units + t2_units) * (new.t1.right_utility_inventory - old.t1.right_utility_inventory) / 1000
  storage_left: {label: Left for the other classes, unit: $000, places: 1, formula: storage_change - carriage_share}
