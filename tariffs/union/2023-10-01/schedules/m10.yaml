code: M10
title: Small wholesale service
source: Order EB-2023-0330, Appendix B, Rate M10
part: south
position: 7
zones: [south]
services: [sales, bundled_t]
riders: [gas_supply_south, carbon]
uses: [delayed_payment]
inputs:
  unauthorized_overrun_volume: {label: Gas that a direct purchase customer failed to deliver, unit: m³, default: 0}
limits:
  distributor: {is: true}
  unauthorized_overrun_volume: {max: =volume if service == "bundled_t" else 0}
charges:
  delivery:
    label: Delivery commodity charge
    rate: 8.6114
    unit: ¢/m³
    line: delivery
    per: max(0, volume - unauthorized_overrun_volume)
  overrun:
    label: Unauthorized overrun delivery charge
    formula: m1.overrun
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
    text: For a distributor without a contract who buys or receives firm gas solely for its own customers.
  rates:
    number: (C)
    title: Rates
    include: service_terms.maximum_prices
    charges: [rest, carbon.federal, carbon.facility]
    sections:
      gas_supply: {include: south_terms.gas_supply}
  delayed_payment: {number: (D), include: delayed_payment.clause}
  direct_purchase: {number: (E), include: south_terms.wholesale_direct_purchase}
  overrun: {number: (F), include: south_terms.failed_delivery, charges: [overrun, south_terms.overrun_premium]}
  bundled_delivery: {number: (G), include: south_terms.bundled_delivery}
