format: 1
title: Rate Handbook, EGD Rate Zone
issuer: Enbridge Gas
regulator: Ontario Energy Board
disclaimer: >-
  Unofficial sample. The figures come from public Ontario Energy Board filings and the wording is restated.
  This is not the utility's tariff.
currency: CAD
volume_unit: m³
rate_change: end_month  # Part III, section D
tax: {label: HST, percent: 13}
lines:
  customer:
    label: Customer charge
    about: A set amount for your meter, billing and emergency service. It does not depend on how much gas you use.
  demand:
    label: Demand charge
    about: This keeps room in our pipes for the most gas that you may take in a day.
  delivery:
    label: Delivery
    about: This pays to bring gas to you through our local pipes, and to keep them safe.
  load_balancing:
    label: Load balancing
    shown_as: Delivery
    about: It also pays to match the supply of gas to your use through the year.
  transportation:
    label: Transportation
    about: This pays to move gas to our area on long pipelines.
  storage:
    label: Storage
    about: This pays to store gas until it is needed, mostly in winter.
  gas_supply:
    label: Gas supply
    role: supply
    about: This is the price of the gas that you use.
  supply_adjustment:
    label: Gas supply cost adjustment
    role: supply_adjustment
    shown_as: Gas cost adjustment
    about: Rates are set from a forecast. This refunds or collects the gap between that forecast and the real cost.
  transportation_adjustment:
    label: Transportation cost adjustment
    shown_as: Gas cost adjustment
    about: Rates are set from a forecast. This refunds or collects the gap between that forecast and the real cost.
  delivery_adjustment:
    label: Delivery cost adjustment
    shown_as: Gas cost adjustment
    about: Rates are set from a forecast. This refunds or collects the gap between that forecast and the real cost.
  federal_carbon:
    label: Federal carbon charge
    about: This is a charge on the carbon in the gas that you burn. We collect it for the federal government.
  cap_and_trade:
    label: Cap-and-trade charges
    about: This pays for permits to emit greenhouse gases under the province's program.
  overrun:
    label: Overrun and imbalance
    about: This applies when you take or deliver more or less gas than your contract allows.
  other:
    label: Other charges and credits
    about: These are for extra services and programs that apply to you.
services:
  sales: Sales service
  western_t: Western transportation service
  ontario_t: Ontario transportation service
  dawn_t: Dawn transportation service
parts:
  terms: Terms and conditions
  schedules: Rate schedules
  appendices: Appendix
  riders: Riders
inputs:
  contract_demand: {label: Contract demand, unit: m³/day}
  federal_carbon: {label: Pays the federal carbon charge, default: true}
  cap_and_trade_exempt: {label: Exempt from the customer-related cap-and-trade charge, default: false}
  mean_daily_volume: {label: Mean daily volume, unit: m³/day}
  daily_delivery: {label: Gas delivered to the company, kind: daily, unit: m³}
  index_price: {label: Highest Gas Daily price on the days of overrun, unit: ¢/m³}
  pays_administration: {label: Pays the direct purchase administration charge, default: false}
  residential: {label: Residential building of up to six dwellings, default: false}
  interruptible: {label: Can do without gas when ordered to, default: false}
  unbundled_service: {label: "Balances its own supply, with automatic meter reading", default: false}
  storage_customer: {label: Has a storage contract, default: false}
  shipper: {label: Has a pipeline transportation agreement, default: false}
shapes:
  # The Ontario Energy Board's bill-calculator data, under the Open Government Licence – Ontario.
  residential: [419, 404, 354, 252, 158, 69, 51, 54, 58, 91, 174, 316]
  # The filing prints no monthly volumes. These four are assumptions.
  business: [15, 14, 12, 9, 6, 4, 3, 3, 4, 7, 10, 13]
  steady: [11, 10, 10, 8, 7, 7, 6, 6, 7, 8, 9, 11]
  level: [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
  summer: [1, 1, 1, 6, 11, 13, 14, 14, 14, 13, 10, 2]
customers:
  home:
    label: Typical home
    schedule: rate_1
    service: sales
    shape: residential
    note: The monthly volumes are from the Ontario Energy Board's bill-calculator data.
  home_direct:
    label: Typical home, direct purchase
    schedule: rate_1
    service: western_t
    shape: residential
    note: The monthly volumes are from the Ontario Energy Board's bill-calculator data.
  home_exempt:
    label: Typical home, no federal carbon charge
    schedule: rate_1
    service: sales
    shape: residential
    set: {federal_carbon: false}
    note: The monthly volumes are from the Ontario Energy Board's bill-calculator data.
  home_direct_exempt:
    label: Typical home, direct purchase, no federal carbon charge
    schedule: rate_1
    service: western_t
    shape: residential
    set: {federal_carbon: false}
    note: The monthly volumes are from the Ontario Energy Board's bill-calculator data.
  home_1081:
    label: Home with water heating and general use
    schedule: rate_1
    service: sales
    annual: 1081
    shape: steady
    note: The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
  home_1955:
    label: Home with heating only
    schedule: rate_1
    service: sales
    annual: 1955
    shape: residential
    note: The annual volume is the filing's. The months follow the Ontario Energy Board's residential pattern.
  home_2005:
    label: Small home with heating and water heating
    schedule: rate_1
    service: sales
    annual: 2005
    shape: residential
    note: The annual volume is the filing's. The months follow the Ontario Energy Board's residential pattern.
  home_2480:
    label: Mid-sized home with heating and water heating
    schedule: rate_1
    service: sales
    annual: 2480
    shape: residential
    note: The annual volume is the filing's. The months follow the Ontario Energy Board's residential pattern.
  home_3064:
    label: Large home with heating and water heating
    schedule: rate_1
    service: sales
    annual: 3064
    shape: residential
    note: The annual volume is the filing's. The months follow the Ontario Energy Board's residential pattern.
  home_4691:
    label: Home with heating, water heating and other uses
    schedule: rate_1
    service: sales
    annual: 4691
    shape: residential
    note: The annual volume is the filing's. The months follow the Ontario Energy Board's residential pattern.
  home_5048:
    label: Home with heating, pool heating and other uses
    schedule: rate_1
    service: sales
    annual: 5048
    shape: residential
    note: The annual volume is the filing's. The months follow the Ontario Energy Board's residential pattern.
  commercial:
    label: Business with heating and other uses
    schedule: rate_6
    service: sales
    annual: 22606
    shape: residential
    note: The annual volume is the filing's. The months follow the Ontario Energy Board's residential pattern.
  commercial_direct:
    label: Business with heating and other uses, direct purchase
    schedule: rate_6
    service: western_t
    annual: 22606
    shape: residential
    note: The annual volume is the filing's. The months follow the Ontario Energy Board's residential pattern.
  commercial_exempt:
    label: Business with heating and other uses, no federal carbon charge
    schedule: rate_6
    service: sales
    annual: 22606
    shape: residential
    set: {federal_carbon: false}
    note: The annual volume is the filing's. The months follow the Ontario Energy Board's residential pattern.
  commercial_direct_exempt:
    label: Business with heating and other uses, direct purchase, no federal carbon charge
    schedule: rate_6
    service: western_t
    annual: 22606
    shape: residential
    set: {federal_carbon: false}
    note: The annual volume is the filing's. The months follow the Ontario Energy Board's residential pattern.
  commercial_cooling:
    label: Business with heating, air conditioning and other uses
    schedule: rate_6
    service: sales
    annual: 29278
    shape: business
    note: The annual volume is the filing's. The months follow an assumed heating pattern with a base load.
  commercial_medium:
    label: Medium commercial customer
    schedule: rate_6
    service: sales
    annual: 169563
    shape: business
    note: The annual volume is the filing's. The months follow an assumed heating pattern with a base load.
  commercial_large:
    label: Large commercial customer
    schedule: rate_6
    service: sales
    annual: 339125
    shape: business
    note: The annual volume is the filing's. The months follow an assumed heating pattern with a base load.
  industrial_general:
    label: Industrial customer with general use
    schedule: rate_6
    service: sales
    annual: 43285
    shape: business
    note: The annual volume is the filing's. The months follow an assumed heating pattern with a base load.
  industrial_heating:
    label: Industrial customer with heating and other uses
    schedule: rate_6
    service: sales
    annual: 63903
    shape: business
    note: The annual volume is the filing's. The months follow an assumed heating pattern with a base load.
  industrial_medium:
    label: Medium industrial customer
    schedule: rate_6
    service: sales
    annual: 169563
    shape: steady
    note: The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
  industrial_large:
    label: Large industrial customer
    schedule: rate_6
    service: sales
    annual: 339124
    shape: steady
    note: The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
  firm:
    label: Average commercial firm contract
    schedule: rate_100
    service: sales
    annual: 598567
    shape: business
    set: {contract_demand: 15000}
    note: >-
      The annual volume is the filing's. The months follow an assumed heating pattern with a base load. Contract demand
      is inferred from the filed distribution charge.
  firm_direct:
    label: Average commercial firm contract, direct purchase
    schedule: rate_100
    service: western_t
    annual: 598567
    shape: business
    set: {contract_demand: 15000}
    note: >-
      The annual volume is the filing's. The months follow an assumed heating pattern with a base load. Contract demand
      is inferred from the filed distribution charge.
  firm_exempt:
    label: Average commercial firm contract, no federal carbon charge
    schedule: rate_100
    service: sales
    annual: 598567
    shape: business
    set: {contract_demand: 15000, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed heating pattern with a base load. Contract demand
      is inferred from the filed distribution charge.
  firm_direct_exempt:
    label: Average commercial firm contract, direct purchase, no federal carbon charge
    schedule: rate_100
    service: western_t
    annual: 598567
    shape: business
    set: {contract_demand: 15000, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed heating pattern with a base load. Contract demand
      is inferred from the filed distribution charge.
  firm_small:
    label: Small commercial firm contract
    schedule: rate_100
    service: sales
    annual: 339188
    shape: business
    set: {contract_demand: 2993}
    note: >-
      The annual volume is the filing's. The months follow an assumed heating pattern with a base load. Contract demand
      is inferred from the filed distribution charge.
  firm_large:
    label: Large industrial firm contract
    schedule: rate_100
    service: sales
    annual: 1500000
    shape: steady
    set: {contract_demand: 30000}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand is inferred from the filed distribution charge.
  load_factor:
    label: Average industrial firm contract at 50% load factor
    schedule: rate_110
    service: sales
    annual: 9976121
    shape: steady
    set: {contract_demand: 54663}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand follows from the load factor.
  load_factor_direct:
    label: Average industrial firm contract at 50% load factor, direct purchase
    schedule: rate_110
    service: western_t
    annual: 9976121
    shape: steady
    set: {contract_demand: 54663}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand follows from the load factor.
  load_factor_exempt:
    label: Average industrial firm contract at 50% load factor, no federal carbon charge
    schedule: rate_110
    service: sales
    annual: 9976121
    shape: steady
    set: {contract_demand: 54663, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand follows from the load factor.
  load_factor_direct_exempt:
    label: Average industrial firm contract at 50% load factor, direct purchase, no federal carbon charge
    schedule: rate_110
    service: western_t
    annual: 9976121
    shape: steady
    set: {contract_demand: 54663, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand follows from the load factor.
  load_factor_small:
    label: Small industrial firm contract at 50% load factor
    schedule: rate_110
    service: sales
    annual: 598568
    shape: steady
    set: {contract_demand: 3279}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand follows from the load factor.
  load_factor_high:
    label: Average industrial firm contract at 75% load factor
    schedule: rate_110
    service: sales
    annual: 9976120
    shape: level
    set: {contract_demand: 36442}
    note: >-
      The annual volume is the filing's. The months follow an assumed even pattern. Contract demand follows from the
      load factor.
  large_firm:
    label: Large industrial firm contract at 80% load factor
    schedule: rate_115
    service: sales
    annual: 69832850
    shape: level
    set: {contract_demand: 239153}
    note: >-
      The annual volume is the filing's. The months follow an assumed even pattern. Contract demand follows from the
      load factor.
  large_firm_direct:
    label: Large industrial firm contract at 80% load factor, direct purchase
    schedule: rate_115
    service: western_t
    annual: 69832850
    shape: level
    set: {contract_demand: 239153}
    note: >-
      The annual volume is the filing's. The months follow an assumed even pattern. Contract demand follows from the
      load factor.
  large_firm_exempt:
    label: Large industrial firm contract at 80% load factor, no federal carbon charge
    schedule: rate_115
    service: sales
    annual: 69832850
    shape: level
    set: {contract_demand: 239153, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed even pattern. Contract demand follows from the
      load factor.
  large_firm_direct_exempt:
    label: Large industrial firm contract at 80% load factor, direct purchase, no federal carbon charge
    schedule: rate_115
    service: western_t
    annual: 69832850
    shape: level
    set: {contract_demand: 239153, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed even pattern. Contract demand follows from the
      load factor.
  seasonal:
    label: Seasonal firm contract
    schedule: rate_135
    service: sales
    annual: 598567
    shape: summer
    set: {mean_daily_volume: 1640}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern of mostly summer use. The mean daily
      volume is the year's daily average.
  seasonal_direct:
    label: Seasonal firm contract, direct purchase
    schedule: rate_135
    service: western_t
    annual: 598567
    shape: summer
    set: {mean_daily_volume: 1640}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern of mostly summer use. The mean daily
      volume is the year's daily average.
  seasonal_exempt:
    label: Seasonal firm contract, no federal carbon charge
    schedule: rate_135
    service: sales
    annual: 598567
    shape: summer
    set: {mean_daily_volume: 1640, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern of mostly summer use. The mean daily
      volume is the year's daily average.
  seasonal_direct_exempt:
    label: Seasonal firm contract, direct purchase, no federal carbon charge
    schedule: rate_135
    service: western_t
    annual: 598567
    shape: summer
    set: {mean_daily_volume: 1640, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern of mostly summer use. The mean daily
      volume is the year's daily average.
  interruptible:
    label: Average commercial interruptible contract
    schedule: rate_145
    service: sales
    annual: 598568
    shape: business
    set: {contract_demand: 4099, mean_daily_volume: 1640}
    note: >-
      The annual volume is the filing's. The months follow an assumed heating pattern with a base load. Contract demand
      follows from an assumed load factor of 40%. The mean daily volume is the year's daily average.
  interruptible_direct:
    label: Average commercial interruptible contract, direct purchase
    schedule: rate_145
    service: western_t
    annual: 598568
    shape: business
    set: {contract_demand: 4099, mean_daily_volume: 1640}
    note: >-
      The annual volume is the filing's. The months follow an assumed heating pattern with a base load. Contract demand
      follows from an assumed load factor of 40%. The mean daily volume is the year's daily average.
  interruptible_exempt:
    label: Average commercial interruptible contract, no federal carbon charge
    schedule: rate_145
    service: sales
    annual: 598568
    shape: business
    set: {contract_demand: 4099, mean_daily_volume: 1640, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed heating pattern with a base load. Contract demand
      follows from an assumed load factor of 40%. The mean daily volume is the year's daily average.
  interruptible_direct_exempt:
    label: Average commercial interruptible contract, direct purchase, no federal carbon charge
    schedule: rate_145
    service: western_t
    annual: 598568
    shape: business
    set: {contract_demand: 4099, mean_daily_volume: 1640, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed heating pattern with a base load. Contract demand
      follows from an assumed load factor of 40%. The mean daily volume is the year's daily average.
  interruptible_small:
    label: Small commercial interruptible contract
    schedule: rate_145
    service: sales
    annual: 339188
    shape: business
    set: {contract_demand: 2323, mean_daily_volume: 929}
    note: >-
      The annual volume is the filing's. The months follow an assumed heating pattern with a base load. Contract demand
      follows from an assumed load factor of 40%. The mean daily volume is the year's daily average.
  interruptible_industrial:
    label: Average industrial interruptible contract
    schedule: rate_145
    service: sales
    annual: 598567
    shape: steady
    set: {contract_demand: 4099, mean_daily_volume: 1640}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand follows from an assumed load factor of 40%. The mean daily volume is the year's daily average.
  interruptible_industrial_small:
    label: Small industrial interruptible contract
    schedule: rate_145
    service: sales
    annual: 339188
    shape: steady
    set: {contract_demand: 2323, mean_daily_volume: 929}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand follows from an assumed load factor of 40%. The mean daily volume is the year's daily average.
  large_interruptible:
    label: Industrial interruptible contract at 50% load factor
    schedule: rate_170
    service: sales
    annual: 9976121
    shape: steady
    set: {contract_demand: 54663, mean_daily_volume: 27332}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand follows from the load factor. The mean daily volume is the year's daily average.
  large_interruptible_direct:
    label: Industrial interruptible contract at 50% load factor, direct purchase
    schedule: rate_170
    service: western_t
    annual: 9976121
    shape: steady
    set: {contract_demand: 54663, mean_daily_volume: 27332}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand follows from the load factor. The mean daily volume is the year's daily average.
  large_interruptible_exempt:
    label: Industrial interruptible contract at 50% load factor, no federal carbon charge
    schedule: rate_170
    service: sales
    annual: 9976121
    shape: steady
    set: {contract_demand: 54663, mean_daily_volume: 27332, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand follows from the load factor. The mean daily volume is the year's daily average.
  large_interruptible_direct_exempt:
    label: Industrial interruptible contract at 50% load factor, direct purchase, no federal carbon charge
    schedule: rate_170
    service: western_t
    annual: 9976121
    shape: steady
    set: {contract_demand: 54663, mean_daily_volume: 27332, federal_carbon: false}
    note: >-
      The annual volume is the filing's. The months follow an assumed pattern that is somewhat higher in winter.
      Contract demand follows from the load factor. The mean daily volume is the year's daily average.
  large_interruptible_high:
    label: Industrial interruptible contract at 75% load factor
    schedule: rate_170
    service: sales
    annual: 9976120
    shape: level
    set: {contract_demand: 36442, mean_daily_volume: 27332}
    note: >-
      The annual volume is the filing's. The months follow an assumed even pattern. Contract demand follows from the
      load factor. The mean daily volume is the year's daily average.
  largest_interruptible:
    label: Large industrial interruptible contract at 75% load factor
    schedule: rate_170
    service: sales
    annual: 69832850
    shape: level
    set: {contract_demand: 255097, mean_daily_volume: 191323}
    note: >-
      The annual volume is the filing's. The months follow an assumed even pattern. Contract demand follows from the
      load factor. The mean daily volume is the year's daily average.
