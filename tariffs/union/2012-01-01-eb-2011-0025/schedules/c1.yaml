code: C1
title: Cross franchise transportation
source: Order EB-2011-0382, Appendix B, Rate C1
part: transport
position: 50
zones: [south]
volume_unit: GJ
uses: [shipper_billing]
seasons:
  summer: [apr, may, jun, jul, aug, sep, oct]
  winter: [nov, dec, jan, feb, mar]
inputs:
  path:
    label: Path
    options:
      st_clair_dawn: Between St. Clair and Dawn
      ojibway_dawn: Between Ojibway and Dawn
      bluewater_dawn: Between Bluewater and Dawn
      parkway_kirkwall: Parkway to Kirkwall
      parkway_dawn: Parkway to Dawn
      kirkwall_dawn: Kirkwall to Dawn
      dawn_kirkwall: Dawn to Kirkwall
      dawn_parkway: Dawn to Parkway
      kirkwall_parkway: Kirkwall to Parkway
      dawn_vector: Dawn to Dawn-Vector
      dawn_tcpl: Dawn to Dawn-TCPL
  within_dawn_volume: {label: Gas carried interruptibly between two points within Dawn, unit: GJ, default: 0}
  short_term_volume: {label: Gas carried on interruptible or short-term firm service, unit: GJ, default: 0}
  short_term_price: {label: Agreed price of interruptible or short-term firm service, unit: $/GJ}
  short_term_demand: {label: Short-term firm contract demand, unit: GJ/day, default: 0}
  short_term_demand_price: {label: Agreed short-term firm demand charge, unit: $/GJ/month}
  short_term_overrun_volume: {label: Authorized overrun of short-term firm service, unit: GJ, default: 0}
  short_term_overrun_price: {label: Agreed price of short-term firm overrun, unit: $/GJ}
  spot_price: {label: Highest daily spot price for unauthorized overrun, unit: $/GJ}
quantities:
  fuel_in_kind:
    label: Fuel is supplied in kind
    # A bill with no firm gas needs no path.
    formula: shipper_fuel or (volume > 0 and path in ("dawn_vector", "dawn_tcpl"))
charges:
  demand:
    label: Firm demand charge
    unit: $/GJ/month
    line: demand
    per: contract_demand
    by: path
    rate:
      st_clair_dawn: 0.967
      ojibway_dawn: 0.967
      bluewater_dawn: =demand.st_clair_dawn
      parkway_kirkwall: 0.545
      parkway_dawn: 0.545
      kirkwall_dawn: 1.175
      dawn_kirkwall: =m12.demand.dawn_kirkwall
      dawn_parkway: =m12.demand.dawn_parkway
      kirkwall_parkway: =m12.demand.kirkwall_parkway
      dawn_vector: 0.042
      dawn_tcpl: 0.220
  fuel_rate:
    label: Fuel and commodity charge, utility's fuel
    unit: $/GJ
    line: fuel
    per: regular_volume
    when: not fuel_in_kind
    by: [path, season]
    rate:
      st_clair_dawn: {summer: 0.022, winter: 0.026}
      ojibway_dawn: {summer: 0.028, winter: 0.031}
      bluewater_dawn: =fuel_rate.st_clair_dawn
      parkway_kirkwall: =fuel_rate.parkway_dawn
      parkway_dawn: {summer: 0.021, winter: 0.019}
      kirkwall_dawn: {summer: 0.021, winter: 0.019}
      dawn_kirkwall: {summer: 0.030, winter: 0.066}
      dawn_parkway: {summer: 0.030, winter: 0.066}
      kirkwall_parkway: {summer: 0.021, winter: 0.031}
  fuel_ratio:
    label: Fuel ratio, shipper's fuel
    unit: '%'
    line: fuel
    per: regular_volume
    when: fuel_in_kind
    by: [path, season]
    rate:
      st_clair_dawn: {summer: unknown, winter: unknown}
      ojibway_dawn: {summer: unknown, winter: unknown}
      bluewater_dawn: =fuel_ratio.st_clair_dawn
      parkway_kirkwall: =fuel_ratio.parkway_dawn
      parkway_dawn: {summer: unknown, winter: unknown}
      kirkwall_dawn: {summer: unknown, winter: unknown}
      dawn_kirkwall: {summer: unknown, winter: unknown}
      dawn_parkway: {summer: unknown, winter: unknown}
      kirkwall_parkway: {summer: unknown, winter: unknown}
      dawn_vector: {summer: unknown}
      dawn_tcpl: {summer: unknown, winter: unknown}
  overrun_with_fuel:
    label: Authorized overrun, utility's fuel
    unit: $/GJ
    line: overrun
    per: overrun_volume
    when: not fuel_in_kind
    by: [path, season]
    rate:
      st_clair_dawn: {summer: 0.053, winter: 0.059}
      ojibway_dawn: {summer: 0.061, winter: 0.065}
      bluewater_dawn: =overrun_with_fuel.st_clair_dawn
      parkway_kirkwall: =overrun_with_fuel.parkway_dawn
      parkway_dawn: {summer: 0.048, winter: 0.084}
      kirkwall_dawn: {summer: 0.038, winter: 0.037}
      dawn_kirkwall: {summer: 0.095, winter: 0.131}
      dawn_parkway: {summer: 0.106, winter: 0.142}
      kirkwall_parkway: {summer: 0.032, winter: 0.043}
  overrun_fuel_ratio:
    label: Authorized overrun fuel ratio, shipper's fuel
    unit: '%'
    line: fuel
    per: overrun_volume
    when: fuel_in_kind
    by: [path, season]
    rate:
      st_clair_dawn, ojibway_dawn, bluewater_dawn: =fuel_ratio
      parkway_kirkwall: =overrun_fuel_ratio.parkway_dawn
      parkway_dawn: {summer: unknown, winter: unknown}
      kirkwall_dawn: {summer: unknown, winter: unknown}
      dawn_kirkwall: {summer: unknown, winter: unknown}
      dawn_parkway: {summer: unknown, winter: unknown}
      kirkwall_parkway: {summer: unknown, winter: unknown}
      dawn_vector: {summer: unknown}
      dawn_tcpl: =fuel_ratio
  overrun:
    label: Authorized overrun, shipper's fuel
    unit: $/GJ
    line: overrun
    per: overrun_volume
    when: fuel_in_kind
    by: path
    rate:
      st_clair_dawn, ojibway_dawn, bluewater_dawn: =demand * 12 / 365
      parkway_kirkwall, parkway_dawn: =demand * 12 / 365
      kirkwall_dawn, dawn_kirkwall, kirkwall_parkway: =demand * 12 / 365
      dawn_parkway:
        value: =demand * 12 / 365
        note: As in the summary of changes and Rate M12. The scanned rate schedule reads 0.077.
      dawn_vector:
        value: =demand * 12 / 365
        note: The rate schedule names no season. The summary of changes gives this rate for April to October only.
      dawn_tcpl: =demand * 12 / 365
  within_dawn_fuel:
    label: Fuel ratio for interruptible service within Dawn
    unit: '%'
    line: fuel
    per: within_dawn_volume
    by: season
    rate: {summer: unknown, winter: unknown}
    note: Between any two of Dawn (TCPL), Dawn (Facilities), Dawn (Tecumseh), Dawn (Vector) and Dawn (TSLE).
  short_term:
    label: Interruptible and short-term firm transportation
    rate: {max: 75.00}
    unit: $/GJ
    line: transportation
    per: short_term_volume
    negotiated: short_term_price
  short_term_firm_demand:
    label: Short-term firm demand charge
    rate: {max: 75.00}
    unit: $/GJ/month
    line: demand
    per: short_term_demand
    negotiated: short_term_demand_price
  short_term_overrun:
    label: Authorized overrun of short-term firm service
    unit: $/GJ
    line: overrun
    per: short_term_overrun_volume
    rate: {max: 75.00}
    negotiated: short_term_overrun_price
  unauthorized_overrun:
    label: Unauthorized overrun
    unit: $/GJ
    line: overrun
    per: unauthorized_overrun_volume
    price: spot_price * (1 + shipper_billing.spot_premium)
sections:
  applicability:
    number: A
    title: Applicability
    text: |
      For a shipper that contracts to hand gas to the utility at one of these points and take it back at one of them.

      | List | Points |
      |---|---|
      | 1 | Ojibway, St. Clair, Dawn, Parkway, Kirkwall, Bluewater |
      | 2 | WDA, NDA, SSMDA, SWDA, CDA, EDA |

      Dawn takes in Dawn (TCPL), Dawn (Facilities), Dawn (Tecumseh), Dawn (Vector) and Dawn (TSLE).
  services:
    number: B
    title: Services
    text: The utility carries gas on its pipelines between any two points in list 1.
  rates:
    number: C
    title: Rates
    sections:
      maximum_prices: {include: shipper_billing.maximum_prices_but_gas}
      transportation:
        title: Firm transportation
        text: Demand charges apply each month to the daily contract demand.
        charges: [demand]
      fuel:
        title: Fuel
        text: Between points within Dawn the utility offers no fuel, so the shipper supplies it.
        charges: [fuel_rate, fuel_ratio, within_dawn_fuel]
        columns: season
      short_term_service:
        title: Interruptible and short-term firm transportation
        text: A short term is one year or less.
        charges: [short_term, short_term_firm_demand, short_term_overrun]
      authorized_overrun:
        title: Authorized overrun
        text: >-
          Gas carried beyond the contract's parameters pays the overrun rates. Whether to authorize overrun is for the
          utility alone to decide. On short-term firm service the overrun rate is negotiated.
        charges: [overrun_with_fuel, overrun_fuel_ratio, overrun]
        columns: season
      unauthorized_overrun:
        title: Unauthorized overrun
        text: >-
          A day's use beyond {{ shipper_billing.overrun_threshold }} of the utility's contractual obligation pays a spot
          price plus {{ shipper_billing.spot_premium }}. The price is the highest daily one reported at Dawn, Parkway,
          Niagara, Iroquois or Chicago in the month of the overrun or the next.
  terms:
    number: D
    title: Terms of service
    text: Contracts in effect before October 1, 2010 follow {{ c1_a }}; those from that date follow {{ c1_a_2010 }}.
  nominations:
    number: E
    title: Nominations
    text: Contracts in effect before October 1, 2010 follow {{ c1_b }}; those from that date follow {{ c1_b_2010 }}.
  points:
    number: F
    title: Receipt and delivery points and pressures
    text: Contracts in effect from October 1, 2010 follow {{ c1_c_2010 }}.
