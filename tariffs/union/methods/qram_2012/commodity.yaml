title: Gas supply commodity rates
# In the filing: Tab 2, Schedule 1.
columns:
  south: South
  fort_frances: Fort Frances
  western: Western
  northern: Northern
  eastern: Eastern
lines:
  fuel_ratio: {label: Fuel ratio, unit: '%', places: 3}
  administration: {label: Administration charge, unit: ¢/m³, places: 4, formula: new.gas_supply_south.administration}

  price:
    label: Alberta Border price
    unit: ¢/m³
    places: 4
    round: true
    group: South, and Rates 01A and 10
    formula: prices.alberta * prices.heat_value / 10
  fuel: {label: Compressor fuel, unit: ¢/m³, places: 4, round: true, formula: price * fuel_ratio}
  rate: {label: Commodity and fuel rate, unit: ¢/m³, places: 4, formula: price + fuel + administration}

  contract_price:
    label: Alberta Border price
    unit: ¢/m³
    places: 4
    round: true
    group: Rates 20 and 100
    formula: {south: none, other: prices.alberta * contract_heat_value / 10}
  contract_fuel:
    label: Compressor fuel
    unit: ¢/m³
    places: 4
    round: true
    formula: {south: none, other: contract_price * fuel_ratio}
  contract_rate:
    label: Commodity and fuel rate
    unit: ¢/m³
    places: 4
    formula: {south: none, other: contract_price + contract_fuel + administration}
  contract_heat_value: {label: Heat value for Rates 20 and 100, unit: MJ/m³, places: 2, single: true, exact: true, carry: true}
rates:
  gas_supply_south.commodity: rate.south
  gas_supply_north.commodity.rate_01.column: rate
  gas_supply_north.commodity.rate_20.column: contract_rate
