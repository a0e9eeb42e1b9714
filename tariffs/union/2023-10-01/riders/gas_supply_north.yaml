title: Gas supply charges, Union North
name: Schedule A (North)
source: Order EB-2023-0330, Appendix B, Union North Schedule "A"
part: north
position: 7
zones: [north_west, north_east]
inputs:
  rng: {label: Takes part in the voluntary renewable natural gas program, default: false}
  gas_price: {label: Agreed gas supply price, unit: ¢/m³}
  liquefaction_quantity: {label: Gas supplied for liquefaction, unit: GJ, default: 0}
  liquefaction_price: {label: Agreed price of gas for liquefaction, unit: $/GJ}
quantities:
  supply_volume: {label: Gas supplied, unit: m³, formula: volume}
charges:
  storage:
    label: Storage
    unit: ¢/m³
    line: storage
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate:
      rate_01: {north_west: 2.2230, north_east: 6.1160}
      rate_10: {north_west: 1.7588, north_east: 4.5689}
  storage_adjustment:
    label: Storage price adjustment
    unit: ¢/m³
    line: storage_adjustment
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate: {rate_01: nil, rate_10: nil}
  commodity:
    label: Commodity and fuel
    unit: ¢/m³
    line: gas_supply
    per: supply_volume
    only: {service: [sales]}
    by: [schedule, zone]
    note: Includes a gas supply administration charge of {{ gas_supply_south.administration }}.
    rate:
      rate_01: {north_west: 13.7496, north_east: 16.0097}
      rate_10: =commodity.rate_01
      rate_20: {north_west: 13.3071, north_east: 15.4933}
      rate_100: =commodity.rate_20
  commodity_adjustment:
    label: Commodity and fuel price adjustment
    unit: ¢/m³
    line: supply_adjustment
    per: supply_volume
    only: {service: [sales]}
    by: [schedule, zone]
    note: Clears the gas supply deferral accounts over the months ahead.
    rate:
      rate_01: {north_west: -0.2271, north_east: 3.6236}
      rate_10, rate_20, rate_100: =commodity_adjustment.rate_01
  transportation:
    label: Transportation
    unit: ¢/m³
    line: transportation
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate:
      rate_01: {north_west: 3.6259, north_east: 2.0931}
      rate_10: {north_west: 3.1742, north_east: 1.9212}
  transportation_adjustment:
    label: Transportation price adjustment
    unit: ¢/m³
    line: transportation_adjustment
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    note: Clears the gas supply deferral accounts over the months ahead.
    rate:
      rate_01: {north_west: 0.4202, north_east: -0.1206}
      rate_10: =transportation_adjustment.rate_01
  total:
    label: Total gas supply charge
    unit: ¢/m³
    only: {service: [sales]}
    by: [schedule, zone]
    rate:
      rate_01, rate_10: >-
        =storage + storage_adjustment + commodity + commodity_adjustment + transportation + transportation_adjustment
  demand:
    label: Monthly gas supply demand charge
    unit: ¢/m³
    line: transportation
    per: billed_demand
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate:
      rate_20: {north_west: 35.4713, north_east: 40.8548}
      rate_100: {north_west: 60.5118, north_east: 95.3299}
  demand_adjustment:
    label: Gas supply demand price adjustment
    unit: ¢/m³
    line: transportation_adjustment
    per: billed_demand
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate: {rate_20: nil, rate_100: nil}
  transportation_1:
    label: Commodity transportation charge 1
    unit: ¢/m³
    line: transportation
    per: charge_1_volume
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate:
      rate_20: {north_west: 2.0635, north_east: 1.5925}
      rate_100: {north_west: 3.3944, north_east: 5.4517}
  transportation_1_adjustment:
    label: Commodity transportation charge 1 price adjustment
    unit: ¢/m³
    line: transportation_adjustment
    per: charge_1_volume
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    note: Clears the gas supply deferral accounts over the months ahead.
    rate: {rate_20: =transportation_adjustment.rate_01, rate_100: nil}
  transportation_2:
    label: Commodity transportation charge 2
    unit: ¢/m³
    line: transportation
    per: regular_volume - charge_1_volume
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate: {rate_20: nil, rate_100: nil}
  commissioning:
    label: Gas supply commissioning and decommissioning rate
    unit: ¢/m³
    line: transportation
    per: commissioning_volume
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate:
      rate_20: >-
        =((demand + demand_adjustment) * 12 / 365
        + (transportation_1 + transportation_1_adjustment) * rate_20.charge_1_share
        + transportation_2 * (rate_20.load_factor - rate_20.charge_1_share)) / rate_20.load_factor
      rate_100: >-
        =((demand + demand_adjustment) * 12 / 365
        + (transportation_1 + transportation_1_adjustment) * rate_100.charge_1_share
        + transportation_2 * (rate_100.load_factor - rate_100.charge_1_share)) / rate_100.load_factor
  interruptible:
    label: Interruptible gas supply charge
    unit: ¢/m³
    line: gas_supply
    per: supply_volume
    only: {schedule: [rate_25], service: [sales]}
    negotiated: gas_price
    rate: {min: 1.4848, max: 675.9484}
  liquefaction:
    label: Interruptible gas supply charge for liquefaction
    unit: $/GJ
    places: 3
    line: gas_supply
    per: liquefaction_quantity
    only: {schedule: [rate_25], service: [sales], zone: [north_east]}
    negotiated: liquefaction_price
    rate:
      min: =interruptible.min * 10 / north_contract.base_heat_content
      max: =interruptible.max * 10 / north_contract.base_heat_content
  rng_program:
    label: Voluntary renewable natural gas program
    rate: unknown
    unit: $/month
    line: other
    when: rng
    only: {schedule: [rate_01, rate_10], service: [sales]}
sections:
  availability: {number: (A), include: north_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: >-
      For every sales customer on {{ rate_01 }} (also called 01A), {{ rate_10 }}, {{ rate_20 }}, {{ rate_25 }} or
      {{ rate_100 }}. Bundled transportation customers pay the storage, transportation and demand charges only.
  rates:
    number: (C)
    title: Rates
    sections:
      commodity:
        title: Commodity and fuel
        charges: [commodity, commodity_adjustment]
        columns: zone
      general_service:
        title: Storage, transportation and total for Rates 01 and 10
        charges: [storage, storage_adjustment, transportation, transportation_adjustment, total]
        columns: zone
      contract:
        title: Transportation for Rates 20 and 100
        charges: [transportation_1, transportation_1_adjustment, transportation_2, demand, demand_adjustment, commissioning]
        columns: zone
      interruptible:
        title: Interruptible service
        text: The natural gas liquefaction service, offered in the North East zone, is the only one billed by energy.
        charges: [interruptible, liquefaction]
      rng: {include: supply_services.rng, charges: [rng_program]}
