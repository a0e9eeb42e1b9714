title: Unauthorized overrun at seasonal rates
source: Order EB-2023-0330, Appendix B, Rates M13 and M16
inputs:
  early_april_overrun_volume: {label: Unauthorized overrun from April 1 to 15, unit: GJ}
quantities:
  early_april_unauthorized:
    label: April's unauthorized overrun at the winter rate
    unit: GJ
    # The running count numbers the days of the bill, so it tells the date only on a bill for the calendar month.
    formula: >-
      sum_days(daily_unauthorized if running(daily_volume >= 0) <= 15 else 0)
      if given(daily_volume) and days == month_days and not given(early_april_overrun_volume)
      else early_april_overrun_volume
  winter_unauthorized:
    label: Unauthorized overrun at the winter rate
    unit: GJ
    formula: >-
      unauthorized_overrun_volume if month in ("nov", "dec", "jan", "feb", "mar")
      else min(unauthorized_overrun_volume, early_april_unauthorized)
      if month == "apr" and unauthorized_overrun_volume > 0 else 0
charges:
  winter:
    label: Unauthorized overrun, November 1 to April 15
    rate: unknown
    unit: $/GJ
    line: overrun
    per: winter_unauthorized
  summer:
    label: Unauthorized overrun, April 16 to October 31
    rate: unknown
    unit: $/GJ
    line: overrun
    per: unauthorized_overrun_volume - winter_unauthorized
sections:
  unauthorized_overrun:
    title: Unauthorized overrun
    text: >-
      The authorized overrun rates cover a day's use up to {{ shipper_billing.overrun_threshold }} of the utility's
      contractual obligation. Use beyond that pays the rate for the time of year.
    charges: [winter, summer]
