title: Forecast cost of transportation
# In the filing: Exhibit C, Tab 1, Schedule 1.
columns:
  long_haul: TCPL long haul
  niagara: TCPL Niagara Falls to Parkway
  short_notice: TCPL short notice
  dawn_cda: TCPL Dawn to CDA
  dawn_eda: TCPL Dawn to EDA
  dawn_iroquois: TCPL Dawn to Iroquois
  parkway_cda: TCPL Parkway to CDA
  parkway_eda: TCPL Parkway to EDA
  nova: Nova
  vector: Vector
  nexus: Nexus
  others: Other charges
lines:
  cost: {label: Cost, unit: $000, places: 1, total: true}
