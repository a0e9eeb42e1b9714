title: Rates T1 and T3 with the utility's fuel
# In the filing: Working papers, Schedule 1, pages 5 and 6.
lines:
  t1_fuel:
    label: Rate T1 fuel
    unit: ¢/m³
    places: 4
    round: true
    group: Transportation
    formula: prices.landed_by_volume * new.t1.fuel_ratio.customer
  t1_fuel_change:
    label: Change in Rate T1 fuel
    unit: ¢/m³
    places: 4
    formula: delivery_costs.price_change / 10 * new.t1.fuel_ratio.customer
  t3_fuel: {label: Rate T3 fuel, unit: ¢/m³, places: 4, round: true, formula: prices.landed_by_volume * new.t3.fuel_ratio.customer}

  storage_fuel:
    label: Injection or withdrawal fuel
    unit: $/GJ
    places: 3
    group: Storage
    formula: prices.landed * new.t1.storage_fuel.customer
  inventory:
    label: Deliverability inventory
    unit: $/GJ/month
    places: 3
    formula: >-
      (old.t1.right_utility_inventory - old.t1.right_customer_inventory)
      * prices.landed / old.gas_supply_south.landed_price

  overrun_ratio: {label: Fuel ratio, unit: '%', places: 2, carry: true, group: Authorized storage overrun}
  overrun_demand: {label: Demand charge for a day, unit: $/GJ, places: 3, formula: new.t1.right_utility_inventory * 12 / 365}
  overrun_commodity:
    label: Commodity charge with fuel
    unit: $/GJ
    places: 3
    formula: prices.landed * overrun_ratio + new.t1.injection.customer
  overrun:
    label: Overrun rate
    unit: $/GJ
    places: 3
    formula: round(overrun_demand, 3) + round(overrun_commodity, 3)
rates:
  t1.commodity[1].utility: new.t1.commodity[1].customer + t1_fuel
  t1.commodity[2].utility: new.t1.commodity[2].customer + t1_fuel
  t1.interruptible.customer.max: new.m7.interruptible.max - t1_fuel
  t1.overrun_authorized.utility: new.t1.demand[1] * 12 / 365 + new.t1.commodity[1].utility
  t3.commodity.utility: new.t3.commodity.customer + t3_fuel
  t1.injection.utility: new.t1.injection.customer + storage_fuel
  t1.right_utility_inventory: new.t1.right_customer_inventory + inventory
  t1.storage_overrun.utility: overrun
  interruptible_changes.t1_utility_fuel: t1_fuel_change
