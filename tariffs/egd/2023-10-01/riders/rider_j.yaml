code: J
title: Carbon charges
source: Order EB-2023-0330, rate handbook, page 68
charges:
  federal:
    label: Federal carbon charge
    unit: ¢/m³
    line: federal_carbon
    when: federal_carbon
    by: schedule
    rate:
      rate_1: 12.3900
      rate_6, rate_9, rate_100, rate_110, rate_115, rate_125, rate_135, rate_145, rate_170, rate_300: =federal.rate_1
      rate_200, rate_315, rate_316, rate_320, rate_325, rate_330, rate_331, rate_332: 0.0000
  facility:
    label: Facility carbon charge
    unit: ¢/m³
    line: delivery
    by: schedule
    rate:
      rate_1: 0.0079  # stated for the whole rate zone in paragraph 2 of the January rate design evidence
      rate_6, rate_9, rate_100, rate_110, rate_115, rate_125, rate_135, rate_145, rate_170: =facility.rate_1
      rate_200, rate_300, rate_315, rate_316, rate_325, rate_330, rate_331, rate_332: =facility.rate_1
      rate_320: 0.0000
  interruptible_federal:
    label: Federal carbon charge, Rate 300 interruptible
    unit: ¢/m³
    line: federal_carbon
    only: {schedule: rate_300}
    when: federal_carbon
    per: interruptible_volume
    formula: federal.rate_300
  interruptible_facility:
    label: Facility carbon charge, Rate 300 interruptible
    unit: ¢/m³
    line: delivery
    only: {schedule: rate_300}
    per: interruptible_volume
    formula: facility.rate_300
sections:
  rates:
    title: Rates
    text: The federal charge is billed only to customers to whom it applies. The facility charge is added to delivery.
    charges: [federal, facility]
  interruptible:
    title: Interruptible service under Rate 300
    charges: [interruptible_federal, interruptible_facility]
