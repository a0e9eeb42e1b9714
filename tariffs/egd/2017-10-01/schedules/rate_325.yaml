code: "325"
title: Transmission, compression and pool storage service  # both scans have lost the title; this one describes the service
source: Order EB-2017-0281, rate handbook, pages 46 to 47
riders: [cap_and_trade]
inputs:
  union_agreement: {label: Served under the Union Gas or Centra Gas agreement, default: false}
  turnover_volume: {label: Annual turnover volume, unit: m³, default: 0}
  contract_demand: {label: Maximum daily withdrawal volume, default: 0}
  pool_storage: {label: Also takes pool storage, default: false}
  excess_volume: {label: Authorized excess volume for the year, unit: m³, default: 0}
  overrun_volume: {label: Authorized overrun, unit: m³, default: 0}
  unauthorized_overrun_volume:
    label: Unauthorized overrun
    unit: m³
    default: >-
      =max(0, sum_days(daily_volume - contract_demand if daily_volume > (1 + tolerance) * contract_demand else 0)
      - overrun_volume) if given(daily_volume) and given(contract_demand) else 0
limits:
  union_agreement: {is: true}
figures:
  tolerance: {label: Daily overrun tolerance, value: 2.0, unit: "%"}
# The excess and overrun rates follow from the demand charges in both filed handbooks, which do not state the rule.
charges:
  transmission_turnover:
    label: Transmission and compression demand charge, on annual turnover volume
    rate: 0.2002
    unit: $/10³m³/month
    line: transportation
    per: turnover_volume
  transmission_withdrawal:
    label: Transmission and compression demand charge, on maximum daily withdrawal
    rate: 22.0216
    unit: $/10³m³/month
    line: transportation
    per: contract_demand
  transmission_commodity:
    label: Transmission and compression commodity charge
    rate: 0.8433
    unit: $/10³m³
    line: transportation
  pool_turnover:
    label: Pool storage demand charge, on annual turnover volume
    rate: 0.1873
    unit: $/10³m³/month
    line: storage
    when: pool_storage
    per: turnover_volume
  pool_withdrawal:
    label: Pool storage demand charge, on maximum daily withdrawal
    rate: 20.8192
    unit: $/10³m³/month
    line: storage
    when: pool_storage
    per: contract_demand
  pool_commodity:
    label: Pool storage commodity charge
    rate: 0.1386
    unit: $/10³m³
    line: storage
    when: pool_storage
  transmission_excess:
    label: Transmission and compression excess volume, authorized
    formula: transmission_turnover * 12 * 1.1
    unit: $/10³m³
    line: overrun
    per: excess_volume
    yearly: true
  transmission_overrun:
    label: Transmission and compression overrun, authorized
    formula: transmission_withdrawal * 12 / 365
    unit: $/10³m³
    line: overrun
    per: overrun_volume
  transmission_unauthorized:
    label: Transmission and compression overrun, unauthorized
    formula: transmission_withdrawal * 12 * 1.1
    unit: $/10³m³
    line: overrun
    per: unauthorized_overrun_volume
  pool_excess:
    label: Pool storage excess volume, authorized
    formula: pool_turnover * 12 * 1.1
    unit: $/10³m³
    line: overrun
    when: pool_storage
    per: excess_volume
    yearly: true
  pool_overrun:
    label: Pool storage overrun, authorized
    formula: pool_withdrawal * 12 / 365
    unit: $/10³m³
    line: overrun
    when: pool_storage
    per: overrun_volume
  pool_unauthorized:
    label: Pool storage overrun, unauthorized
    formula: pool_withdrawal * 12 * 1.1
    unit: $/10³m³
    line: overrun
    when: pool_storage
    per: unauthorized_overrun_volume
  fuel: {label: Storage fuel, formula: storage.fuel_ratio, unit: "%", line: storage, per: volume, show: false}
  cap_and_trade_customer: {label: Cap-and-trade customer-related charge, rate: 0.0000, unit: ¢/m³, line: cap_and_trade}
  cap_and_trade_facility:
    label: Cap-and-trade facility-related charge
    formula: cap_and_trade.facility
    unit: ¢/m³
    line: cap_and_trade
sections:
  applicability:
    title: Applicability and character of service
    text: >-
      For service under two agreements, and on their terms: the transmission and compression agreement of April 1, 1989
      with Union Gas Limited, and the transmission, compression and pool storage agreement of May 30, 1994 with Centra
      Gas Ontario Inc.
  rates:
    title: Rates
    text: Each month the customer pays all of these that apply. The demand charges make up the minimum monthly bill.
    charges: rest
  fuel_terms: {include: storage.fuel}
  overrun:
    title: Excess volume and overrun
    text: |
      These charges are extra, and are paid as they arise. The excess volume rates are for a year, and the overrun rates
      for a day. There is no rate for unauthorized excess volume.

      1. Excess volumes bear the total of the excess volume charges.
      2. At each month's end the company compares, day by day and leaving out fuel, the gas delivered into its system
         for the customer at the point of delivery with the maximum daily injection volume, and the gas delivered out
         with the maximum daily withdrawal volume. Where a difference is more than {{ tolerance }} of that maximum, the
         customer pays the overrun rate on the difference.
    charges:
      [transmission_excess, transmission_overrun, transmission_unauthorized, pool_excess, pool_overrun, pool_unauthorized]
  adjustments:
    title: Billing adjustments
    sections:
      injection_deficiency:
        number: "1"
        title: Injection deficiency
        text: >-
          A withdrawal period may open with less in storage than the annual turnover volume, solely because the company
          could not inject and through no fault of the customer. The turnover demand charge for the contract year that
          began the previous April 1 is then multiplied by the opening balance and divided by that year's annual
          turnover volume.
      withdrawal_deficiency:
        number: "2"
        title: Withdrawal deficiency
        text: |
          If, through no fault of the customer, the company does not deliver what was nominated within the agreement's
          maximums, the month's demand charge on the maximum daily withdrawal volume falls for each such day by:

          ```formula
          (month's demand charge / 30.4) × (nominated volume − delivered volume) / maximum daily withdrawal volume
          ```
  expressions:
    title: Terms and expressions
    text: When this schedule is applied to an agreement, its words mean what they mean in that agreement.
  effective: {include: effective_date.delivered}
