title: "Union North: pipeline fuel costs"
# In the filing: Exhibit E, Tab 2, Schedule 2, page 2, whose costs are printed more precisely than its volumes.
note: Each cost moves with the reference price of the hub where its fuel is bought.
columns:
  mda: TCPL MDA
  ssmda: TCPL SSM DA
  wda: TCPL WDA
  centra: CTHI/CPMI
  ncda: TCPL NCDA
  eda: TCPL EDA
  nda: TCPL NDA
  parkway_eda: TCPL Parkway to EDA
  parkway_nda: TCPL Parkway to NDA
  parkway_ncda: TCPL Parkway to NCDA
  wda_injection: Storage, WDA injection
  ssmda_withdrawal: Storage, SSM DA withdrawal
  wda_withdrawal: Storage, WDA withdrawal
  ncda_injection: Storage, NCDA injection
  ncda_withdrawal: Storage, NCDA withdrawal
  storage_eda: Storage, Parkway to EDA
  storage_eda_emb: Storage, Parkway to EDA EMB
  storage_nda: Storage, Parkway to NDA
lines:
  cost_in_force: {label: Cost in force, unit: $000, total: true, carry: cost}
  cost:
    label: New cost
    unit: $000
    total: true
    formula:
      mda, ssmda, wda, centra, ncda, eda, nda, wda_injection, ncda_injection: >-
        cost_in_force * prices.alberta / prices.alberta_in_force
      other: cost_in_force * prices.dawn / prices.dawn_in_force
  change: {label: Change, unit: $000, total: true, formula: cost - cost_in_force}
  nw_transport:
    label: Change in North West transportation
    unit: $000
    single: true
    formula: change.mda + change.ssmda + change.wda + change.centra
  ne_transport:
    label: Change in North East transportation
    unit: $000
    single: true
    formula: change.ncda + change.eda + change.nda + change.parkway_eda + change.parkway_nda + change.parkway_ncda
  nw_storage:
    label: Change in North West storage
    unit: $000
    single: true
    formula: change.wda_injection + change.ssmda_withdrawal + change.wda_withdrawal
  ne_storage:
    label: Change in North East storage
    unit: $000
    single: true
    formula: >-
      change.ncda_injection + change.ncda_withdrawal + change.storage_eda + change.storage_eda_emb + change.storage_nda
