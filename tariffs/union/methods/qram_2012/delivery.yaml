title: Delivery rate changes
# In the filing: Tab 2, Schedule 4, and Appendix C.
note: Rates M13 and M16 bear their share through their fuel rates.
columns:
  m1: M1
  m2: M2
  m4: M4
  m5a: M5A
  m7: M7
  m9: M9
  m10: M10
  m13: M13
  m16: M16
  rate_01: Rate 01
  rate_10: Rate 10
  rate_20: Rate 20
  rate_100: Rate 100
lines:
  fuel_base: {label: Approved allocation, unit: $000, total: true, carry: true, group: Fuel and unaccounted-for gas}
  fuel_factor: {label: Factor, unit: '%', places: 2, total: true, formula: fuel_base / sum(fuel_base)}
  fuel_amount: {label: Amount, unit: $000, places: 1, total: true, formula: fuel_factor * delivery_costs.fuel_change}
  storage_base: {label: Approved allocation, unit: $000, total: true, carry: true, group: Gas in storage}
  storage_factor: {label: Factor, unit: '%', places: 2, total: true, formula: storage_base / sum(storage_base)}
  storage_amount: {label: Amount, unit: $000, places: 1, total: true, formula: storage_factor * delivery_costs.storage_change}
  volume:
    label: Approved volume
    unit: 10³m³
    carry: true
    group: Unit rates
    formula:
      m13, m16: none
      other: input
  change:
    label: Rate change
    unit: ¢/m³
    places: 4
    round: true
    formula:
      m13, m16: none
      other: (fuel_amount + storage_amount) / volume * 100
rates:
  rate_01.delivery: old + change.rate_01
  rate_10.delivery: old + change.rate_10
  rate_20.delivery: old + change.rate_20
  rate_100.delivery: old + change.rate_100
  m1.delivery: old + change.m1
  m2.delivery: old + change.m2
  m4.delivery: old + change.m4
  m5a.delivery, m5a.firm_delivery, u5.delivery, u5.firm_delivery: old + change.m5a
  m7.delivery, m7.interruptible.max, m7.seasonal.max: old + change.m7
  m9.delivery: old + change.m9
  m10.delivery: old + change.m10
  interruptible_changes.m5a_interruptible: change.m5a
  interruptible_changes.m7_interruptible, interruptible_changes.m7_seasonal: change.m7
  interruptible_changes.price_adjustment: new.m1.delivery_adjustment - old.m1.delivery_adjustment
