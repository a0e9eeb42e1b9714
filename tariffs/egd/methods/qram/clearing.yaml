title: Amounts to clear through Rider C
# In the filing: Exhibit C, Tab 1, Schedule 2, and Tab 4, Schedule 10.
note: >-
  The true-up is for the latest quarter with actual figures. The filing's page for the inventory balance is not on
  record, so the amount to clear is an input.
columns:
  commodity: Commodity
  transportation: Transportation
  delivered: Delivered supplies
  peaking: Peaking supplies
  curtailment: Curtailment revenue
  inventory: Inventory revaluation
lines:
  balance:
    label: Variance not yet cleared
    unit: $000
    change: true
    places: 1
    formula:
      commodity: sum(variances.commodity) - sum(cleared.commodity)
      transportation: sum(variances.transportation) - sum(cleared.transportation)
      delivered: sum(variances.delivered) - sum(cleared.delivered)
      peaking: sum(variances.peaking) - sum(cleared.peaking)
      curtailment: input
  expected:
    label: Recovery forecast
    unit: $000
    change: true
    places: 1
    formula:
      commodity, transportation, delivered: input
  recovered:
    label: Recovery achieved
    unit: $000
    change: true
    places: 1
    formula:
      commodity, transportation, delivered: input
  amount:
    label: Amount to clear
    unit: $000
    change: true
    places: 1
    total: true
    formula:
      inventory: input
      peaking, curtailment: balance
      other: balance + expected - recovered
