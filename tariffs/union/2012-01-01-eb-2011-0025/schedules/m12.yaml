code: M12
title: Transportation on the Dawn–Oakville system
source: Order EB-2011-0382, Appendix B, Rate M12
part: transport
position: 10
zones: [south]
volume_unit: GJ
uses: [shipper_billing, m12_c]
inputs:
  path:
    label: Path
    options:
      dawn_parkway: Dawn to Parkway
      dawn_kirkwall: Dawn to Kirkwall
      kirkwall_parkway: Kirkwall to Parkway
      parkway_dawn: Parkway to Kirkwall or Dawn
      kirkwall_dawn: Kirkwall to Dawn
  m12_x:
    label: M12-X service
    kind: flag
    default: =path == "kirkwall_dawn"
  to_lisgar: {label: Delivered at Lisgar or Parkway (Consumers), default: false}
  all_day: {label: Firm all day service (F24-T), default: false}
  limited_demand: {label: Limited firm or interruptible contract demand, unit: GJ/day, default: 0}
  limited_price: {label: Agreed limited firm or interruptible demand charge, unit: $/GJ/month}
  yard_volume: {label: Gas carried west within the Parkway yard, unit: GJ, default: 0}
  diverted_volume: {label: Gas due at Parkway (Consumers) or Lisgar but delivered to Parkway (TCPL), unit: GJ, default: 0}
  spot_price: {label: Highest daily spot price for unauthorized overrun, unit: $/GJ}
quantities:
  daily_obligation: {label: Daily contractual obligation, unit: GJ/day, formula: contract_demand + limited_demand}
  on_m12_x:
    label: Billed as M12-X
    formula: m12_x or path == "kirkwall_dawn"
  other_limited_demand:
    label: Limited firm or interruptible demand on a path that does not start at Dawn
    unit: GJ/day
    formula: limited_demand if limited_demand > 0 and path not in ("dawn_parkway", "dawn_kirkwall") else 0
limits:
  other_limited_demand: {max: 0}
figures:
  base_fuel: {label: Base fuel factor, value: 0.003280}
  dawn_summer_fuel: {label: Dawn summer fuel factor (DSF), value: 0.00000}
  dawn_winter_fuel: {label: Dawn winter fuel factor (DWF), value: 0.0020}
charges:
  demand:
    label: Firm demand charge
    unit: $/GJ/month
    line: demand
    per: contract_demand
    when: not on_m12_x
    by: path
    rate: {dawn_parkway: 2.323, dawn_kirkwall: 1.978, kirkwall_parkway: 0.345}
    note: No demand charge is set for Parkway to Dawn.
  m12_x_demand:
    label: M12-X firm demand charge, between Dawn, Kirkwall and Parkway
    rate: 2.868
    unit: $/GJ/month
    line: demand
    per: contract_demand
    when: on_m12_x
  all_day_demand:
    label: Firm all day (F24-T) demand charge
    rate: unknown
    unit: $/GJ/month
    line: demand
    per: contract_demand
    when: all_day and path != "kirkwall_dawn"
    note: Added to the demand charge for firm service to Kirkwall or Parkway, if the shipper contracts for all day service.
  limited_firm_demand:
    label: Limited firm or interruptible demand charge, Dawn to Parkway or Kirkwall
    rate: {max: 5.576}
    unit: $/GJ/month
    line: demand
    per: limited_demand
    negotiated: limited_price
  yard_fuel:
    label: Fuel ratio within the Parkway yard
    rate: unknown
    unit: '%'
    line: fuel
    per: yard_volume
    note: For gas moved west from Parkway (TCPL) to Parkway (Consumers) or Lisgar.
  overrun:
    label: Authorized overrun, shipper's fuel
    unit: $/GJ
    line: overrun
    per: overrun_volume
    when: shipper_fuel and not on_m12_x
    by: path
    rate:
      dawn_parkway, dawn_kirkwall, kirkwall_parkway: =demand * 12 / 365
      parkway_dawn: =overrun.dawn_parkway
  m12_x_overrun:
    label: M12-X authorized overrun, shipper's fuel
    formula: m12_x_demand * 12 / 365
    unit: $/GJ
    line: overrun
    per: overrun_volume
    when: shipper_fuel and on_m12_x
  diverted_fuel:
    label: Fuel ratio for Parkway (TCPL) overrun
    rate: unknown
    unit: '%'
    line: fuel
    per: diverted_volume
    note: >-
      For gas that the utility must deliver at Parkway (Consumers) or Lisgar but agrees to deliver, interruptibly, at
      Parkway (TCPL). It is on top of any rate or ratio for carrying that gas east.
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
      For a shipper that holds a transportation service contract with the utility.
  services:
    number: B
    title: Services
    text: The utility carries gas on its facilities between Dawn and Oakville.
  rates:
    number: C
    title: Rates
    sections:
      maximum_prices: {include: shipper_billing.maximum_prices}
      transportation:
        title: Transportation
        text: >-
          Demand charges apply each month to the daily contract demand. Fuel is paid for in money, or supplied in kind,
          at the monthly rates and ratios of {{ m12_c }}. For firm service and for limited firm or interruptible service,
          but not for M12-X, it is trued up for the year under {{ m12.commodity }}.
        charges: [demand, m12_x_demand, all_day_demand, limited_firm_demand, yard_fuel]
      authorized_overrun:
        include: shipper_billing.authorized_overrun
        text: >-
          With the utility's fuel, the rate is the overrun rate of {{ m12_c }}. With its own fuel, the shipper supplies
          the overrun ratio shown there and pays the charge below. When the yearly formulas are applied to overrun, its
          commodity revenue is taken to be the commodity charge of the service concerned.
        charges: [overrun, m12_x_overrun, diverted_fuel]
      unauthorized_overrun:
        title: Unauthorized overrun
        text: >-
          The authorized overrun rates cover a day's use up to {{ shipper_billing.overrun_threshold }} of the utility's
          contractual obligation. Use beyond that pays a spot price plus {{ shipper_billing.spot_premium }}. The price
          is the highest daily one reported at Dawn, Parkway, Niagara or Iroquois in the month of the overrun or the next.
      nomination_variances:
        title: Nomination variances
        text: >-
          Under a Limited Balancing Agreement, unauthorized parking or drafting that comes of a nomination variance
          pays the Balancing Fee in Article XXII of the TransCanada PipeLines transportation tariff.
  # The scan has "Q3" in the winter formulas. Only QT3 is defined, and the summer formulas use it.
  commodity:
    number: D
    title: Transportation commodity
    text: |
      A contract year's fuel is the sum of twelve monthly calculations, April to March: in kind, the yearly commodity
      required (YCR); in money, the yearly commodity revenue required (YCRR). Fuel charges are adjusted to that sum each
      May, for the year that ended on March 31, or more often if the utility so chooses. An adjustment is settled at
      Dawn, in either direction, within one billing cycle of its invoice.

      For each of the four months from June 1 to September 30:

      ```formula
      YCR = {{ base_fuel }} × (QT1 + QT3) + DSF × (QT1 + QT3) + FST
      ```

      For each of the eight months from October 1 to May 31:

      ```formula
      YCR = {{ base_fuel }} × (QT1 + QT3) + DWF × QT1 + FWT
      ```

      For every month:

      ```formula
      YCRR = YCR × R
      ```

      | Term | Meaning |
      |---|---|
      | DSF | Dawn summer fuel factor, {{ dawn_summer_fuel }} |
      | DWF | Dawn winter fuel factor, {{ dawn_winter_fuel }} |
      | QT1 | GJ carried east in the month that arrived at Dawn needing compression: at 4,850 kPa or more, but under 5,860 kPa |
      | QT3 | GJ carried west in the month from the Parkway (Oakville) delivery point |
      | FWT | The shipper's share, in GJ, of the month's fuel at the Lobo, Bright, Trafalgar and Parkway compressor stations for moving its QT1 east |
      | FST | The shipper's share, in GJ, of the month's fuel at those stations for moving its gas on the Trafalgar system |
      | R | The utility's weighted average cost of gas, in $/GJ |

      Each shipper's compressor fuel is worked out monthly. For FWT, Lobo and Bright fuel is shared by the quantity
      carried for each user, and Parkway and Trafalgar fuel by each user's quantity carried to Parkway (TCPL) against the
      total carried. The utility counts as a user.

      When gas flows east, TCPL's direct deliveries at Parkway, whether to the utility or to its shippers on its behalf,
      are assigned to the utility's markets along the system: Parkway first, then each lateral to the west until none is left.
  compressor_fuel:
    number: E
    title: Provision for compressor fuel
    text: |
      A shipper that chooses to supply its own fuel provides, each day, its share of compressor fuel and unaccounted for
      gas, at the contract's delivery point and pressure. That quantity is the gas carried times the fuel ratio, and it
      must be nominated on top of the usual nominations.

      If the fuel supplied differs from the YCR, the difference is adjusted in May for the year that ended on March 31.
  terms:
    number: F
    title: Terms of service
    text: Contracts in effect before October 1, 2010 follow {{ m12_a }}; those from that date follow {{ m12_a_2010 }}.
  nominations:
    number: G
    title: Nominations
    text: Contracts in effect before October 1, 2010 follow {{ m12_b }}; those from that date follow {{ m12_b_2010 }}.
  fuel:
    number: H
    title: Monthly fuel rates and ratios
    text: See {{ m12_c }}.
  points:
    number: I
    title: Receipt and delivery points and pressures
    text: Contracts in effect from October 1, 2010 follow {{ m12_d_2010 }}.
