# yaml-language-server: $schema=../../../../schema/document.json
code: "1"
title: Residential service
services: [sales, transport]
riders: [gas_supply] # their charges join this schedule's bill

# Type each figure once, here. It prints with the decimals that you give it.
charges:
  monthly: {label: Monthly charge, rate: 22.00, unit: $/month, line: customer}
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks:
      - {first: 100, rate: 9.5000}
      - {next: 150, rate: 8.7500}
      - {over: 250, rate: 8.0000}
  # A formula follows its parts. With no `line`, a charge is printed but not billed.
  overrun: {label: Overrun charge, formula: "delivery[1] * 1.5", unit: ¢/m³}

# Text is Markdown. A name in double braces prints a figure with its unit, or links to a document.
sections:
  availability:
    title: Availability
    text: Open to any home with its own meter.
  rates:
    title: Rates
    text: Customers who buy their gas from {{ book.issuer }} also pay the charges in {{ gas_supply }}.
    charges: rest # prints the table of charges here
  minimum_bill:
    title: Minimum bill
    text: A customer who uses no gas pays {{ monthly }}. Bills fall due as set out in {{ general.payment }}.
