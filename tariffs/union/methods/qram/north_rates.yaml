title: "Union North: transportation and storage rates"
# In the filing: Exhibit E, Tab 2, Schedule 2, page 1.
note: >-
  The filing does not show how the costs of Rates 20 and 100 are divided among their charges, so those amounts are
  inputs. With bundled storage, they must come to the costs allocated.
columns:
  nw_transport_01: Rate 01 transportation, North West
  ne_transport_01: Rate 01 transportation, North East
  nw_storage_01: Rate 01 storage, North West
  ne_storage_01: Rate 01 storage, North East
  nw_transport_10: Rate 10 transportation, North West
  ne_transport_10: Rate 10 transportation, North East
  nw_storage_10: Rate 10 storage, North West
  ne_storage_10: Rate 10 storage, North East
  nw_demand_20: Rate 20 demand, North West
  ne_demand_20: Rate 20 demand, North East
  nw_transport_20: Rate 20 transportation 1, North West
  ne_transport_20: Rate 20 transportation 1, North East
  transport_25: Rate 25 transportation
lines:
  variance:
    label: Change in costs
    unit: $000
    change: true
    total: true
    sums_to: =sum(tolls.change) + sum(fuel.change) - sum(bundled_storage.variance)
    formula:
      nw_transport_01: north_costs.nw_transport.rate_01
      ne_transport_01: north_costs.ne_transport.rate_01
      nw_storage_01: north_costs.nw_storage.rate_01
      ne_storage_01: north_costs.ne_storage.rate_01
      nw_transport_10: north_costs.nw_transport.rate_10
      ne_transport_10: north_costs.ne_transport.rate_10
      nw_storage_10: north_costs.nw_storage.rate_10
      ne_storage_10: north_costs.ne_storage.rate_10
      transport_25: north_costs.nw_transport.rate_25 + north_costs.ne_transport.rate_25
      other: input
  units: {label: Billing units, unit: 10³m³, carry: true}
  change: {label: Rate change, unit: ¢/m³, places: 4, formula: variance / units * 100}
rates:
  gas_supply_north.transportation.rate_01.north_west: old + change.nw_transport_01
  gas_supply_north.transportation.rate_01.north_east: old + change.ne_transport_01
  gas_supply_north.storage.rate_01.north_west: old + change.nw_storage_01
  gas_supply_north.storage.rate_01.north_east: old + change.ne_storage_01
  gas_supply_north.transportation.rate_10.north_west: old + change.nw_transport_10
  gas_supply_north.transportation.rate_10.north_east: old + change.ne_transport_10
  gas_supply_north.storage.rate_10.north_west: old + change.nw_storage_10
  gas_supply_north.storage.rate_10.north_east: old + change.ne_storage_10
  gas_supply_north.demand.rate_20.north_west: old + change.nw_demand_20
  gas_supply_north.demand.rate_20.north_east: old + change.ne_demand_20
  gas_supply_north.transportation_1.rate_20.north_west: old + change.nw_transport_20
  gas_supply_north.transportation_1.rate_20.north_east: old + change.ne_transport_20
