format: 1
order: PG-24-101
status: approved
effective: 2025-01-01
sheets:
  issued: 2024-11-29
  fields: {advice: 24-07}
  numbers: {rules: 5, r: 10, cost_of_gas: 20}
