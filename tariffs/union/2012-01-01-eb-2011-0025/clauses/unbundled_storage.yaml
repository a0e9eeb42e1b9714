title: Unbundled storage
source: Order EB-2011-0382, Appendix B, Rates U2, U5, U7 and U9
inputs:
  storage_space: {label: Contracted standard storage space, unit: GJ, default: 0}
  injected: {label: Gas injected into storage within contract, unit: GJ, default: 0}
  withdrawn: {label: Gas withdrawn from storage within contract, unit: GJ, default: 0}
  incremental_injection: {label: Contracted incremental firm injection right, unit: GJ/day, default: 0}
  incremental_withdrawal: {label: Contracted incremental firm withdrawal right, unit: GJ/day, default: 0}
  balancing_quantity: {label: Short-term storage or balancing, unit: GJ, default: 0}
  balancing_price: {label: Agreed price of short-term storage or balancing, unit: $/GJ}
  authorized_storage_overrun: {label: Authorized injection and withdrawal overrun, unit: GJ, default: 0}
  unauthorized_storage_overrun: {label: Unauthorized storage overrun, unit: GJ, default: 0}
  early_april_overrun: {label: Part of April's unauthorized storage overrun that fell by the 15th, unit: GJ}
quantities:
  winter_overrun:
    label: Unauthorized storage overrun from November 1 to April 15
    unit: GJ
    formula: >-
      unauthorized_storage_overrun if month in ("nov", "dec", "jan", "feb", "mar")
      else min(early_april_overrun, unauthorized_storage_overrun) if month == "apr" and unauthorized_storage_overrun > 0
      else 0
sections:
  # The scan of Rate U5 drops the word "unless". Rates U2, U7 and U9 print it.
  demand_term:
    text: >-
      Demand charges for annual services are due every month of the contract, which runs at least a year unless the
      utility chooses to accept less.
  delivery_term:
    text: >-
      All demand charges are due every month of the contract, which runs at least a year unless the utility chooses to
      accept less.
  daily_rights:
    text: The storage contract sets the daily firm injection and withdrawal rights.
  no_assignment:
    text: >-
      The customer needs the utility's written consent, and where required the Ontario Energy Board's approval, before
      assigning storage space or injection or withdrawal rights.
  balancing:
    title: Short-term storage and balancing service
    text: |
      The service runs for less than 2 years, and is any one of these:

      - space in the utility's storage, short-term or off-peak, together with interruptible deliverability;
      - incremental firm deliverability for a short term;
      - part of an operational balancing service.
    sections:
      price: {include: service_terms.balancing_price, text: They also weigh the length of the term.}
  asset_availability:
    text: Incremental injection and withdrawal rights are offered only as far as each year's assets allow.
  authorized_overrun:
    text: >-
      The authorized rate is due on whatever is injected or withdrawn on a day beyond the contract with the utility's
      authorization, which it may give or refuse as it sees fit.
  overrun:
    title: Storage overrun
    text: >-
      Unauthorized overrun occurs in any month when the customer holds more gas than its contracted space, lets its
      balance fall below zero, or injects or withdraws beyond its rights, unless the utility has authorized this or
      short-term storage or balancing service covers it.
  parkway_call:
    title: Direct purchase
    text: >-
      Unless the utility agrees otherwise, a direct purchase customer commits to a call on its gas at Parkway for a set
      number of days through the winter.
    sections:
      capacity: {include: south_terms.assignment}
