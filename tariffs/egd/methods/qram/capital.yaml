title: Gross rate of return
# In the filing: Exhibit C, Tab 2, Schedule 3.
columns: {long_debt: Long-term debt, short_debt: Short-term debt, preferred: Preference shares, equity: Common equity}
lines:
  share: {label: Capital structure, unit: '%', places: 2, total: true, sums_to: 100, carry: true}
  cost: {label: Cost rate, unit: '%', places: 2, carry: true}
  net: {label: Net return, unit: '%', places: 2, total: true, formula: share * cost}
  gross:
    label: Gross return
    unit: '%'
    places: 2
    total: true
    formula:
      long_debt, short_debt: net
      other: net / (1 - tax_rate)
  tax_rate: {label: Income tax rate, unit: '%', places: 1, single: true, exact: true, carry: true}
