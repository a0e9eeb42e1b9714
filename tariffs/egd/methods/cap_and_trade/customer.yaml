title: Customer-related emissions and unit rate
# In the filing: Appendix A, Table 1.
note: Exempt gas is that of large final emitters and voluntary participants, and landfill gas.
columns:
  rate_1: Rate 1
  rate_6: Rate 6
  rate_9: Rate 9
  rate_100: Rate 100
  rate_110: Rate 110
  rate_115: Rate 115
  rate_125: Rate 125
  dedicated: Rate 125 dedicated
  rate_135: Rate 135
  rate_145: Rate 145
  rate_170: Rate 170
  rate_200: Rate 200
  rate_300: Rate 300
lines:
  volume: {label: Forecast volume, unit: 10³m³, places: 1, total: true}
  exempt: {label: Exempt gas, unit: 10³m³, places: 1, total: true}
  net: {label: Net volume, unit: 10³m³, places: 1, total: true, formula: volume - exempt}
  emissions: {label: Net emissions, unit: tCO₂e, places: 1, total: true}
  cost: {label: Cost of allowances, unit: $, total: true, formula: emissions * price}
  price: {label: Price of an allowance, unit: $/tCO₂e, places: 2, single: true, exact: true}
  rate: {label: Customer-related rate, unit: ¢/m³, places: 4, single: true, formula: sum(cost) / sum(net) / 10}
rates:
  cap_and_trade.customer: rate
