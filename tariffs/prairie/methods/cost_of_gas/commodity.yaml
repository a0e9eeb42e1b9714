title: Commodity cost
note: The rate recovers a year's purchases, and what customers still owe for past gas, over a year's sales.
lines:
  opening: {label: Owed by customers a quarter ago, unit: $, group: Gas cost account, carry: closing, change: true}
  paid: {label: Paid for gas in the quarter, unit: $}
  billed: {label: Billed for gas in the quarter, unit: $}
  closing: {label: Owed by customers now, unit: $, formula: opening + paid - billed}
  to_recover: {label: Cost to recover, unit: $, group: Rate, formula: sum(purchases.cost) + closing}
  lost: {label: Gas lost or unaccounted for, unit: '%', places: 1, carry: true, exact: true}
  sales: {label: Sales, unit: therm, formula: sum(purchases.volume) * 10 * (1 - lost)}
  rate: {label: Commodity cost, unit: ¢/therm, places: 3, round: true, formula: to_recover / sales * 100}
rates:
  cost_of_gas.commodity: rate
