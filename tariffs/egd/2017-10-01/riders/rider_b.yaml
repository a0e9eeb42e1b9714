code: B
title: Buy/sell service
source: Order EB-2017-0281, rate handbook, page 55
charges:
  fixed: {label: "Direct purchase administration, fixed charge", formula: rider_a.fixed, unit: $/month}
  account: {label: "Direct purchase administration, for each account", formula: rider_a.account, unit: $/month}
sections:
  applicability:
    title: Applicability
    text: For customers that agreed before April 1, 1999 to sell gas to the company under a gas purchase agreement.
  administration:
    title: Administration charges
    charges: rest
  price:
    title: Buy/sell price
    text: >-
      The company pays its actual FT-WACOG (weighted average cost of gas) price, worked out each month as the OEB has
      approved. In a Western arrangement, pipeline transmission costs are taken off.
  fuel_price:
    title: FT fuel price
    text: >-
      For a Western arrangement without fuel, the fuel price in the buy price is set monthly from the actual FT-WACOG.
  effective: {include: effective_date.delivered}
