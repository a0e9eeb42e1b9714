code: M17
title: Transportation for distributors east of Dawn
source: Order EB-2023-0330, Appendix B, Rate M17
part: transport
position: 40
zones: [south]
volume_unit: GJ
uses: [shipper_billing]
seasons:
  summer: [apr, may, jun, jul, aug, sep, oct]
  winter: [nov, dec, jan, feb, mar]
inputs:
  distributor: {label: Distributes gas to its own customers, default: false}
  path:
    label: Path
    options:
      dawn: Dawn to delivery area
      kirkwall: Kirkwall to delivery area or Dawn
      parkway: Parkway (TCPL) to delivery area or Dawn
quantities:
  # This schedule sets no price for unauthorized overrun, so all gas above contract demand pays the authorized rate.
  unauthorized_overrun_volume: {label: Unauthorized overrun, unit: GJ, formula: "0"}
limits:
  distributor: {is: true}
charges:
  monthly: {label: "Monthly charge, South Bruce", rate: 2135.35, unit: $/month, line: customer}
  demand:
    label: Firm demand charge
    unit: $/GJ/month
    line: demand
    per: contract_demand
    by: path
    rate: {dawn: 4.734, kirkwall: 2.904, parkway: 2.904}
  facility_carbon:
    label: Facility carbon charge
    formula: m12.facility_carbon
    unit: $/GJ
    line: delivery
  fuel_rate:
    label: Fuel and commodity charge, utility's fuel
    unit: $/GJ
    line: fuel
    per: regular_volume
    when: not shipper_fuel
    by: [path, season]
    formula: fuel_ratio * gas_supply_south.dawn_price
  fuel_ratio:
    label: Fuel ratio, shipper's fuel
    unit: '%'
    line: fuel
    per: regular_volume
    when: shipper_fuel
    by: [path, season]
    rate:
      dawn: {summer: 0.349, winter: 0.835}
      kirkwall: {summer: 0.173, winter: 0.173}
      parkway: {summer: 0.327, winter: 0.173}
  overrun_with_fuel:
    label: Authorized overrun, utility's fuel
    unit: $/GJ
    line: overrun
    per: overrun_volume
    when: not shipper_fuel
    by: [path, season]
    formula: demand * 12 / 365 + overrun_fuel_ratio * gas_supply_south.dawn_price
  overrun_fuel_ratio:
    label: Authorized overrun fuel ratio, shipper's fuel
    unit: '%'
    line: fuel
    per: overrun_volume
    when: shipper_fuel
    by: [path, season]
    rate:
      dawn: {summer: 1.028, winter: 1.513}
      kirkwall: {summer: 0.851, winter: 0.851}
      parkway: {summer: 1.005, winter: 0.851}
  overrun:
    label: Authorized overrun, shipper's fuel
    unit: $/GJ
    line: overrun
    per: overrun_volume
    when: shipper_fuel
    by: path
    formula: demand * 12 / 365
sections:
  applicability:
    number: A
    title: Applicability
    text: |
      For a distributor east of Dawn in Union South that contracts with the utility to carry gas for its own customers.
      The gas moves on the utility's pipelines from a receipt point to the distributor's delivery area.

      The receipt points are Dawn (TCPL), Dawn (Facilities), Dawn (Vector), Kirkwall and Parkway (TCPL).
  rates:
    number: B
    title: Rates
    sections:
      maximum_prices: {include: shipper_billing.maximum_prices}
      monthly_charge:
        number: "1"
        title: Monthly charge
        text: Each distributor pays a charge for its delivery area. A new area would be given a charge of its own.
        charges: [monthly]
      transportation:
        number: "2"
        title: Firm transportation
        text: Demand charges apply each month to the daily contract demand.
        charges: [demand, facility_carbon]
        sections:
          carbon: {include: shipper_billing.carbon}
          fuel: {title: Fuel, charges: [fuel_rate, fuel_ratio], columns: season}
      authorized_overrun:
        number: "3"
        include: shipper_billing.authorized_overrun
        charges: [overrun_with_fuel, overrun_fuel_ratio, overrun]
        columns: season
      nomination_variances:
        number: "4"
        title: Nomination variances
        text: The Limited Balancing Agreement governs nomination variances.
  terms: {number: C, title: Terms of service, text: "Contracts follow {{ m17_a }}."}
  nominations: {number: D, title: Nominations, text: "Contracts follow {{ m17_b }}."}
  points: {number: E, title: Receipt and delivery points and pressures, text: "Contracts follow {{ m17_c }}."}
