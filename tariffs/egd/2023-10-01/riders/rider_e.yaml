code: E
title: Revenue adjustment
source: Order EB-2023-0330, rate handbook, pages 60 to 61
# The scan has one table for these two pages, and no heading. It is read as Rider E, which the schedules cite and which
# appears nowhere else, though it is laid out like Rider D of 2017.
charges:
  bundled:
    label: Revenue adjustment
    unit: ¢/m³
    line: delivery_adjustment
    by: schedule
    rate:
      rate_1: 0.0000  # the filed total bill of the typical home itemizes October's cost adjustments, and has only Rider C
      rate_6, rate_9, rate_100, rate_110, rate_115, rate_135, rate_145, rate_170, rate_200: unknown
  unbundled:
    label: Revenue adjustment, on contract demand
    unit: ¢/m³
    line: delivery_adjustment
    only: {schedule: [rate_125, rate_300]}
    per: billing_demand
    by: schedule
    rate: unknown
  interruptible:
    label: Revenue adjustment, Rate 300 interruptible
    unit: ¢/m³
    line: delivery_adjustment
    only: {schedule: rate_300}
    per: interruptible_volume
    rate: unknown
sections:
  bundled_services: {title: Bundled services, charges: [bundled]}
  unbundled_services: {title: Unbundled services, charges: [unbundled, interruptible]}
