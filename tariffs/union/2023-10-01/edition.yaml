format: 1
order: EB-2023-0211
status: approved
effective: 2023-10-01
note: >-
  The rates of this edition come from the "before" columns of order EB-2023-0330, and its terms and formulas are taken
  from that order. A rate that those columns omit, and that no formula gives, is not on record. There are three
  exceptions. The fuel ratios of Rates M12, M13, M16, M17 and C1, of storage overrun and of Rate U2's peaking withdrawals
  are set yearly, so those of January 2024 are shown; with this edition's Dawn reference price they give every fuel
  charge that those columns print. The days-use discounts are January's, since that order moves average interruptible
  prices by just as much as it moves the price bands. The late payment charge, the expansion levy and the premium on
  spot prices go with the terms.
