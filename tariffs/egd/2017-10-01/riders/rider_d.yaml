code: D
title: Site restoration cost clearance
source: Order EB-2017-0281, rate handbook, page 59
starts: 2017-01-01
expires: 2017-12-31
charges:
  bundled:
    label: Site restoration clearance
    unit: ¢/m³
    line: other
    by: schedule
    rate:
      rate_1: -1.1277
      rate_6: -0.3975
      rate_9: -0.2837
      rate_100: -0.3975
      rate_110: -0.1185
      rate_115: -0.0974
      rate_135: -0.0114
      rate_145: -0.0958
      rate_170: -0.0207
      rate_200: -0.0829
  unbundled:
    label: Site restoration clearance, on contract demand
    unit: ¢/m³
    line: other
    only: {schedule: [rate_125, rate_300]}
    per: billing_demand
    by: schedule
    rate: {rate_125: -0.8086, rate_300: -2.7992}
  interruptible:
    label: Site restoration clearance, Rate 300 interruptible
    unit: ¢/m³
    line: other
    only: {schedule: rate_300}
    per: interruptible_volume
    rate: -0.0718
sections:
  applicability:
    text: This adjustment applies to all volumes while the rider is in force.
  bundled_services: {title: Bundled services, charges: [bundled]}
  unbundled_services: {title: Unbundled services, charges: [unbundled, interruptible]}
