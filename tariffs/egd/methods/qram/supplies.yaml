title: Forecast cost of gas supplies
# In the filing: Exhibit C, Tab 1, Schedule 1.
note: >-
  For the twelve months from the effective date. The filing gives neither each supply's months nor its contract
  premiums, so costs are inputs, and move with their hub's average price. Niagara is taken to follow Dawn.
columns:
  empress: Western, at Empress
  nova: Western, at Nova
  buy_sell: Western buy/sell
  fuel: Less pipeline fuel
  peaking: Peaking
  chicago: Chicago
  delivered: Delivered
  niagara: Niagara
  dominion: Dominion
lines:
  volume: {label: Volume, unit: 10³m³, places: 1, total: true}
  cost: {label: Cost, unit: $000, places: 1, total: true}
  price_move:
    label: Move in the hub's price since the plan
    unit: $/GJ
    places: 4
    formula:  # 1.055056 GJ make one MMBtu
      empress, buy_sell: averages.empress - averages.plan_empress
      nova: averages.aeco - averages.plan_aeco
      chicago: (averages.chicago * averages.exchange - averages.plan_chicago * averages.plan_exchange) / 1.055056
      delivered, niagara: (averages.dawn * averages.exchange - averages.plan_dawn * averages.plan_exchange) / 1.055056
      dominion: (averages.dominion * averages.exchange - averages.plan_dominion * averages.plan_exchange) / 1.055056
  repricing:
    label: Cost of that move
    unit: $000
    places: 1
    total: true
    formula:
      fuel, peaking: "0"
      other: price_move * reference.heat_value * volume / 1000
  price:
    label: Unit cost
    unit: $/10³m³
    places: 3
    formula: {fuel: none, other: (cost + repricing) * 1000 / volume if volume else 0}
