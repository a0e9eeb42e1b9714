title: Delivery rate changes
# In the filing: Exhibit E, Tab 2, Schedule 3.
columns:
  rate_01: Rate 01
  rate_10: Rate 10
  rate_20: Rate 20
  rate_25: Rate 25
  rate_100: Rate 100
  m1: M1
  m2: M2
  m4: M4
  m5a: M5A
  m7: M7
  m9: M9
  m10: M10
lines:
  fuel_base: {label: Approved allocation, unit: $000, total: true, carry: true, group: Fuel and unaccounted-for gas}
  fuel_factor: {label: Factor, unit: '%', places: 2, total: true, formula: fuel_base / sum(fuel_base)}
  fuel_amount: {label: Amount, unit: $000, places: 1, total: true, formula: fuel_factor * delivery_costs.fuel_left}
  storage_base: {label: Approved allocation, unit: $000, total: true, carry: true, group: Gas in storage}
  storage_factor: {label: Factor, unit: '%', places: 2, total: true, formula: storage_base / sum(storage_base)}
  storage_amount:
    label: Amount
    unit: $000
    places: 1
    total: true
    formula: storage_factor * delivery_costs.storage_left
  volume: {label: Approved volume, unit: 10³m³, total: true, carry: true, group: Unit rates}
  change:
    label: Rate change
    unit: ¢/m³
    places: 4
    round: true
    formula: (fuel_amount + storage_amount) / volume * 100
rates:
  rate_01.delivery: old + change.rate_01
  rate_10.delivery: old + change.rate_10
  rate_20.delivery: old + change.rate_20
  rate_100.delivery: old + change.rate_100
  m1.delivery: old + change.m1
  m2.delivery: old + change.m2
  m4.delivery: old + change.m4
  m5a.delivery, m5a.firm_delivery: old + change.m5a
  m7.delivery, m7.interruptible.max, m7.seasonal.max: old + change.m7
  m9.delivery: old + change.m9
  m10.delivery: old + change.m10
