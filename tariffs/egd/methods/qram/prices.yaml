title: Monthly gas prices
# In the filing: Exhibit C, Tab 1, Schedule 4.
note: Each is a 21-day average of the forward market.
months: {first: 0, last: 11}
lines:
  empress: {label: Empress, unit: $/GJ, places: 4, exact: true}
  aeco: {label: AECO, unit: $/GJ, places: 4, exact: true}
  nymex: {label: NYMEX, unit: US$/MMBtu, places: 4, exact: true}
  chicago: {label: Chicago, unit: US$/MMBtu, places: 4, exact: true}
  dawn: {label: Dawn, unit: US$/MMBtu, places: 4, exact: true}
  dominion: {label: Dominion South, unit: US$/MMBtu, places: 4, exact: true}
  exchange: {label: Exchange rate, unit: $/US$, places: 4, exact: true}
