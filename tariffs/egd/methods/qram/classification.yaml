title: Classification of the change in gas costs
# In the filing: Exhibit C, Tab 3, Schedule 2, and Tab 4, Schedules 1 and 4.
note: >-
  The cost study that classifies the change is not in the filing, so these are inputs. They must come to the change in
  the cost of gas, less the share borne outside the franchise. If prices have moved since the supply plan, commodity
  follows the Empress price with fuel, and the rest is taken to be transportation.
columns:
  commodity: Annual commodity
  peak: Pipeline peak
  seasonal: Pipeline seasonal
  annual: Pipeline annual
  distribution: Distribution commodity
  space: Space
  deliverability: Deliverability
  dawn: Dawn transportation
lines:
  change:
    label: Change
    unit: $million
    change: true
    places: 2
    total: true
    sums_to: =(requirement.gas_cost - requirement.ex_franchise) / 1000 - repricing
  repricing:
    label: Cost of price moves since the plan
    unit: $million
    places: 2
    single: true
    formula: >-
      sum(supplies.repricing) / sum(supplies.volume) / 1000
      * (requirement.sales + requirement.company_use + requirement.unbilled + requirement.lost)
  commodity_repricing:
    label: Of that, commodity
    unit: $million
    places: 2
    single: true
    formula: supplies.price_move.empress * reference.heat_value * (1 + averages.fuel_ratio) * requirement.sales / 1000000
  allocated:
    label: Change to allocate
    unit: $million
    places: 2
    total: true
    formula:
      commodity: change + commodity_repricing
      annual: change + repricing - commodity_repricing
      other: change
