title: Gas in storage and inventory revaluation
# In the filing: Exhibit C, Tab 2, Schedules 4 and 5.
note: The approved forecast for a calendar year.
columns:
  {jan: Jan, feb: Feb, mar: Mar, apr: Apr, may: May, jun: Jun,
   jul: Jul, aug: Aug, sep: Sep, oct: Oct, nov: Nov, dec: Dec}
lines:
  balance: {label: At month end, unit: 10³m³, places: 1, carry: true}
  monthly: {label: Average for the month, unit: 10³m³, places: 1, formula: "(previous(balance, opening) + balance) / 2"}
  opening: {label: In storage on January 1, unit: 10³m³, places: 1, single: true, carry: true}
  yearly: {label: Average of the monthly averages, unit: 10³m³, places: 1, single: true, formula: average(monthly)}
  inventory: {label: In storage on the effective date, unit: 10³m³, places: 1, single: true}
  revaluation:
    label: Change in its value
    unit: $000
    places: 1
    single: true
    formula: inventory * reference.change / 1000
