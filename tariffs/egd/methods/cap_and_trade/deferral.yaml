title: Customer-related variance account
# In the filing: Appendix B, page 2.
note: >-
  It holds the difference between what the customer-related obligation cost and what rates recovered. Interest is
  simple: it accrues on each month's opening principal, and earns none itself.
months: {first: 0, last: 11}
lines:
  incurred: {label: Cost incurred, unit: $, places: 2, exact: true, total: true}
  recovered: {label: Recovered in rates, unit: $, places: 2, exact: true, total: true}
  opening: {label: Opening principal, unit: $, places: 2, formula: "previous(closing, principal)"}
  variance:
    label: Variance
    unit: $
    places: 2
    total: true
    formula: incurred - recovered
    entry: {debit: 179.827 Customer-related variance account, credit: 579.000 Miscellaneous operating revenue}
  closing: {label: Closing principal, unit: $, places: 2, formula: opening + variance}
  rate: {label: Yearly interest rate, unit: '%', places: 2, exact: true}
  interest:
    label: Interest
    unit: $
    places: 2
    round: true
    total: true
    formula: opening * rate * days / 365
    entry: {debit: 179.837 Interest on the variance account, credit: 323.000 Interest expense}

  principal: {label: Principal brought forward, unit: $, places: 2, single: true, exact: true, carry: final_principal}
  accrued: {label: Interest brought forward, unit: $, places: 2, single: true, exact: true, carry: final_interest}
  final_principal:
    label: Principal carried forward
    unit: $
    places: 2
    single: true
    formula: principal + sum(variance)
  final_interest: {label: Interest carried forward, unit: $, places: 2, single: true, formula: accrued + sum(interest)}
