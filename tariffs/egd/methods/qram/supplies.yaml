title: Forecast cost of gas supplies
note: For the twelve months from the effective date. Exhibit C, Tab 1, Schedule 1.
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
  price:
    label: Unit cost
    unit: $/10³m³
    places: 3
    formula: {fuel: none, other: cost * 1000 / volume if volume else 0}
