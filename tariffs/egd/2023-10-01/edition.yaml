format: 1
order: EB-2023-0211
status: approved
effective: 2023-10-01
supersedes: {order: EB-2023-0134, effective: 2023-07-01}
note: >-
  This edition is known only from the "before" columns of the January 2024 filing. Its terms and formulas are taken from
  the January 2024 handbook, and with them the late payment charge, the unaccounted-for gas and fuel percentages, the
  multiples of index prices and the pressure factors. Rider C is the sum of the quarterly layers then in force, taken to
  run for twelve months; Rate 100 takes Rate 6's, as in the 2017 and 2024 handbooks. Riders J and K apply to the same
  classes as in January. Rider E is zero for Rate 1, whose filed October bill has no such line. Any other rate that the
  filing does not give for October is shown as not on record.
