title: Variances cleared by earlier adjustments
# In the filing: Exhibit C, Tab 1, Schedule 2, page 2.
note: As the last adjustment stated them.
months: {first: -12, last: -4}
lines:
  commodity: {label: Commodity, unit: $000, places: 1, total: true, carry: variances.commodity}
  transportation: {label: Transportation, unit: $000, places: 1, total: true, carry: variances.transportation}
  delivered: {label: Delivered supplies, unit: $000, places: 1, total: true, carry: variances.delivered}
  peaking: {label: Peaking supplies, unit: $000, places: 1, total: true, carry: variances.peaking}
