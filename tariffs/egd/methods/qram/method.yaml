# Follows EB-2023-0330, Exhibit C.
format: 1
title: Quarterly rate adjustment, EGD rate zone
hidden_decimals: true  # the filing's rates and layers often miss their own sums by a last digit
renews: {rider_c: 12}
worksheets:
  - prices
  - averages
  - supplies
  - pipelines
  - reference
  - variances
  - extraction
  - cleared
  - continuity
  - storage
  - capital
  - requirement
  - classification
  - factors
  - allocation
  - tecumseh
  - clearing
  - rider
  - no_volume
  - revenue
  - totals
columns:
  # Rates 9 and 100 have no forecast volume, and so no share of any cost.
  classes:
    rate_1: Rate 1
    rate_6: Rate 6
    rate_110: Rate 110
    rate_115: Rate 115
    rate_135: Rate 135
    rate_145: Rate 145
    rate_170: Rate 170
    rate_200: Rate 200
