code: T
title: Transportation service
position: 3
volume_unit: Dth
proration: 365_day_year
riders: [fee]
inputs:
  receipt: {label: Receipt point, options: {north: North Gate, west: West Gate, storage: Storage Field}}
  destination: {label: Delivery point, options: {plains: Plains, hills: Hills, storage: Storage Field}}
  contract_volume: {label: Contracted volume for the period, unit: Dth}
quantities:
  overrun_volume:
    label: Gas above the contract
    unit: Dth
    formula: max(0, volume - contract_volume) if given(contract_volume) else 0
charges:
  administration: {label: Administration charge, rate: 365.00, unit: $/month, line: customer}
  overrun: {label: Overrun charge, rate: 2.50, unit: $/Dth, line: delivery, per: overrun_volume}
  haul:
    label: Transportation charge
    unit: $/Dth
    line: delivery
    by: [receipt, destination]
    rate:
      north: {plains: 0.4120, hills: 0.6385, storage: 0.1850}
      west: {plains: 0.5270, hills: 0.3940}
      storage: {plains: 0.2215, hills: 0.4460}
sections:
  availability:
    title: Availability
    text: For a customer who buys its own gas and has the company carry it from a receipt point to a delivery point.
  rates:
    title: Rates
    text: >-
      Gas is metered and billed in dekatherms. The monthly charge is prorated at 12 months to 365 days. Gas above the
      contracted volume also pays the overrun charge.
    charges: rest
