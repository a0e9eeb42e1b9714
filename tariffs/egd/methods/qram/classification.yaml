title: Classification of the change in gas costs
note: >-
  The cost study that classifies the change is not in the filing, so these are inputs. They must come to the change in
  the cost of gas, less the share borne outside the franchise. Exhibit C, Tab 3, Schedule 2, and Tab 4, Schedules 1 and
  4.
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
    places: 2
    total: true
    sums_to: =(requirement.gas_cost - requirement.ex_franchise) / 1000
