name: Cap and trade
title: Unit rates
source: EB-2016-0300, draft rate order, Appendix A, tables 1 to 5
# The schedules print and bill these rates. The handbook has no rider for them.
charges:
  customer: {label: Customer-related charge, rate: 3.3181, unit: ¢/m³}
  company_use: {label: Company use, group: Facility-related components, rate: 0.0018, unit: ¢/m³}
  unaccounted_for: {label: Unaccounted-for gas, group: Facility-related components, rate: 0.0271, unit: ¢/m³}
  compressor_fuel: {label: Compressor fuel, group: Facility-related components, rate: 0.0048, unit: ¢/m³}
  facility:
    label: Facility-related charge
    unit: ¢/m³
    by: schedule
    rate:
      rate_1: =company_use + unaccounted_for + compressor_fuel
      rate_6, rate_9, rate_100, rate_110, rate_115, rate_135, rate_145, rate_170, rate_200: =facility.rate_1
      rate_125: {value: 0.0290, note: As printed; company use and unaccounted-for gas add up to 0.0289.}
      rate_300: =facility.rate_125
      rate_315, rate_316: =compressor_fuel
      rate_320: 0.0000
      rate_325, rate_330: =company_use + compressor_fuel
      rate_331, rate_332: =company_use
  total:
    label: Total, unless exempt
    unit: ¢/m³
    by: schedule
    rate:
      rate_1, rate_6, rate_9, rate_100, rate_110, rate_115, rate_125, rate_135, rate_145, rate_170, rate_300: =customer + facility
      rate_200, rate_315, rate_316, rate_320, rate_325, rate_330, rate_331, rate_332: =facility
  dedicated_facility: {label: "Facility-related charge, dedicated service", formula: company_use, unit: ¢/m³}
  dedicated_total:
    label: Total for dedicated service, unless exempt
    formula: customer + dedicated_facility
    unit: ¢/m³
sections:
  components:
    title: Charges and components
    text: >-
      The customer-related charge pays for the emissions from gas that customers burn. Large final emitters, voluntary
      participants and other exempt volumes do not bear it. The facility-related charge pays for the company's own
      emissions, and has no exemption.
    charges: [customer, company_use, unaccounted_for, compressor_fuel]
  by_class:
    title: By rate class
    text: Firm and interruptible service under {{ rate_300 }} bear the same rates.
    charges: [facility, total]
  dedicated:
    title: Dedicated service under Rate 125
    charges: [dedicated_facility, dedicated_total]
