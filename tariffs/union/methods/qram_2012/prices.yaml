title: Alberta Border and Ontario landed reference prices
# In the filing: Tab 1, Schedule 1.
note: The Alberta Border price is the twelve-month forward price, weighted by the North's purchases.
months: {first: 0, last: 11}
lines:
  nymex: {label: "NYMEX, 21-day average", unit: US$/MMBtu, places: 3}
  basis: {label: Empress basis, unit: US$/MMBtu, places: 3}
  exchange: {label: Exchange rate, unit: $/US$, places: 3}
  monthly:
    label: Alberta Border price
    unit: $/GJ
    places: 3
    formula: (nymex + basis) * exchange / 1.055056  # GJ in one MMBtu
  volume: {label: Gas to be bought for the North, unit: GJ, total: true}
  cost: {label: Cost at that price, unit: $000, total: true, formula: monthly * volume / 1000}

  average_nymex: {label: Average NYMEX price, unit: US$/MMBtu, places: 3, single: true, formula: average(nymex)}
  average_basis: {label: Average Empress basis, unit: US$/MMBtu, places: 3, single: true, formula: average(basis)}
  average_exchange: {label: Average exchange rate, unit: $/US$, places: 3, single: true, formula: average(exchange)}
  weighted: {label: Weighted average price, unit: $/GJ, places: 4, single: true, formula: sum(cost) * 1000 / sum(volume)}
  alberta: {label: Alberta Border reference price, unit: $/GJ, places: 3, single: true, round: true, formula: weighted}
  fuel: {label: TCPL fuel, unit: $/GJ, places: 3, single: true, formula: alberta * commodity.fuel_ratio.south}
  toll: {label: TCPL toll to the Eastern delivery area, unit: $/GJ, places: 3, single: true, exact: true, carry: true}
  landed: {label: Ontario landed reference price, unit: $/GJ, places: 3, single: true, round: true, formula: alberta + fuel + toll}
  alberta_change:
    label: Change in the Alberta Border price
    unit: $/GJ
    places: 3
    single: true
    formula: alberta - old.gas_supply_south.alberta_price
  landed_change:
    label: Change in the Ontario landed price
    unit: $/GJ
    places: 3
    single: true
    formula: landed - old.gas_supply_south.landed_price
  heat_value: {label: Heat value, unit: MJ/m³, places: 2, single: true, exact: true, carry: true}
  landed_by_volume:
    label: Ontario landed price by volume
    unit: ¢/m³
    places: 4
    single: true
    formula: landed * heat_value / 10
  landed_in_force_by_volume:
    label: "Ontario landed price by volume, in force"
    unit: ¢/m³
    places: 4
    single: true
    formula: old.gas_supply_south.landed_price * heat_value / 10
rates:
  gas_supply_south.alberta_price: alberta
  gas_supply_south.landed_price: landed
