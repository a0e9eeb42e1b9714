format: 1
order: G-2
status: approved
effective: 2024-04-01
amends: G-1
reasons:
  - {line: gas, en: Gas costs more.}
  - {line: gas_adjustment, en: We return what we over-collected.}
changes:
  supply.commodity: 0.47500
  supply.adjustment: -0.02000
wording:
  rules.payment: A bill is due when it arrives.
sheets:
  issued: 2024-03-01
  fields: {advice: 24-01}
  numbers: {v: 30}
  changed: [rules.payment]
