code: M2
title: Large volume general service
source: Order EB-2023-0330, Appendix B, Rate M2
part: south
position: 2
zones: [south]
services: [sales, bundled_t]
riders: [gas_supply_south, carbon]
uses: [expansion, delayed_payment]
inputs:
  unauthorized_overrun_volume: {label: Gas that a direct purchase customer failed to deliver, unit: m³, default: 0}
  unbundled: {label: Storage is bought under Rate U2, default: false}
quantities:
  regular_volume: {label: Volume at regular rates, unit: m³, formula: "max(0, volume - unauthorized_overrun_volume)"}
limits:
  annual_volume: {above: =m1.largest_year}
  unauthorized_overrun_volume: {max: =volume if service == "bundled_t" else 0}
charges:
  monthly:
    label: Monthly charge
    rate: 77.58
    unit: $/month
    line: customer
    per: service_days / month_days if given(service_days) else 1
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    blocks:
      - {first: 1000, rate: 6.1983}
      - {next: 6000, rate: 6.0894}
      - {next: 13000, rate: 5.7175}
      - {over: 20000, rate: 5.3296}
  delivery_adjustment: {label: Delivery price adjustment, rate: nil, unit: ¢/m³, line: delivery_adjustment}
  storage: {label: Storage charge, rate: 0.8511, unit: ¢/m³, line: storage, per: regular_volume, when: not unbundled}
  storage_adjustment: {label: Storage price adjustment, rate: nil, unit: ¢/m³, line: storage_adjustment, when: not unbundled}
  overrun:
    label: Overrun delivery charge
    formula: delivery[1] + storage
    unit: ¢/m³
    line: overrun
    per: unauthorized_overrun_volume
  overrun_gas:
    label: Overrun gas supply
    price: gas_supply_south.total + south_terms.overrun_premium
    unit: ¢/m³
    line: overrun
    per: unauthorized_overrun_volume
    only: {service: [bundled_t]}
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: For general service customers who use more than {{ m1.largest_year }} a year.
  rates:
    number: (C)
    title: Rates
    include: service_terms.maximum_prices
    charges: [rest, carbon.federal, carbon.federal_adjustment, carbon.facility]
    sections:
      part_month: {include: south_terms.part_month}
      gas_supply: {include: south_terms.gas_supply}
      surcharges:
        include: expansion.large_volume
        sections:
          projects: {include: expansion.south_projects}
  group_meters: {number: (D), include: south_terms.group_meters}
  delayed_payment: {number: (E), include: delayed_payment.clause}
  direct_purchase: {number: (F), include: south_terms.direct_purchase}
  overrun: {number: (G), include: south_terms.failed_delivery, charges: [overrun, south_terms.overrun_premium]}
  bundled_delivery: {number: (H), include: south_terms.bundled_delivery}
  policy: {number: (I), include: south_terms.policy}
