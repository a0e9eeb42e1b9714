code: R
title: Residential service
position: 1
zones: [plains, hills]
riders: [cost_of_gas, storm, fee]
seasons:
  winter: [nov, dec, jan, feb, mar]
  summer: [apr, may, jun, jul, aug, sep, oct]
inputs:
  low_income: {label: Enrolled for the low-income discount, default: false}
figures:
  baseline:
    label: Baseline allowance
    unit: therm/day
    by: [zone, season]
    value:
      plains: {winter: 2.10, summer: 0.49}
      hills: {winter: 2.60, summer: 0.62}
charges:
  basic: {label: Customer charge, rate: 12.50, unit: $/month, line: customer}
  delivery:
    label: Delivery charge
    unit: ¢/therm
    line: delivery
    blocks:
      - {first: =baseline, per: day, rate: 38.412}
      - {over: rest, label: Over the allowance, rate: 52.975}
  discount:
    label: Low-income discount
    rate: 20
    unit: '%'
    line: credits
    credit: true
    of: [customer, lines.delivery, gas]
    when: low_income
  spring_credit:
    label: Spring credit
    rate: 15.00
    unit: $/month
    line: credits
    credit: true
    only: {month: apr}
    rate_change: end_month
sections:
  availability:
    title: Availability
    text: For a single home, or for up to four homes on one meter.
  rates:
    title: Rates
    text: The gas itself is charged under {{ cost_of_gas }}.
    charges: [basic, delivery]
  allowance:
    title: Baseline allowance
    text: The lower delivery charge applies to this much gas for each day of the billing period.
    charges: baseline
  credits:
    title: Discount and credit
    text: >-
      A customer who is enrolled for energy assistance has the customer charge, delivery and the cost of gas reduced by
      {{ discount }}. The spring credit falls whole on the bill whose period ends in April.
    charges: [discount, spring_credit]
