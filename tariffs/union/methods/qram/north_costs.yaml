title: "Union North: allocation to rate classes"
# In the filing: Exhibit E, Tab 2, Schedule 2, page 3.
note: Each change is shared in the approved proportions, for which the costs allocated in October 2023 stand.
columns: {rate_01: Rate 01, rate_10: Rate 10, rate_20: Rate 20, rate_100: Rate 100, rate_25: Rate 25}
lines:
  nw_transport_demand: {label: Demand costs, unit: $000, total: true, carry: true, group: North West transportation}
  nw_transport_fuel: {label: Fuel costs, unit: $000, total: true, carry: true}
  nw_transport:
    label: Change in costs
    unit: $000
    total: true
    formula: >-
      tolls.nw_transport * nw_transport_demand / sum(nw_transport_demand)
      + fuel.nw_transport * nw_transport_fuel / sum(nw_transport_fuel)

  nw_storage_demand: {label: Demand costs, unit: $000, total: true, carry: true, group: North West storage}
  nw_storage_fuel: {label: Fuel costs, unit: $000, total: true, carry: true}
  nw_storage:
    label: Change in costs
    unit: $000
    total: true
    formula: >-
      tolls.nw_storage * nw_storage_demand / sum(nw_storage_demand)
      + fuel.nw_storage * nw_storage_fuel / sum(nw_storage_fuel)

  ne_transport_demand: {label: Demand costs, unit: $000, total: true, carry: true, group: North East transportation}
  ne_transport_fuel: {label: Fuel costs, unit: $000, total: true, carry: true}
  ne_transport:
    label: Change in costs
    unit: $000
    total: true
    formula: >-
      tolls.ne_transport * ne_transport_demand / sum(ne_transport_demand)
      + fuel.ne_transport * ne_transport_fuel / sum(ne_transport_fuel)

  ne_storage_demand: {label: Demand costs, unit: $000, total: true, carry: true, group: North East storage}
  ne_storage_fuel: {label: Fuel costs, unit: $000, total: true, carry: true}
  ne_storage:
    label: Change in costs
    unit: $000
    total: true
    formula: >-
      tolls.ne_storage * ne_storage_demand / sum(ne_storage_demand)
      + fuel.ne_storage * ne_storage_fuel / sum(ne_storage_fuel)
