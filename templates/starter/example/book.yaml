# yaml-language-server: $schema=../../schema/book.json
#
# A book is one handbook, and this folder's name is its name in commands:
#   tariff-pub bill example rate_1 --on 2024-04-01 --volume 200 --service sales
# Rename the folder, and replace the made-up names and rates with your own.
format: 1
title: Rate Handbook
issuer: Example Gas
currency: CAD
volume_unit: m³ # or GJ, therm, ccf, Mcf
tax: {label: HST, percent: 13}

# The lines of a bill, in order. Each charge names the line that it adds to. Notices print its `about`.
lines:
  customer: {label: Customer charge, about: A set amount for your meter and your bill.}
  delivery: {label: Delivery, about: This pays to bring gas to you through our pipes.}
  gas_supply: {label: Gas supply, role: supply, about: This is the price of the gas that you use.}
  gas_adjustment: {label: Gas cost adjustment, role: supply_adjustment}

services:
  sales: Sales service
  transport: Transportation service

# Bill impacts and notices are worked out for these. Volumes run from January to December.
customers:
  home:
    label: Typical home
    schedule: rate_1
    service: sales
    monthly: [400, 380, 320, 200, 110, 60, 50, 50, 60, 100, 170, 300]
