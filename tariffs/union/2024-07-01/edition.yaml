format: 1
order: EB-2024-0166
status: approved
effective: 2024-07-01
implemented: 2024-07-01
until: 2024-09-30
supersedes: {order: EB-2022-0200, effective: 2024-05-01}
extract: true
note: Only Rate T2 is on record for this order. The riders and the parts of the handbook that it cites are not.
missing:
  rider_a: Rider A (direct purchase)
  rider_d: Rider D (deferral and variance account clearance)
  rider_e: Rider E (revenue adjustment)
  rider_g: Rider G (service charges)
  carbon: Rider J (carbon charges)
  rider_k: Rider K (Bill 32 and Ontario Regulation 24/19) # its dollar is within the monthly charge, so no bill lacks it
  rider_o: Rider O (average interruptible rate and price adjustment)
