title: Alberta Border and Dawn reference prices
# In the filing: Exhibit E, Tab 1, Schedule 1.
note: Each reference price is the twelve-month forward price, weighted by the gas to be bought.
months: {first: 0, last: 11}
lines:
  nymex: {label: "NYMEX, 21-day average", unit: US$/MMBtu, places: 3}
  exchange: {label: Exchange rate, unit: $/US$, places: 3}
  empress_basis: {label: Empress basis, unit: US$/MMBtu, places: 3, group: Alberta Border, change: true}
  alberta_monthly:
    label: Price
    unit: $/GJ
    places: 3
    formula: (nymex + empress_basis) * exchange / 1.055056  # GJ in one MMBtu
  alberta_cost:
    label: Cost at that price
    unit: $000
    formula: alberta_monthly * forecast.nw_volume / 1000
    total: true
  dawn_basis: {label: Dawn basis, unit: US$/MMBtu, places: 3, group: Dawn, change: true}
  dawn_monthly:
    label: Price
    unit: $/GJ
    places: 3
    formula: (nymex + dawn_basis) * exchange / 1.055056
  dawn_cost:
    label: Cost at that price
    unit: $000
    formula: dawn_monthly * (forecast.south_volume + forecast.ne_volume) / 1000
    total: true
  alberta:
    label: Alberta Border reference price
    unit: $/GJ
    places: 3
    single: true
    round: true
    formula: sum(alberta_cost) * 1000 / sum(forecast.nw_volume)
  alberta_in_force:
    label: Alberta Border reference price in force
    unit: $/GJ
    places: 3
    single: true
    exact: true
    carry: alberta
  dawn:
    label: Dawn reference price
    unit: $/GJ
    places: 3
    single: true
    round: true
    formula: sum(dawn_cost) * 1000 / (sum(forecast.south_volume) + sum(forecast.ne_volume))
  dawn_in_force:
    label: Dawn reference price in force
    unit: $/GJ
    places: 3
    single: true
    formula: old.gas_supply_south.dawn_price
rates:
  gas_supply_south.dawn_price: dawn
