title: Extraction revenue
# In the filing: Exhibit C, Tab 1, Schedule 5.
note: >-
  The purchase costs of the variance account are already net of it, so it moves no rate. The last two months are
  estimates.
months: {first: -48, last: -1, estimated: 2}
lines:
  revenue: {label: Revenue, unit: $000, places: 1, carry: true}
  fourth_year: {label: Three years earlier, unit: $000, places: 1, single: true, formula: "sum(revenue, -48, -37)"}
  third_year: {label: Two years earlier, unit: $000, places: 1, single: true, formula: "sum(revenue, -36, -25)"}
  second_year: {label: One year earlier, unit: $000, places: 1, single: true, formula: "sum(revenue, -24, -13)"}
  last_year: {label: Last twelve months, unit: $000, places: 1, single: true, formula: "sum(revenue, -12, -1)"}
