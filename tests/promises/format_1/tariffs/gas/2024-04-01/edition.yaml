format: 1
order: EX-2
status: approved
effective: 2024-04-01
until: 2024-06-30
amends: EX-1
withdraws: [rate_9]
reasons:
  - {line: gas, en: Market prices rose., fr: Les prix du marché ont monté.}
  - Rates are reviewed each quarter.
changes:
  rate_01.distribution[1]: 6.2005
  supply.commodity.rate_01.west: 12.5000
  supply.expires: 2025-03-31
wording:
  rate_01.availability: Open to homes and farms that use at most {{ largest_year }} a year.
