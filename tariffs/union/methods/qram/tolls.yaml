title: "Union North: pipeline demand costs"
# In the filing: Exhibit E, Tab 2, Schedule 2, page 2.
note: Costs that no toll affects are left out.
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
  nda_injection: Storage, NDA injection
  eda_withdrawal: Storage, EDA withdrawal
  storage_eda: Storage, Parkway to EDA
  storage_eda_emb: Storage, Parkway to EDA EMB
  storage_nda: Storage, Parkway to NDA
lines:
  volume: {label: Annual volume, unit: TJ, carry: true}
  toll_in_force: {label: Toll in force, unit: $/GJ/month, places: 3, carry: toll}
  toll: {label: New toll, unit: $/GJ/month, places: 3}
  cost_in_force: {label: Cost in force, unit: $000, total: true, formula: volume * toll_in_force * 12 / 365}
  cost: {label: New cost, unit: $000, total: true, formula: volume * toll * 12 / 365}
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
  nw_storage: {label: Change in North West storage, unit: $000, single: true, formula: change.wda_injection}
  ne_storage:
    label: Change in North East storage
    unit: $000
    single: true
    formula: >-
      change.nda_injection + change.eda_withdrawal + change.storage_eda + change.storage_eda_emb + change.storage_nda
