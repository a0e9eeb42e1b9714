title: Facility-related emissions and unit rates
# In the filing: Appendix A, Table 2.
note: Each cost is spread over the volumes of the classes that cause it.
columns: {company_use: Company use, unaccounted_for: Unaccounted-for gas, compressor_fuel: Compressor fuel}
lines:
  emissions: {label: Emissions, unit: tCO₂e, places: 1, total: true}
  cost: {label: Cost of allowances, unit: $, total: true, formula: emissions * customer.price}
  volume:
    label: Volume that bears it
    unit: 10³m³
    places: 1
    formula:
      company_use: sum(customer.volume)
      unaccounted_for: sum(customer.volume) - customer.volume.dedicated - customer.exempt.rate_300
      compressor_fuel: >-
        sum(customer.volume) - customer.volume.rate_125 - customer.volume.dedicated - customer.volume.rate_300 + storage
  rate: {label: Facility-related rate, unit: ¢/m³, places: 4, total: true, formula: cost / volume / 10}
  storage: {label: Volume under Rate 325, unit: 10³m³, places: 1, single: true}
rates:
  cap_and_trade.column: rate
  cap_and_trade.facility.rate_125: rate.company_use + rate.unaccounted_for  # added before rounding
