code: C
title: Gas cost adjustment
source: Order EB-2017-0281, rate handbook, pages 56 to 58
starts: 2017-10-01
expires: 2018-09-30
# Where the scan doubles a row, the reading is the one that adds up to the printed total.
charges:
  total:
    label: Gas cost adjustment
    unit: ¢/m³
    by: [schedule, service]
    only: {service: [sales, western_t, ontario_t]}
    formula: commodity + transportation + load_balancing
  commodity:
    label: Gas cost adjustment, commodity
    unit: ¢/m³
    line: supply_adjustment
    only: {service: sales}
    by: schedule
    rate:
      rate_1: 0.7328
      rate_6: 0.7269
      rate_9: 0.1391
      rate_100: =commodity.rate_6
      rate_110: 0.2262
      rate_115: 0.1326
      rate_135: 0.1326
      rate_145: 0.5006
      rate_170: 0.5366
      rate_200: 0.7842
  transportation:
    label: Gas cost adjustment, transportation
    unit: ¢/m³
    line: transportation_adjustment
    only: {service: [sales, western_t]}
    rate: -0.1340
  load_balancing:
    label: Gas cost adjustment, load balancing
    unit: ¢/m³
    line: delivery_adjustment
    only: {service: [sales, western_t, ontario_t]}
    by: schedule
    rate:
      rate_1: 0.0402
      rate_6: 0.0400
      rate_9: 0.0004
      rate_100: =load_balancing.rate_6
      rate_110: 0.0110
      rate_115: 0.0040
      rate_135: 0.0000
      rate_145: 0.0256
      rate_170: 0.0118
      rate_200: 0.0401
sections:
  adjustment:
    title: Adjustment
    text: It applies to all gas sold or delivered while this rider is in force.
    charges: [total]
    columns: service
  components:
    title: Components
    text: >-
      Sales service bears all three components. Western transportation service bears transportation and load balancing.
      Ontario transportation service bears load balancing alone.
    sections:
      commodity_part: {title: Commodity, charges: [commodity]}
      transportation_part: {title: Transportation, charges: [transportation]}
      load_balancing_part: {title: Load balancing, charges: [load_balancing]}
