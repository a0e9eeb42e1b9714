title: Continuity of the deferral accounts
# In the filing: Exhibit E, Tab 1, Schedule 3.
note: For the latest quarter with actual figures, which ends three months before the effective date.
columns: accounts
lines:
  opening: {label: Opening principal, unit: $000, total: true, carry: closing}
  deferred:
    label: Deferred in the quarter
    unit: $000
    change: true
    total: true
    formula:
      nw_gas: sum(history.nw_variance, -6, -4)
      ne_gas: sum(history.ne_variance, -6, -4)
      nw_tolls: sum(history.nw_tolls_variance, -6, -4)
      ne_tolls: sum(history.ne_tolls_variance, -6, -4)
      south_gas: sum(history.south_variance, -6, -4)
      spot: sum(history.spot_variance, -6, -4)
      inventory: input  # its recovery schedule runs a month later than the ledger's quarter
  recovered:
    label: Recovered through rates
    unit: $000
    change: true
    total: true
    formula: {inventory: input, other: -recovery.recovered}
  closing: {label: Closing principal, unit: $000, total: true, formula: opening + deferred + recovered}
  opening_interest: {label: Opening interest, unit: $000, total: true, carry: closing_interest}
  interest:
    label: Interest in the quarter
    unit: $000
    change: true
    total: true
    formula:
      nw_gas: sum(history.nw_interest, -6, -4)
      ne_gas: sum(history.ne_interest, -6, -4)
      nw_tolls: sum(history.nw_tolls_interest, -6, -4)
      ne_tolls: sum(history.ne_tolls_interest, -6, -4)
      south_gas: sum(history.south_interest, -6, -4)
      inventory: sum(history.inventory_interest, -6, -4)
      spot: input
  closing_interest: {label: Closing interest, unit: $000, total: true, formula: opening_interest + interest}
