title: Continuity of the variance account
# In the filing: Exhibit C, Tab 1, Schedule 6.
note: From the ledger, for the quarter that ends three months before the effective date.
lines:
  opening: {label: Opening principal, unit: $000, carry: closing}
  deferred: {label: Deferred in the quarter, unit: $000, change: true}
  recovered: {label: Recovered through rates, unit: $000, change: true}
  closing: {label: Closing principal, unit: $000, formula: opening + deferred + recovered}
  opening_interest: {label: Opening interest, unit: $000, carry: closing_interest}
  interest: {label: Interest in the quarter, unit: $000, change: true}
  closing_interest: {label: Closing interest, unit: $000, formula: opening_interest + interest}
