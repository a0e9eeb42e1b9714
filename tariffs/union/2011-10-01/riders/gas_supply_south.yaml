title: Gas supply charges, Union South
name: Schedule A (South)
source: Order EB-2011-0382, Tab 2, Schedule 1
part: south
position: 12
zones: [south]
figures:
  administration: {label: Gas supply administration charge, value: 0.3138, unit: ¢/m³}
  alberta_price: {label: Alberta Border reference price, value: 3.475, unit: $/GJ}
  landed_price: {label: Ontario landed reference price, value: 5.808, unit: $/GJ}
  cost_differential: {label: South portfolio cost differential, value: 0.953, unit: $/GJ}
charges:
  commodity:
    label: Commodity and fuel
    rate: 13.7730
    unit: ¢/m³
    line: gas_supply
    only: {service: [sales]}
    note: Includes a gas supply administration charge of {{ administration }}.
  commodity_adjustment:
    label: Commodity and fuel price adjustment
    rate: -1.0377
    unit: ¢/m³
    line: supply_adjustment
    only: {service: [sales]}
  transportation: {label: Transportation, rate: 4.8698, unit: ¢/m³, line: transportation, only: {service: [sales]}}
  total:
    label: Total gas supply commodity charge
    formula: commodity + commodity_adjustment + transportation
    unit: ¢/m³
    only: {service: [sales]}
sections:
  rates: {title: Rates, charges: rest}
  prices: {title: Reference prices, charges: [alberta_price, landed_price, cost_differential]}
