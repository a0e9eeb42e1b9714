code: M1
title: Small volume general service
source: Order EB-2011-0382, Appendix B, Rate M1
part: south
position: 1
zones: [south]
services: [sales, bundled_t]
riders: [gas_supply_south]
uses: [delayed_payment]
inputs:
  unauthorized_overrun_volume: {label: Gas that a direct purchase customer failed to deliver, unit: m³, default: 0}
  unbundled: {label: Storage is bought under Rate U2, default: false}
  extra_meters: {label: Meters combined with the first, default: 0}
quantities:
  regular_volume: {label: Volume at regular rates, unit: m³, formula: "max(0, volume - unauthorized_overrun_volume)"}
limits:
  annual_volume: {max: =largest_year}
  unauthorized_overrun_volume: {max: =volume if service == "bundled_t" else 0}
figures:
  largest_year: {label: Largest annual volume, value: 50000, unit: m³}
charges:
  monthly:
    label: Monthly charge
    rate: 21.00
    unit: $/month
    line: customer
    per: service_days / month_days if given(service_days) else 1
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    blocks:
      - {first: 100, rate: 3.5727}
      - {next: 150, rate: 3.3782}
      - {over: 250, rate: 2.9182}
  delivery_adjustment: {label: Delivery price adjustment, rate: 0.0002, unit: ¢/m³, line: delivery_adjustment}
  storage: {label: Storage charge, rate: 0.9735, unit: ¢/m³, line: storage, per: regular_volume, when: not unbundled}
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
  group_meter: {label: Charge for each further meter combined, rate: unknown, unit: $/month, line: customer, per: extra_meters}
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: For general service customers who use no more than {{ largest_year }} a year.
  rates:
    number: (C)
    title: Rates
    include: service_terms.maximum_prices
    charges: [rest]
    sections:
      part_month: {include: south_terms.part_month}
      gas_supply: {include: south_terms.gas_supply}
  group_meters: {number: (D), include: south_terms.group_meters, charges: [group_meter]}
  delayed_payment: {number: (E), include: delayed_payment.clause}
  direct_purchase: {number: (F), include: south_terms.direct_purchase}
  overrun: {number: (G), include: south_terms.failed_delivery, charges: [overrun, south_terms.overrun_premium]}
  bundled_delivery: {number: (H), include: south_terms.bundled_delivery}
  policy: {number: (I), include: south_terms.policy}
