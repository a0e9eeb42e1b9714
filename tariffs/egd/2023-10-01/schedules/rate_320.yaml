code: "320"
title: Backstopping service
source: Order EB-2023-0330, rate handbook, page 45
riders: [rider_j]
uses: [part_3]
inputs:
  supply_interrupted: {label: Own gas supply has been interrupted, default: false}
  quoted_price: {label: Gas supply charge that the company quoted, unit: ¢/m³}
limits:
  supply_interrupted: {is: true}
charges:
  gas_supply:
    label: Gas supply charge
    rate: 18.1256
    unit: ¢/m³
    line: gas_supply
    when: not given(quoted_price)
  quoted_supply:
    label: Quoted gas supply charge
    rate: {max: =gas_supply}
    negotiated: quoted_price
    unit: ¢/m³
    line: gas_supply
    when: given(quoted_price)
    show: false
sections:
  applicability:
    title: Applicability
    text: For a customer whose gas, bound for a terminal location, is interrupted before it reaches the company.
  character:
    title: Character of service
    text: >-
      The company alone decides how much backstop gas there is each day. If requests exceed it, firm customers are
      served first and interruptible customers get what is left, each in the order of their requests.
  rates:
    title: Rates
    text: |
      This charge takes the place of the gas supply charge in the customer's other schedules.

      On request, the company may quote a rate for a given terminal location and days, which then applies instead. A
      quote is no lower than the company's avoided cost at the time, and no higher than the charge shown.
    charges: rest
  carbon: {include: bundled.carbon}
  effective: {title: Effective date, include: effective_date.consumed}
