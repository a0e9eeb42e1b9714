title: Total revenue
# In the filing: Exhibit C, Tab 4, Schedule 2.
columns:
  bundled: Bundled classes
  rate_125: Rate 125
  rate_300: Rate 300
  storage: Storage
  administration: Direct purchase administration
  rate_332: Rate 332
lines:
  in_force:
    label: At the rates in force
    unit: $000
    total: true
    carry: derived
    formula: {bundled: sum(revenue.in_force), other: input}
  change:
    label: Change
    unit: $000
    total: true
    formula: {bundled: sum(revenue.change), storage: requirement.ex_franchise, other: 0}
  derived: {label: At the derived rates, unit: $000, total: true, formula: in_force + change}
