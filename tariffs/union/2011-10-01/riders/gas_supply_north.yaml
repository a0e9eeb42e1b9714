title: Gas supply charges, Union North
name: Schedule A (North)
source: Order EB-2011-0382, Tab 2, Schedules 1 and 5
part: north
position: 9
zones: [fort_frances, western, northern, eastern]
figures:
  # Rates 20 and 100 are not on record, so this is no charge of theirs.
  contract_commodity:
    label: Commodity and fuel for Rates 20 and 100
    unit: ¢/m³
    by: zone
    value: {fort_frances: 13.5767, western: 13.6487, northern: 13.7420, eastern: 13.8229}
charges:
  storage:
    label: Storage
    unit: ¢/m³
    line: storage
    by: [schedule, zone]
    rate: {rate_01: unknown, rate_10: unknown}
  commodity:
    label: Commodity and fuel
    unit: ¢/m³
    line: gas_supply
    only: {service: [sales]}
    by: [schedule, zone]
    note: Includes a gas supply administration charge of {{ gas_supply_south.administration }}.
    rate:
      rate_01: {fort_frances: 13.5277, western: 13.5994, northern: 13.6923, eastern: 13.7730}
      rate_10: =commodity.rate_01
  commodity_adjustment:
    label: Commodity and fuel price adjustment
    unit: ¢/m³
    line: supply_adjustment
    only: {service: [sales]}
    by: [schedule, zone]
    rate: {rate_01: -1.5404, rate_10: -1.5404}
  transportation:
    label: Transportation
    unit: ¢/m³
    line: transportation
    by: [schedule, zone]
    rate: {rate_01: unknown, rate_10: unknown}
  transportation_adjustment:
    label: Transportation price adjustment
    unit: ¢/m³
    line: transportation_adjustment
    by: [schedule, zone]
    rate: {rate_01: 1.6039, rate_10: 1.6015}
sections:
  rates: {title: Rates, charges: [rest, contract_commodity], columns: zone}
