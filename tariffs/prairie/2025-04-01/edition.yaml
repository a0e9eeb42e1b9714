format: 1
order: PG-25-014
status: approved
effective: 2025-04-01
amends: PG-24-101
reasons:
  - {line: gas, en: Market prices for gas fell after a mild winter.}
changes:
  cost_of_gas.commodity: 36.905
sheets:
  issued: 2025-02-28
  fields: {advice: 25-02}
