code: R
title: Homes
riders: [supply]
figures:
  swing: {label: Last change, value: -0.01, unit: $/therm, change: true}
charges:
  service:
    label: Service
    about: The first gas is in this charge.
    unit: ¢/therm
    line: customer
    round_blocks: true
    blocks: [{first: 5, amount: 10.00}, {over: 5, rate: 10.005}]
  use:
    label: Delivery
    unit: $/therm
    line: delivery
    blocks: [{first: 2, per: day, rate: 0.20000}, {over: rest, rate: 0.30000}]
  balancing: {label: Balancing, rate: 0.02000, unit: $/therm, line: balancing, rate_change: end_month}
  franchise: {label: Franchise fee, rate: 2, unit: '%', line: fee, of: all, except: [gas, gas_adjustment], gross_up: true}
