title: Volumes and allocation factors
# In the filing: Exhibit C, Tab 3, Schedule 4, and Tab 4, Schedules 2 and 10.
columns: classes
lines:
  sales: {label: Sales, unit: 10³m³, total: true, carry: true}
  transported: {label: Sales and western transportation, unit: 10³m³, total: true, carry: true}
  dawn: {label: Dawn transportation, unit: 10³m³, total: true, carry: true}
  deliveries: {label: Bundled deliveries, unit: 10³m³, total: true, carry: true}
  space_used: {label: Storage space, unit: 10⁶m³, places: 1, total: true, carry: true}
  space: {label: Space factor, unit: '%', places: 2, total: true, formula: space_used / sum(space_used)}
  deliverability: {label: Deliverability factor, unit: '%', places: 2, total: true, sums_to: 100, carry: true}
  inventory: {label: Inventory factor, unit: '%', places: 2, total: true, sums_to: 100, carry: true}
