format: 1
title: Tariff in pounds
issuer: Example Gas
currency: GBP
volume_unit: kWh
tax: {label: VAT, percent: 5}
lines: {customer: Standing charge, delivery: Unit rate}
sheets:
  scheme: standard
  serial: "{serial}-G"
  numbering: document
  next_serial: 500
