format: 1
method: cap_and_trade
order: EB-2016-0300
note: >-
  The inputs of the unit rates are those of Appendix A. The scan garbles the volume of Rate 135, which is taken from the
  column's total. The filing gives no balances for the variance account.
examples: [deferral]
