title: Supplemental, minimum and commissioning charges
# In the filing: Working papers, Schedule 1.
note: The handbook holds the formulas of the other charges shown there.
lines:
  gas_cost:
    label: Average cost of gas sold
    unit: ¢/m³
    places: 4
    group: Common to several charges
    formula: new.gas_supply_south.commodity + new.gas_supply_south.transportation
  injection: {label: Injection with overrun fuel, unit: ¢/m³, places: 4, formula: carriage.overrun_commodity * prices.heat_value / 10}
  withdrawal:
    label: Overrun withdrawal
    unit: ¢/m³
    places: 4
    formula: (carriage.overrun_demand + carriage.overrun_commodity) * prices.heat_value / 10
  space: {label: Storage space for a year, unit: ¢/m³, places: 4, carry: true}
  pre_tax_return: {label: Return before tax, unit: '%', places: 3, carry: true}

  minimum:
    label: Minimum annual charge
    unit: ¢/m³
    places: 4
    group: Gas supply
    formula: commodity.fuel.south + new.gas_supply_south.transportation + new.gas_supply_south.administration
  pipeline: {label: Pipeline's commodity toll, unit: ¢/m³, places: 4, carry: true}
  supply: {label: Commodity charge, unit: ¢/m³, places: 4, formula: commodity.price.south + pipeline + commodity.fuel.south}

  stock: {label: Inventory for each m³ of daily delivery, exact: true, carry: true, group: Backstop gas}
  firm_backstop:
    label: "Firm, monthly demand charge"
    unit: ¢/m³
    places: 4
    formula: stock * (space + (gas_cost + withdrawal) * pre_tax_return) / 12
  backstop:
    label: "Firm, commodity charge"
    unit: ¢/m³
    places: 4
    formula: gas_cost + withdrawal + new.t1.overrun_authorized.utility
  reasonable_efforts: {label: Reasonable efforts, unit: ¢/m³, places: 4, formula: new.m1.overrun + gas_cost}

  inventory:
    label: "Inventory, carried for half a year"
    unit: ¢/m³
    places: 4
    group: Supplemental gas
    formula: (gas_cost + injection + space) * (1 + pre_tax_return / 2)
  sales: {label: Sales, unit: ¢/m³, places: 4, formula: inventory + withdrawal + new.t1.overrun_authorized.utility}

  failure_adjustment: {label: Adjustment, unit: ¢/m³, places: 4, carry: true, group: Failure to deliver}
  failure: {label: Charge, unit: ¢/m³, places: 4, formula: new.m1.overrun + failure_adjustment}

  load_factor: {label: Average firm load factor, unit: '%', places: 1, carry: true, group: Rate M7 commissioning}
  commissioning:
    label: Commissioning and decommissioning rate
    unit: ¢/m³
    places: 4
    formula: new.m7.demand.max * 12 / 365 / load_factor + new.m7.delivery + new.m7.delivery_adjustment
rates:
  gas_supply_south.minimum: minimum
  gas_supply_south.supply_commodity: supply * 10 / prices.heat_value
  gas_supply_south.firm_backstop: firm_backstop * 10 / prices.heat_value
  gas_supply_south.backstop: backstop * 10 / prices.heat_value
  gas_supply_south.reasonable_efforts: reasonable_efforts * 10 / prices.heat_value
  gas_supply_south.supplemental_sales: sales
  gas_supply_south.failure_to_deliver: failure * 10 / prices.heat_value
  m7.commissioning: commissioning
