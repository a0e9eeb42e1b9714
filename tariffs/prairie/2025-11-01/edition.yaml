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
withdraws: l
wording:
  rules.disconnection: |
    Service may be stopped for an unpaid bill after {{ notice_days }} of written notice. It is restored within one
    working day of payment.

    From November 1 to March 31, a home is not disconnected in any of these cases:

    - The customer is enrolled for energy assistance, or has applied for it and awaits an answer.
    - A doctor or a nurse has stated in writing that someone who lives there would be harmed by the loss of heat.
    - The customer keeps to a payment plan that spreads the arrears over no more than twelve months.
    - The forecast for the next day is below freezing anywhere in the zone.

    Before it disconnects a home in those months, the company tries twice to reach the customer, once by telephone and
    once in person. It leaves a notice that gives the amount owed, the terms of a payment plan and the agencies that can
    help. A customer may name another person to receive a copy of each notice.

    Where a landlord pays for the gas of several homes, the company tells each tenant before service is stopped. The
    tenants may then take the account over without paying the landlord's arrears.
sheets:
  issued: 2025-09-30
  fields: {advice: 25-05}
