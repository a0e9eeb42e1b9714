code: "330"
title: Transmission and compression and pool storage
source: Order EB-2023-0330, rate handbook, pages 48 to 49
riders: [rider_j]
inputs:
  cycle:
    label: Storage service
    options: {firm: "Full cycle, firm", interruptible: "Full cycle, interruptible", short: Short cycle}
    default: firm
  turnover_volume: {label: Annual turnover volume, unit: m³, default: 0}
  contract_demand: {label: Contracted daily withdrawal, default: 0}
  turnover_price: {label: Negotiated demand charge on turnover volume, unit: $/10³m³/month}
  withdrawal_price: {label: Negotiated demand charge on daily withdrawal, unit: $/10³m³/month}
  commodity_price: {label: Negotiated commodity charge, unit: $/10³m³}
  turnover_overrun_volume: {label: Authorized overrun of the turnover volume, unit: m³, default: 0}
  turnover_overrun_price: {label: Negotiated price of turnover overrun, unit: $/10³m³}
  overrun_volume: {label: Authorized overrun of daily injection or withdrawal, unit: m³, default: 0}
  overrun_price: {label: Negotiated price of daily overrun, unit: $/10³m³}
  excess_balance: {label: Unauthorized excess storage balance, unit: m³, default: 0}
  fuel_waived: {label: Fuel is waived for short cycle service, default: false}
limits:
  storage_customer: {is: true}
figures:
  heating_value: {label: Heating value for transactions in energy, value: 37.74, unit: MJ/m³}
# Full cycle minimums are the two Rate 325 services together, and maximums five times that, in both filed handbooks.
# Where rounding keeps a rule from giving the printed figure, the figure is typed.
charges:
  turnover:
    label: Monthly demand charge, on annual turnover volume
    unit: $/10³m³/month
    line: storage
    per: turnover_volume
    negotiated: turnover_price
    by: cycle
    rate:
      firm, interruptible:
        min: =rate_325.transmission_turnover + rate_325.pool_turnover
        max: =5 * (rate_325.transmission_turnover + rate_325.pool_turnover)
      short: nil
  withdrawal:
    label: Monthly demand charge, on contracted daily withdrawal
    unit: $/10³m³/month
    line: storage
    per: contract_demand
    negotiated: withdrawal_price
    by: cycle
    rate:
      firm: {min: =rate_325.transmission_withdrawal + rate_325.pool_withdrawal, max: 243.5511}
      interruptible: {min: 38.9682, max: 194.8409}
      short: nil
  commodity:
    label: Commodity charge, on gas into or out of storage
    unit: $/10³m³
    line: storage
    negotiated: commodity_price
    by: cycle
    rate:
      firm, interruptible:
        min: =rate_325.transmission_commodity + rate_325.pool_commodity
        max: =5 * (rate_325.transmission_commodity + rate_325.pool_commodity)
      short: {min: 0.4099, max: 42.0329}
  fuel:
    label: Storage fuel
    formula: storage.fuel_ratio
    unit: "%"
    line: storage
    per: volume
    when: not (fuel_waived and cycle == "short")
    show: false
  turnover_overrun:
    label: Authorized overrun of annual turnover volume
    rate: {max: =commodity.short.max}
    negotiated: turnover_overrun_price
    unit: $/10³m³
    line: overrun
    per: turnover_overrun_volume
  daily_overrun:
    label: Authorized overrun of daily injection or withdrawal
    rate: {max: =commodity.short.max}
    negotiated: overrun_price
    unit: $/10³m³
    line: overrun
    per: overrun_volume
  peak_excess:
    label: Unauthorized excess storage balance, at other times
    formula: 10 * commodity.short.max
    unit: $/10³m³
    line: overrun
    when: month == "nov"
    per: excess_balance
    note: The filing gives no dates for this rate. It is read as covering the days that the other rate leaves out.
  excess:
    label: Unauthorized excess storage balance, December 1 to October 31
    formula: commodity.short.max
    unit: $/10³m³
    line: overrun
    when: month != "nov"
    per: excess_balance
sections:
  applicability:
    title: Applicability
    text: For a customer with a storage contract to hand its own gas to the company and have it delivered back.
  character:
    title: Character of service
    text: >-
      Full cycle or short cycle storage, with firm or interruptible injection and withdrawal, as available at the time.
  rates:
    title: Rates
    text: >-
      These apply to all gas that the company receives from the customer and delivers back. The demand charges make up
      the minimum monthly bill.
    charges: rest
    columns: cycle
  carbon: {include: bundled.carbon}
  fuel_terms: {include: storage.fuel}
  energy:
    title: Transacting in energy
    text: >-
      Volumes convert at {{ heating_value }}, the average heating value across the Union Gas system under the Board's
      decision in RP-1999-0017.
  overrun:
    title: Overrun
    text: >-
      The company alone decides whether to authorize overrun, and its price is negotiable up to the maximum. The rates
      are the same for all three services. The filing also lists a negative storage balance as unauthorized overrun, but
      shows no rate for it.
    charges: [turnover_overrun, daily_overrun, excess, peak_excess]
  terms:
    title: Terms and conditions of service
    text: |
      1. The company alone decides whether to offer any of these services.
      2. Gas is received and returned at the facilities of Union Gas Limited or TransCanada PipeLines Limited in Dawn
         Township, or of Niagara Gas Transmission Limited in Moore Township.
      3. Daily injections and withdrawals are adjusted for fuel. The fuel charge may be waived for a short cycle service
         that needs none to inject or withdraw.
  effective: {include: effective_date.delivered}
