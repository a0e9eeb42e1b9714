title: Average gas prices
# In the filing: Exhibit C, Tab 1, Schedule 4.
note: >-
  The supply plan was costed at the averages in the second group. They equal the first unless a monthly price has been
  changed since.
lines:
  empress: {label: Empress, unit: $/GJ, places: 4, round: true, formula: average(prices.empress), group: Twelve-month average}
  aeco: {label: AECO, unit: $/GJ, places: 4, round: true, formula: average(prices.aeco)}
  nymex: {label: NYMEX, unit: US$/MMBtu, places: 4, round: true, formula: average(prices.nymex)}
  chicago: {label: Chicago, unit: US$/MMBtu, places: 4, round: true, formula: average(prices.chicago)}
  dawn: {label: Dawn, unit: US$/MMBtu, places: 4, round: true, formula: average(prices.dawn)}
  dominion: {label: Dominion South, unit: US$/MMBtu, places: 4, round: true, formula: average(prices.dominion)}
  exchange: {label: Exchange rate, unit: $/US$, places: 4, round: true, formula: average(prices.exchange)}

  plan_empress:
    label: Empress in the plan
    unit: $/GJ
    places: 4
    exact: true
    goes_with: supplies.cost
    group: Behind the supply plan's costs
  plan_aeco: {label: AECO in the plan, unit: $/GJ, places: 4, exact: true, goes_with: supplies.cost}
  plan_chicago: {label: Chicago in the plan, unit: US$/MMBtu, places: 4, exact: true, goes_with: supplies.cost}
  plan_dawn: {label: Dawn in the plan, unit: US$/MMBtu, places: 4, exact: true, goes_with: supplies.cost}
  plan_dominion: {label: Dominion South in the plan, unit: US$/MMBtu, places: 4, exact: true, goes_with: supplies.cost}
  plan_exchange: {label: Exchange rate in the plan, unit: $/US$, places: 4, exact: true, goes_with: supplies.cost}

  by_volume:
    label: Empress price by volume
    unit: $/10³m³
    places: 4
    group: Empress reference price
    formula: average(prices.empress) * reference.heat_value
  fuel_ratio:
    label: TCPL fuel ratio
    unit: '%'
    places: 2
    formula: >-  # buy/sell gas comes with its own fuel
      -supplies.volume.fuel / (supplies.volume.empress + supplies.volume.nova + supplies.volume.fuel)
      if supplies.volume.fuel else 0
  with_fuel: {label: Empress price with fuel, unit: $/10³m³, places: 4, round: true, formula: by_volume * (1 + fuel_ratio)}
  with_fuel_in_force: {label: "Empress price with fuel, in force", unit: $/10³m³, places: 4, exact: true, carry: with_fuel}
  with_fuel_change: {label: Change, unit: $/10³m³, places: 4, formula: with_fuel - with_fuel_in_force}
