title: Rider C, for classes with no forecast volume
# In the filing: Exhibit C, Tab 4, Schedule 10, page 1.
note: They have no layers of their own, and take the rates of Rate 6.
columns: {rate_9: Rate 9, rate_100: Rate 100}
lines:
  commodity: {label: Commodity, unit: ¢/m³, places: 4, formula: new.rider_c.commodity.rate_6}
  balancing: {label: Load balancing, unit: ¢/m³, places: 4, formula: new.rider_c.load_balancing.rate_6}
rates:
  rider_c.commodity.column: commodity
  rider_c.load_balancing.column: balancing
