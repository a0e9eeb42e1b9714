code: G
title: Service charges
source: Order EB-2023-0330, rate handbook, pages 63 to 64
charges:
  new_account:
    label: New account charge
    group: New account or activation
    rate: unknown
    unit: $
    note: >-
      Turning on gas, starting appliances, and taking billing details and an opening reading for a new customer at
      premises that have had gas before.
  activation:
    label: Appliance activation, commercial customers only
    group: New account or activation
    rate: unknown
    unit: $
    note: >-
      For unlock and red unlock orders, except the first unlock and service unlock at the premises. This is the
      minimum, for half an hour; the total depends on the time taken.
  unlock:
    label: Meter unlock, seasonal or pool heater
    group: New account or activation
    rate: unknown
    unit: $
    note: Pool heaters for residential customers; seasonal for all other classes.
  lawyer_letter:
    label: Letter giving a customer's lawyer gas bill information
    group: Account services
    rate: unknown
    unit: $
  statement:
    label: Statement of account, one year's history
    group: Account services
    rate: unknown
    unit: $
  returned_cheque:
    label: Cheque returned as non-negotiable
    group: Account services
    rate: unknown
    unit: $
  red_lock:
    label: Red lock charge
    group: Gas termination
    rate: unknown
    unit: $
    note: Locking the meter or closing the street valve, where a field collector can do it.
  meter_removal:
    label: Meter removal by a construction and maintenance crew
    group: Gas termination
    rate: unknown
    unit: $
  cut_off:
    label: Cut-off at the main by a construction and maintenance crew
    group: Gas termination
    rate: unknown
    unit: $
  valve_lock:
    label: Street valve lock by a field investigator
    group: Gas termination
    rate: unknown
    unit: $
  crew_valve_lock:
    label: Street valve lock by a construction and maintenance crew
    group: Gas termination
    rate: unknown
    unit: $
  inspection:
    label: Appliance inspection
    group: Safety inspection
    rate: unknown
    unit: $
    note: One inspection is free, when gas is first brought to the premises.
  inspection_reject:
    label: Safety inspection reject
    group: Safety inspection
    rate: unknown
    unit: $
    note: Energy Board inspection rejects are billed to whoever installed the meter, or to the homeowner.
  meter_test:
    label: Meter test, residential
    group: Meter test
    rate: unknown
    unit: $
    note: >-
      A customer who disputes a reading may ask for a test. It is charged for, on any kind of meter, if the meter
      proves accurate.
  other_meter_test:
    label: Meter test, non-residential
    group: Meter test
    rate: {see: Contractor's time and materials}
    unit: $
  street_service:
    label: Street service alteration
    group: Street service and rentals
    rate: unknown
    unit: $
    note: For a new residential service line that goes beyond the guidelines.
  ngv_cylinder:
    label: Natural gas vehicle cylinder rental, weighted average
    group: Street service and rentals
    rate: unknown
    unit: $
  labour:
    label: Labour, for each hour
    group: Other customer and third-party services
    rate: unknown
    unit: $
    note: >-
      Includes one-off requests, and responding to, investigating and repairing damage to company facilities, for
      customers and third parties.
  special_cut_off:
    label: Cut-off at the main, commercial and special requests
    group: Other customer and third-party services
    rate: {see: Custom quoted}
    unit: $
    note: Also for residential jobs that take much more work than usual.
  requested_cut_off:
    label: Cut-off at the main, other customer requests
    group: Other customer and third-party services
    rate: =cut_off
    unit: $
    note: Residential requests after demolition or fire, for inactive services and the like.
  meter_move:
    label: Moving a residential meter outdoors on request
    group: Other customer and third-party services
    rate: unknown
    unit: $
  call_report:
    label: Written result of a service call, on a homeowner's request
    group: Other customer and third-party services
    rate: unknown
    unit: $
  temporary_removal:
    label: Temporary meter removal on request
    group: Other customer and third-party services
    rate: unknown
    unit: $
  damaged_meter:
    label: Damaged meter
    group: Other customer and third-party services
    rate: unknown
    unit: $
sections:
  rates:
    title: Rates
    text: HST is extra.
    charges: rest
