code: "3"
title: Regulatory fee
charges:
  commission: {label: Regulatory fee, rate: 0.40, unit: '%', line: receipts, of: all, except: gas}
sections:
  rates:
    title: Rates
    text: >-
      The fee that funds the commission is a percentage of all other charges as billed, after discounts and credits,
      except the cost of gas.
    charges: rest
