code: "331"
title: Tecumseh transportation service
source: Order EB-2017-0281, rate handbook, page 50
riders: [cap_and_trade]
inputs:
  contract_demand: {label: Maximum daily volume}
  interruptible: {label: Takes interruptible service, default: false}
limits:
  shipper: {is: true}
charges:
  demand:
    label: Firm service, monthly demand rate on maximum daily volume
    rate: 5.6430
    unit: $/10³m³/month
    line: demand
    when: not interruptible
    per: contract_demand
  commodity:
    label: Interruptible service, commodity rate on gas delivered
    rate: 0.2230
    unit: $/10³m³
    line: transportation
    when: interruptible
  cap_and_trade_customer: {label: Cap-and-trade customer-related charge, rate: 0.0000, unit: ¢/m³, line: cap_and_trade}
  cap_and_trade_facility:
    label: Cap-and-trade facility-related charge
    formula: cap_and_trade.facility
    unit: ¢/m³
    line: cap_and_trade
sections:
  applicability:
    title: Applicability
    text: >-
      For a customer with an agreement under the Rate 331 Tariff to move gas on the company's pipelines from Tecumseh,
      where it is received, to Dawn, where it is delivered. Terms used here mean what they mean in that tariff.
  character:
    title: Character of service
    text: Service may be offered as firm (FT) or interruptible (IT), on the tariff's terms and at the rates below.
  rates:
    title: Rates
    text: >-
      Each month, firm service costs the demand rate times the maximum daily volume. Interruptible service costs the
      commodity rate times the month's delivered volume.
    charges: rest
  terms:
    title: Terms and conditions of service
    text: |
      The tariff sets the terms of both services; Parts I to IV of this handbook do not apply.

      The Board approved the tariff in order EB-2010-0177 of July 12, 2010, and it is on the company's website. Under
      section 1.6.2 of the Storage and Transportation Access Rule, it does not cover Rate 331 agreements signed before
      June 16, 2010.
