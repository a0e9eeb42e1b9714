code: C
title: Gas cost adjustment
source: Order EB-2023-0330, rate handbook, pages 57 to 59, and Exhibit C, Tab 4, Schedule 10
starts: 2023-10-01
expires: 2024-09-30  # twelve months, like each quarterly layer
# October's figures are sums of the quarterly layers then in force, January to October 2023; the commodity part also has
# the layer of April and July 2022. Rates 9 and 100 have no layers of their own. Rate 100 has Rate 6's figures in both
# filed handbooks, and shares its October gas supply and load balancing charges too. Rate 9 has them in January but not
# in 2017.
charges:
  total:
    label: Gas cost adjustment
    unit: ¢/m³
    by: [schedule, service]
    formula: commodity + transportation + load_balancing
  commodity:
    label: Gas cost adjustment, commodity
    unit: ¢/m³
    line: supply_adjustment
    only: {service: sales}
    by: schedule
    rate:
      rate_1: 3.6782  # commodity -0.6759, inventory 4.3541
      rate_6: 3.6315  # commodity -0.6759, inventory 4.3074
      rate_9: unknown
      rate_100: =commodity.rate_6
      rate_110: -0.1620  # commodity -0.6759, inventory 0.5139
      rate_115: -0.6759  # commodity -0.6759, inventory 0.0000
      rate_135: -0.6759  # commodity -0.6759, inventory 0.0000
      rate_145: 2.7621  # commodity -0.6759, inventory 3.4380
      rate_170: 2.3332  # commodity -0.6759, inventory 3.0091
      rate_200: 4.2295  # commodity -0.6759, inventory 4.9054
  transportation:
    label: Gas cost adjustment, transportation
    unit: ¢/m³
    line: transportation_adjustment
    only: {service: [sales, western_t]}
    rate: 0.0913  # -0.0208 + 0.0105 + 0.0508 + 0.0508
  load_balancing:
    label: Gas cost adjustment, load balancing
    unit: ¢/m³
    line: delivery_adjustment
    by: schedule
    rate:
      rate_1: -0.8217  # peaking -0.0096, delivered supplies -0.8121
      rate_6: -0.7618  # peaking -0.0074, delivered supplies -0.7544
      rate_9: unknown
      rate_100: =load_balancing.rate_6
      rate_110: -0.1811  # peaking 0.0000, delivered supplies -0.1811
      rate_115: -0.0517  # peaking -0.0003, delivered supplies -0.0514
      rate_135: 0.0000  # peaking 0.0000, delivered supplies 0.0000
      rate_145: -0.3862  # peaking 0.0000, delivered supplies -0.3862
      rate_170: -0.1732  # peaking 0.0000, delivered supplies -0.1732
      rate_200: -0.7547  # peaking -0.0038, delivered supplies -0.7509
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
      Ontario and Dawn transportation service bear load balancing alone.
    sections:
      commodity_part: {title: Commodity, charges: [commodity]}
      transportation_part: {title: Transportation, charges: [transportation]}
      load_balancing_part: {title: Load balancing, charges: [load_balancing]}
