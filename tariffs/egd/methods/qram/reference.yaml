title: Reference price
# In the filing: Exhibit C, Tab 1, Schedule 1.
lines:
  cost:
    label: Cost of supplies and transportation
    unit: $000
    places: 1
    formula: sum(supplies.cost) + sum(supplies.repricing) + sum(pipelines.cost)
  price: {label: Reference price, unit: $/10³m³, places: 3, round: true, formula: cost * 1000 / sum(supplies.volume)}
  in_force: {label: Reference price in force, unit: $/10³m³, places: 3, exact: true, carry: price}
  change: {label: Change, unit: $/10³m³, places: 3, formula: price - in_force}
  heat_value: {label: Heat value, unit: MJ/m³, places: 2, exact: true, carry: true}
  by_energy: {label: Reference price by energy, unit: $/GJ, places: 3, formula: price / heat_value}
  in_force_by_energy: {label: Reference price in force by energy, unit: $/GJ, places: 3, formula: in_force / heat_value}
  change_by_energy: {label: Change by energy, unit: $/GJ, places: 3, formula: change / heat_value}
