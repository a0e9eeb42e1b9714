title: Gas supply commodity rates
# In the filing: Exhibit E, Tab 2, Schedule 1.
columns:
  south: South
  nw_general: North West, Rates 01 and 10
  ne_general: North East, Rates 01 and 10
  nw_contract: North West, Rates 20 and 100
  ne_contract: North East, Rates 20 and 100
lines:
  price:
    label: Reference price
    unit: $/GJ
    places: 3
    formula:
      nw_general, nw_contract: prices.alberta
      other: prices.dawn
  heat_value:
    label: Heat value
    unit: MJ/m³
    places: 2
    exact: true
    carry: true
    formula:
      nw_contract, ne_contract: input
      other: new.gas_supply_south.heat_value
  by_volume: {label: Reference price by volume, unit: ¢/m³, places: 4, round: true, formula: price * heat_value / 10}
  optimization:
    label: Gas supply optimization credit
    unit: ¢/m³
    places: 4
    exact: true
    carry: true
    formula: {south: input}
  administration: {label: Administration charge, unit: ¢/m³, places: 4, formula: new.gas_supply_south.administration}
  rate:
    label: Commodity rate
    unit: ¢/m³
    places: 4
    formula:
      south: by_volume + optimization + administration
      other: by_volume + administration
rates:
  gas_supply_south.commodity: rate.south
  gas_supply_north.commodity.rate_01.north_west: rate.nw_general
  gas_supply_north.commodity.rate_01.north_east: rate.ne_general
  gas_supply_north.commodity.rate_20.north_west: rate.nw_contract
  gas_supply_north.commodity.rate_20.north_east: rate.ne_contract
