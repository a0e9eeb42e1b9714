title: Purchased gas variance account, by component
# In the filing: Exhibit C, Tab 1, Schedule 2, pages 1 and 2.
note: >-
  The commodity component is what is left of each month's variance after the others. The last three months are
  estimates.
months: {first: -12, last: -1, estimated: 3}
lines:
  cost: {label: Purchase cost, unit: $000, places: 1, total: true, carry: true}
  volume: {label: Gas bought, unit: 10³m³, places: 1, total: true, carry: true}
  unit_cost: {label: Unit cost, unit: $/10³m³, places: 3, round: true, formula: cost * 1000 / volume}
  price: {label: Reference price, unit: $/10³m³, places: 3, exact: true, carry: reference.price}
  variance: {label: Variance, unit: $000, places: 1, total: true, formula: (unit_cost - price) * volume / 1000}
  transportation: {label: Transportation, unit: $000, places: 1, total: true, carry: true, group: Components, change: true}
  delivered: {label: Delivered supplies, unit: $000, places: 1, total: true, carry: true, change: true}
  peaking: {label: Peaking supplies, unit: $000, places: 1, total: true, carry: true, change: true}
  commodity:
    label: Commodity
    unit: $000
    places: 1
    total: true
    formula: variance - transportation - delivered - peaking
