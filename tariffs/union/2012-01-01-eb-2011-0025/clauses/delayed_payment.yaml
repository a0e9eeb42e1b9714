title: Delayed payment
source: Order EB-2011-0382, Appendix B, as printed in each rate schedule
inputs:
  arrears: {label: Unpaid charges past the late payment date, unit: $, default: 0}
figures:
  days_to_pay: {label: Time to pay, value: 20, unit: days}
  yearly_rate: {label: Late payment charge over a year, formula: late_payment * 12, unit: '%', places: 0}
  effective_rate: {label: Effective yearly late payment rate, value: 19.56, unit: '%'}
charges:
  late_payment: {label: Late payment charge, rate: 1.5, unit: '%', line: other, per: arrears}
sections:
  clause:
    title: Delayed payment
    text: >-
      A bill not paid in full within {{ days_to_pay }} of being issued draws a late payment charge on everything unpaid:
      {{ late_payment }} a month, which is {{ yearly_rate }} a year, or about {{ effective_rate }} with compounding.
