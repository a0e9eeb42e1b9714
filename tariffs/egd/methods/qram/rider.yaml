title: Rider C, by class
# In the filing: Exhibit C, Tab 4, Schedule 10.
note: >-
  Each quarter adds a layer that clears its amounts over twelve months. The handbook adds the three parts up for each
  service.
columns: classes
lines:
  commodity:
    label: Commodity
    unit: ¢/m³
    places: 4
    single: true
    layer_months: 12
    formula: clearing.amount.commodity / sum(factors.sales) * 100
  transportation:
    label: Transportation
    unit: ¢/m³
    places: 4
    single: true
    layer_months: 12
    formula: clearing.amount.transportation / sum(factors.transported) * 100
  inventory:
    label: Inventory revaluation
    unit: ¢/m³
    places: 4
    layer_months: 12
    formula: clearing.amount.inventory * factors.inventory / factors.sales * 100 if factors.sales else 0
  delivered:
    label: Delivered supplies
    unit: ¢/m³
    places: 4
    layer_months: 12
    formula: clearing.amount.delivered * factors.space / factors.deliveries * 100
  peaking:
    label: Peaking supplies
    unit: ¢/m³
    places: 4
    layer_months: 12
    formula: clearing.amount.peaking * factors.deliverability / factors.deliveries * 100
  curtailment:
    label: Curtailment revenue
    unit: ¢/m³
    places: 4
    layer_months: 12
    formula: clearing.amount.curtailment * factors.deliverability / factors.deliveries * 100
  sales:
    label: Sales
    unit: ¢/m³
    places: 4
    group: Rider C, by service
    formula: new.rider_c.total.column.sales
  western: {label: Western transportation, unit: ¢/m³, places: 4, formula: new.rider_c.total.column.western_t}
  ontario: {label: Ontario transportation, unit: ¢/m³, places: 4, formula: new.rider_c.total.column.ontario_t}
  dawn: {label: Dawn transportation, unit: ¢/m³, places: 4, formula: new.rider_c.total.column.dawn_t}
rates:
  rider_c.commodity.column: commodity + inventory
  rider_c.transportation: transportation
  rider_c.load_balancing.column: delivered + peaking + curtailment
