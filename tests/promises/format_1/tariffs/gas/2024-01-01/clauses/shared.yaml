title: Shared clauses
inputs:
  arrears: {label: Arrears, unit: $, default: 0}
charges:
  late: {label: Late payment charge, rate: 1.5, unit: "%", line: other, per: arrears}
sections:
  late_payment: {title: Late payment, text: "A late bill bears {{ late }} a month."}
