code: M9
title: Large wholesale service
source: Order EB-2011-0382, Appendix B, Rate M9
part: south
position: 6
zones: [south]
services: [sales, bundled_t]
riders: [gas_supply_south]
uses: [delayed_payment]
inputs:
  authorized_overrun_volume: {label: Authorized overrun, unit: m³, default: 0}
  unauthorized_overrun_volume:
    label: Unauthorized overrun
    unit: m³
    default: >-
      =max(0, sum_days(max(0, daily_volume - threshold * contract_demand)) - authorized_overrun_volume) if
      given(daily_volume) else 0
quantities:
  all_overrun: {label: Overrun, unit: m³, formula: authorized_overrun_volume + unauthorized_overrun_volume}
limits:
  distributor: {is: true}
  annual_volume: {min: =smallest_year}
  all_overrun: {max: =volume}
figures:
  smallest_year: {label: Smallest annual volume, value: 2000000, unit: m³}
  threshold: {label: Overrun threshold, value: 103, unit: '%'}
charges:
  demand:
    label: Monthly demand charge
    rate: 16.8055
    unit: ¢/m³
    line: demand
    per: contract_demand * (service_days / month_days if given(service_days) else 1)
  delivery:
    label: Delivery commodity charge
    rate: 0.2713
    unit: ¢/m³
    line: delivery
    per: max(0, volume - all_overrun)
  delivery_adjustment: {label: Delivery price adjustment, formula: m1.delivery_adjustment, unit: ¢/m³, line: delivery_adjustment}
  overrun_authorized:
    label: Authorized overrun delivery charge
    formula: demand * 12 / 365 + delivery
    unit: ¢/m³
    line: overrun
    per: authorized_overrun_volume
  overrun_unauthorized:
    label: Unauthorized overrun delivery charge
    rate: unknown
    unit: ¢/m³
    line: overrun
    per: unauthorized_overrun_volume
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: >-
      For a distributor who contracts to buy or receive firm gas for its own customers, and agrees to take or pay for at
      least {{ smallest_year }} a year.
  rates:
    number: (C)
    title: Rates
    include: service_terms.maximum_prices
    text: >-
      The demand charge is on the daily demand established under the contract. It runs by calendar month, and is
      prorated if regular deliveries begin after the first of a month.
    charges: [rest]
    sections:
      gas_supply: {include: south_terms.gas_supply}
  delayed_payment: {number: (D), include: delayed_payment.clause}
  direct_purchase: {number: (E), include: south_terms.direct_purchase}
  overrun:
    number: (F)
    title: Overrun
    text: >-
      Gas taken on a day beyond {{ threshold }} of the customer's contract rights is overrun. The utility may authorize
      it or not, as it sees fit, and the matching rate applies.
    charges: [overrun_authorized, overrun_unauthorized]
  bundled_delivery: {number: (G), include: south_terms.bundled_delivery}
