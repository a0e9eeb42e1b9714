title: Prospective recovery of load balancing costs
# In the filing: Tab 2, Schedule 3, pages 6 to 8, and Schedule 6.
columns: {rate_01: Rate 01, rate_10: Rate 10, others: Rate 20 and the South}
lines:
  amount: {label: Amount to recover, unit: $000, total: true, sums_to: =recovery.amount.balancing}
  units: {label: Forecast billing units, unit: 10³m³}
  rate: {label: Unit rate for recovery, unit: ¢/m³, places: 4, round: true, layer_months: 12, formula: amount / units * 100}
rates:
  gas_supply_north.transportation_adjustment.rate_01.fort_frances: recovery.rate.north_tolls + rate.rate_01
  gas_supply_north.transportation_adjustment.rate_10.fort_frances: recovery.rate.north_tolls + rate.rate_10
  gas_supply_north.transportation_1_adjustment.rate_20.fort_frances: recovery.rate.north_tolls + rate.others
  m1.delivery_adjustment: rate.others
