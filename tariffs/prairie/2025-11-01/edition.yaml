format: 1
order: PG-25-062
status: approved
effective: 2025-11-01
amends: PG-25-014
reasons:
  - {line: customer, en: Meters are being replaced.}
  - {line: delivery, en: Older mains are being replaced.}
  - {line: gas, en: Gas for the coming winter costs more.}
  - {line: surcharges, en: The ice storm repairs are paid for.}
changes:
  r.basic: 13.25
  r.delivery[1]: 40.105
  r.delivery[2]: 55.310
  g.delivery[1]: 25.90
  g.delivery[2]: 43.075
  t.haul.north.hills: 0.6650
  cost_of_gas.commodity: 47.640
