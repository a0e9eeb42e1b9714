code: "135"
title: Seasonal firm service
source: Order EB-2017-0281, rate handbook, pages 26 to 27
services: [sales, western_t, ontario_t, dawn_t]
riders: [rider_a, rider_b, rider_c, rider_d, rider_e, rider_f, cap_and_trade]
uses: [part_3, large_volume]
seasons:
  winter: [dec, jan, feb, mar]
  summer: [apr, may, jun, jul, aug, sep, oct, nov]
inputs:
  contract_annual_volume: {label: Contracted annual volume, unit: m³, default: =annual_volume}
  modified_delivery: {label: "Delivers under option (b), over nine months", default: false}
  seasonal_overrun_volume:
    label: Seasonal overrun
    unit: m³
    default: >-
      =max(0, winter_volume - winter_share * contract_annual_volume)
      if given(contract_annual_volume) or given(annual_volume) else 0
quantities:
  winter_volume: {label: Gas taken in a winter month, unit: m³, formula: volume if season == "winter" else 0}
  regular_volume:
    label: Gas taken other than seasonal overrun
    unit: m³
    formula: max(0, volume - seasonal_overrun_volume) if season == "winter" else volume
  excess_volume:
    label: Gas taken above the authorized volume
    unit: m³
    formula: >-
      volume if modified_delivery and month in ("jan", "feb", "mar")
      else sum_days(max(0, daily_volume - authorized_volume)) if given(daily_volume) and given(contract_demand) else 0
  undelivered_volume:
    label: Gas not delivered on days when delivery is obligatory
    unit: m³
    formula: >-
      sum_days(delivery_shortfall)
      if given(daily_delivery) and (month == "dec" if modified_delivery else season == "winter") else 0
limits:
  annual_volume: {min: =part_3.least_annual_volume}
  winter_volume: {max: =winter_share * contract_annual_volume}
figures:
  winter_share: {label: Most of the annual volume that one winter month may take, value: 5, unit: "%"}
  shoulder_multiple: {label: "Seasonal overrun multiple, December and March", value: 2.0}
  peak_multiple: {label: "Seasonal overrun multiple, January and February", value: 5.0}
charges:
  monthly: {label: Monthly customer charge, rate: 115.08, unit: $/month, line: customer}
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    by: season
    blocks:
      - {first: 14000, rate: {winter: 7.0979, summer: 2.3979}}
      - {next: 28000, rate: {winter: 5.8979, summer: 1.6979}}
      - {over: 42000, rate: {winter: 5.4979, summer: 1.4979}}
  load_balancing:
    label: Gas supply load balancing charge
    rate: 0.0000
    unit: ¢/m³
    line: load_balancing
    per: regular_volume
  transportation:
    label: Transportation charge
    formula: rider_a.transportation
    unit: ¢/m³
    line: transportation
    only: {service: [sales, western_t]}
  dawn_transportation:
    label: Dawn transportation charge
    formula: rider_a.dawn_transportation
    unit: ¢/m³
    line: transportation
    only: {service: dawn_t}
  gas_supply:
    label: System sales gas supply charge
    rate: 9.8174
    unit: ¢/m³
    line: gas_supply
    per: supplied_volume
    only: {service: sales}
  cap_and_trade_customer:
    label: Cap-and-trade customer-related charge
    formula: cap_and_trade.customer
    unit: ¢/m³
    line: cap_and_trade
    when: not cap_and_trade_exempt
    note: Not billed to large final emitters, voluntary participants or other exempt volumes.
  cap_and_trade_facility:
    label: Cap-and-trade facility-related charge
    formula: cap_and_trade.facility
    unit: ¢/m³
    line: cap_and_trade
  seasonal_credit:
    label: Seasonal credit, on mean daily volume, December to March
    rate: 0.77
    unit: $/m³
    line: load_balancing
    credit: true
    only: {season: winter}
    when: not modified_delivery
    per: mean_daily_volume
  modified_credit:
    label: Seasonal credit, on modified mean daily volume, December
    formula: seasonal_credit
    unit: $/m³
    line: load_balancing
    credit: true
    only: {month: dec}
    when: modified_delivery
    per: mean_daily_volume
  shoulder_overrun:
    label: Seasonal overrun charge, December and March
    formula: shoulder_multiple * (load_balancing + transportation + delivery[1].winter)
    unit: ¢/m³
    line: overrun
    only: {month: [dec, mar]}
    per: seasonal_overrun_volume
  peak_overrun:
    label: Seasonal overrun charge, January and February
    formula: peak_multiple * (load_balancing + transportation + delivery[1].winter)
    unit: ¢/m³
    line: overrun
    only: {month: [jan, feb]}
    per: seasonal_overrun_volume
  deficiency:
    label: Minimum bill charge, on annual volume deficiency
    rate: 9.2775
    unit: ¢/m³
    line: other
    yearly: true
    when: given(contract_year_volume)
    per: deficiency_volume
sections:
  applicability:
    title: Applicability
    text: >-
      For at least {{ part_3.least_annual_volume }} a year carried under a service contract to one terminal location.
  character:
    include: bundled.firm
    text: >-
      In any one month from December to March, the customer may take at most {{ winter_share }} of its contracted annual
      volume.
  rates: {include: bundled.rates, charges: rest, columns: season}
  adjustments:
    include: bundled.adjustments
    sections:
      own_gas: {include: bundled.gas_supply}
  direct_purchase:
    include: bundled.direct_purchase
    text: >-
      The customer may deliver (a) a mean daily volume based on twelve months, or (b) a modified mean daily volume based
      on nine. Under option (b), the authorized volume is zero in January, February and March.
  overrun:
    include: bundled.supply_overrun
    text: >-
      The company may, at its sole discretion, refuse this rate for a later contract period to a customer that fails to
      deliver its mean daily volume from December to March under option (a), or its modified mean daily volume in
      December under option (b).
  credit:
    title: Seasonal credit
    charges: [seasonal_credit, modified_credit]
  seasonal_overrun:
    title: Seasonal overrun
    text: >-
      From December to March, gas above {{ winter_share }} of the annual contract volume in one month bears the seasonal
      overrun charge instead of the delivery and load balancing charges. The charge is a multiple of the load balancing,
      transportation and highest delivery charges together: {{ shoulder_multiple }} times in December and March, and
      {{ peak_multiple }} times in January and February.
    charges: [shoulder_overrun, peak_overrun]
  minimum_bill: {include: bundled.minimum_bill, charges: [deficiency]}
  terms: {include: bundled.terms}
  effective: {include: effective_date.consumed}
