title: Allocation to classes and unit rate changes
# In the filing: Exhibit C, Tab 3, Schedule 2, and Tab 4, Schedule 3.
note: >-
  The blocks of Rates 1 and 6 move in proportion to their rates; other blocks move by one amount. Rate 100 takes the
  load balancing change of Rate 6.
columns: classes
lines:
  commodity:
    label: Gas supply
    unit: $000
    total: true
    group: Allocation
    formula: >-
      (classification.allocated.commodity * 1000 + requirement.cash_return) * factors.sales / sum(factors.sales)
  transportation:
    label: Transportation
    unit: $000
    total: true
    formula: classification.allocated.annual * 1000 * factors.transported / sum(factors.transported)
  dawn:
    label: Dawn transportation
    unit: $000
    total: true
    formula: classification.allocated.dawn * 1000 * factors.dawn / sum(factors.dawn)
  balancing:
    label: Load balancing
    unit: $000
    total: true
    formula: >-
      classification.allocated.peak * 1000 * factors.deliverability / sum(factors.deliverability)
      + (classification.allocated.seasonal * 1000 + requirement.storage_return) * factors.space
  distribution:
    label: Distribution
    unit: $000
    total: true
    formula: >-
      (classification.allocated.distribution * factors.deliveries / sum(factors.deliveries)
      + classification.allocated.space * factors.space
      + classification.allocated.deliverability * factors.deliverability / sum(factors.deliverability)) * 1000
  change:
    label: Total
    unit: $000
    total: true
    formula: commodity + transportation + dawn + balancing + distribution

  balancing_rate:
    label: Load balancing
    unit: ¢/m³
    places: 4
    group: Unit rate changes
    formula: balancing / factors.deliveries * 100
  distribution_rate: {label: Distribution, unit: ¢/m³, places: 4, formula: distribution / factors.deliveries * 100}
  proportion:
    label: Distribution, in proportion
    unit: '%'
    places: 4
    formula:
      rate_1, rate_6: distribution / revenue.blocks_in_force

  commodity_rate:
    label: Change in gas supply, all classes
    unit: ¢/m³
    places: 4
    single: true
    formula: sum(commodity) / sum(factors.sales) * 100
  transportation_rate:
    label: Change in transportation, all classes
    unit: ¢/m³
    places: 4
    single: true
    formula: sum(transportation) / sum(factors.transported) * 100
  dawn_rate:
    label: Change in Dawn transportation, all classes
    unit: ¢/m³
    places: 4
    single: true
    formula: sum(dawn) / sum(factors.dawn) * 100
rates:
  column.distribution: old * (1 + proportion)
  column.delivery: old + distribution_rate
  column.load_balancing: old + balancing_rate
  rate_100.load_balancing: old + balancing_rate.rate_6
  column.gas_supply, rate_9.gas_supply, rate_100.gas_supply, rate_200.buy_sell_supply: old + commodity_rate
  rider_a.transportation: old + transportation_rate
  rider_a.dawn_transportation: old + dawn_rate
  column.dawn_transportation: new.rider_a.dawn_transportation  # where a schedule has a figure of its own
