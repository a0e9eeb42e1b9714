code: T
title: Transport
volume_unit: Dth
metered: {unit: Mcf, factors: [heat], places: 1}
proration: 365_day_year
inputs:
  receipt: {label: Receipt zone, options: {east: East, west: West}}
  delivery: {label: Delivery zone, options: {east: East, west: West}}
  contract: {label: Contract volume, unit: Dth}
charges:
  monthly: {label: Monthly charge, rate: 365.00, unit: $/month, line: customer}
  haul:
    label: Transportation
    unit: $/Dth
    line: delivery
    by: [receipt, delivery]
    rate: {east: {east: 0.10, west: 0.25}, west: {west: 0.12}}
  overrun:
    label: Overrun
    rate: 1.00
    unit: $/Dth
    line: delivery
    needs: contract
    per: max(0, volume - contract) if given(contract) else 0
