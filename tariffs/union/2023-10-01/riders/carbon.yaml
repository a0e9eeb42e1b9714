title: Carbon charges
source: Order EB-2023-0330, Appendix B, as printed in each rate schedule
part: general
position: 1
charges:
  federal:
    label: Federal carbon charge
    rate: 12.3900
    unit: ¢/m³
    line: federal_carbon
    per: total_volume
    when: federal_carbon
    group: Carbon charges
  federal_adjustment:
    label: Federal carbon price adjustment
    rate: nil
    unit: ¢/m³
    line: federal_carbon
    when: federal_carbon
    only: {schedule: [rate_01, rate_10, m1, m2]}
    group: Carbon charges
  facility:
    label: Facility carbon charge
    rate: 0.0162
    unit: ¢/m³
    line: delivery
    per: total_volume
    group: Carbon charges
sections:
  rates:
    title: Rates
    text: >-
      These charges come on top of the delivery, transportation, overrun and commissioning rates of each schedule that
      cites them. The federal charge and its price adjustment are billed only to customers who are liable for them.
    charges: rest
