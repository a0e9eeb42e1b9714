title: Supplemental, minimum and maximum charges
# In the filing: Exhibit E, Tab 2, Schedule 6.
note: The handbook holds the formulas of most of these; they are set out under “Rates that follow by formula”.
lines:
  share: {label: Share of the Rate 10 delivery charge, unit: '%', exact: true, carry: true, group: Rate 25 maximum}
  rate_25_change: {label: Change in the maximum, unit: ¢/m³, places: 4, formula: share * delivery.change.rate_10}

  load_factor: {label: Average firm load factor, unit: '%', places: 2, carry: true, group: Rate M7 commissioning}
  commissioning:
    label: Commissioning and decommissioning rate
    unit: ¢/m³
    places: 4
    formula: new.m7.demand.max * 12 / 365 / load_factor + new.m7.delivery

  firm_backstop:
    label: Firm backstop gas, demand
    unit: $/GJ/month
    places: 3
    group: Supplemental services
    formula: new.gas_supply_south.firm_backstop
  backstop: {label: "Backstop gas, commodity", unit: $/GJ, places: 3, formula: new.gas_supply_south.backstop}
  reasonable_efforts:
    label: Reasonable efforts backstop gas
    unit: $/GJ
    places: 3
    formula: new.gas_supply_south.reasonable_efforts
  sales: {label: Supplemental gas sales, unit: ¢/m³, places: 4, formula: new.gas_supply_south.supplemental_sales}
  failure: {label: Failure to deliver, unit: $/GJ, places: 3, formula: new.gas_supply_south.failure_to_deliver}
rates:
  rate_25.delivery.max: old + rate_25_change
  m7.commissioning: commissioning
