title: Gas supply charges, Union North
name: Schedule A (North)
source: Order EB-2011-0382, Appendix B, Northern and Eastern Schedule "A"
part: north
position: 9
zones: [fort_frances, western, northern, eastern]
inputs:
  gas_price: {label: Agreed gas supply price, unit: ¢/m³}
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
      rate_01: {fort_frances: 1.8724, western: 1.8700, northern: 2.2540, eastern: 2.5640}
      rate_10: {fort_frances: 1.1964, western: 1.1941, northern: 1.5796, eastern: 1.8907}
  storage_adjustment:
    label: Storage price adjustment
    unit: ¢/m³
    line: storage_adjustment
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate: {rate_01: nil, rate_10: nil}
  # The schedule's scan lacks Rate 10's Fort Frances figure. The summary of changes and the total both give it.
  commodity:
    label: Commodity and fuel
    unit: ¢/m³
    line: gas_supply
    per: supply_volume
    only: {service: [sales]}
    by: [schedule, zone]
    note: Includes a gas supply administration charge of {{ gas_supply_south.administration }}.
    rate:
      rate_01: {fort_frances: 13.5277, western: 13.5994, northern: 13.6923, eastern: 13.7730}
      rate_10: =commodity.rate_01
      rate_20: {fort_frances: 13.5767, western: 13.6487, northern: 13.7420, eastern: 13.8229}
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
      rate_01:
        fort_frances: -1.5404
        western, northern, eastern: =commodity_adjustment.rate_01.fort_frances
      rate_10, rate_20, rate_100: =commodity_adjustment.rate_01
  transportation:
    label: Transportation
    unit: ¢/m³
    line: transportation
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate:
      rate_01: {fort_frances: 5.8897, western: 6.2981, northern: 7.6495, eastern: 8.7597}
      rate_10: {fort_frances: 5.4555, western: 5.8639, northern: 7.2153, eastern: 8.3255}
  transportation_adjustment:
    label: Transportation price adjustment
    unit: ¢/m³
    line: transportation_adjustment
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    note: Clears the gas supply deferral accounts over the months ahead.
    rate:
      rate_01:
        fort_frances: 1.6039
        western, northern, eastern: =transportation_adjustment.rate_01.fort_frances
      rate_10:
        fort_frances: 1.6015
        western, northern, eastern: =transportation_adjustment.rate_10.fort_frances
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
      rate_20: {fort_frances: 49.3344, western: 57.0166, northern: 86.6848, eastern: 110.8603}
      rate_100: {fort_frances: 88.0846, western: 97.0663, northern: 131.6881, eastern: 159.8951}
  demand_adjustment:
    label: Gas supply demand price adjustment
    unit: ¢/m³
    line: transportation_adjustment
    per: billed_demand
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate: {rate_20: nil}
  transportation_1:
    label: Commodity transportation charge 1
    unit: ¢/m³
    line: transportation
    per: charge_1_volume
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate:
      rate_20: {fort_frances: 4.2612, western: 4.4236, northern: 5.1192, eastern: 5.6884}
      rate_100: {fort_frances: 7.8681, western: 7.9899, northern: 8.5116, eastern: 8.9385}
  transportation_1_adjustment:
    label: Commodity transportation charge 1 price adjustment
    unit: ¢/m³
    line: transportation_adjustment
    per: charge_1_volume
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    note: Clears the gas supply deferral accounts over the months ahead.
    rate:
      rate_20:
        fort_frances: 1.6056
        western, northern, eastern: =transportation_1_adjustment.rate_20.fort_frances
  # The summary of changes also shows stray readings for the Eastern zone. The schedule confirms 0.5383.
  transportation_2:
    label: Commodity transportation charge 2
    unit: ¢/m³
    line: transportation
    per: regular_volume - charge_1_volume
    only: {service: [sales, bundled_t]}
    by: [schedule, zone]
    rate:
      rate_20: {fort_frances: 0.2893, western: 0.2668, northern: 0.4111, eastern: 0.5383}
      rate_100: =transportation_2.rate_20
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
        =(demand * 12 / 365 + transportation_1 * rate_100.charge_1_share
        + transportation_2 * (rate_100.load_factor - rate_100.charge_1_share)) / rate_100.load_factor
  interruptible:
    label: Interruptible gas supply charge
    unit: ¢/m³
    line: gas_supply
    per: supply_volume
    only: {schedule: [rate_25], service: [sales]}
    negotiated: gas_price
    rate: {min: 14.3135, max: 140.5622}
sections:
  availability: {number: (A), include: north_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: >-
      For every sales customer on {{ rate_01 }}, {{ rate_10 }}, {{ rate_20 }}, {{ rate_25 }} or {{ rate_100 }}. Bundled
      transportation customers pay the storage, transportation and demand charges only.
  rates:
    number: (C)
    title: Rates
    sections:
      commodity:
        title: Commodity and fuel
        charges: [commodity, commodity_adjustment]
        columns: zone
      general_service:
        title: Storage, transportation and total for Rates 01A and 10
        charges: [storage, storage_adjustment, transportation, transportation_adjustment, total]
        columns: zone
      contract:
        title: Transportation for Rates 20 and 100
        charges: [transportation_1, transportation_1_adjustment, transportation_2, demand, demand_adjustment, commissioning]
        columns: zone
      interruptible:
        title: Interruptible service
        charges: [interruptible]
