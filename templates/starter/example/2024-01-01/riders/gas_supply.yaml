# yaml-language-server: $schema=../../../../schema/document.json
#
# A rider holds charges that several schedules can share. Add `expires: DATE` to one that ends.
code: A
title: Gas supply
charges:
  commodity:
    label: Gas supply charge
    rate: 15.0000
    unit: ¢/m³
    line: gas_supply
    only: {service: sales}
  adjustment:
    label: Gas cost adjustment
    rate: -0.5000 # a credit
    unit: ¢/m³
    line: gas_adjustment
    only: {service: sales}
sections:
  purpose:
    title: Purpose
    text: Gas is sold at its forecast cost. The adjustment settles the gap between past forecasts and actual costs.
