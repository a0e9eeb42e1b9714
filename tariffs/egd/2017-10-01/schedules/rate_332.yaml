code: "332"
title: Parkway to Albion King's North transportation service
source: Order EB-2017-0281, rate handbook, page 51
riders: [cap_and_trade]
inputs:
  contract_demand: {label: Maximum daily quantity}
  contract_energy: {label: "Maximum daily quantity, if contracted in energy", unit: GJ/day, default: 0}
  overrun_volume:
    label: Authorized overrun
    unit: m³
    default: =sum_days(max(0, daily_volume - contract_demand)) if given(daily_volume) and given(contract_demand) else 0
  overrun_energy: {label: "Authorized overrun, if contracted in energy", unit: GJ, default: 0}
limits:
  shipper: {is: true}
charges:
  demand_energy:
    label: Monthly contract demand charge, by energy
    rate: 1.2075
    unit: $/GJ/month
    line: demand
    per: contract_energy
  demand:
    label: Monthly contract demand charge, by volume
    rate: 45.5107
    unit: $/10³m³/month
    line: demand
    when: not given(contract_energy)
    per: contract_demand
  energy_overrun: {label: "Authorized overrun, by energy", rate: 0.0476, unit: $/GJ, line: overrun, per: overrun_energy}
  overrun: {label: "Authorized overrun, by volume", rate: 1.7940, unit: $/10³m³, line: overrun, per: overrun_volume}
  cap_and_trade_customer: {label: Cap-and-trade customer-related charge, rate: 0.0000, unit: ¢/m³, line: cap_and_trade}
  cap_and_trade_facility:
    label: Cap-and-trade facility-related charge
    formula: cap_and_trade.facility
    unit: ¢/m³
    line: cap_and_trade
figures:
  daily_energy: {label: "Daily demand charge, by energy", formula: demand_energy * 12 / 365, unit: $/GJ}
  daily_demand:
    label: Daily demand charge, by volume
    value: 1.4963  # as printed; the monthly charge gives 1.4962
    unit: $/10³m³
sections:
  applicability:
    title: Applicability
    text: >-
      For a customer with an agreement under the Rate 332 Tariff to move gas on the company's Albion Pipeline, which
      that tariff defines. Terms used here mean what they mean in the tariff.
  character:
    title: Character of service
    text: Service is firm, on the terms of the tariff and of this schedule.
  rates:
    title: Rates
    text: |
      The minimum monthly bill is the demand charge times the maximum daily quantity. By the day, that charge comes to
      {{ daily_energy }} or {{ daily_demand }}.

      If it has spare capacity, the company may, at its sole discretion, authorize gas above the maximum daily quantity,
      at the overrun charge.

      Customers also pay whatever results when the Board clears deferral and variance accounts for this rate.
    charges: rest
  terms:
    title: Terms and conditions of service
    text: |
      The tariff sets the terms of service; Parts I to IV of this handbook do not apply.

      The Board approved the tariff in order EB-2016-0028, and it is on the company's website.
