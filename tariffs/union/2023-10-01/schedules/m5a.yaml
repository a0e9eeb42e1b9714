code: M5A
title: Interruptible industrial and commercial contract service
source: Order EB-2023-0330, Appendix B, Rate M5A
part: south
position: 4
zones: [south]
services: [sales, bundled_t]
riders: [gas_supply_south, carbon]
uses: [interruptible_terms, delayed_payment]
inputs:
  authorized_overrun_volume: {label: Authorized overrun, unit: m³, default: 0}
  unauthorized_overrun_volume:
    label: Unauthorized overrun
    unit: m³
    default: >-
      =max(0, sum_days(max(0, daily_volume - interruptible_terms.threshold * contract_demand)) -
      authorized_overrun_volume - noncompliance_volume) if given(daily_volume) else 0
  contract_year_volume: {label: "Volume of the contract year, without overrun", unit: m³}
  firm_demand: {label: Firm contract demand, unit: m³/day, default: 0}
  firm_volume: {label: "Firm volume, besides the interruptible volume", unit: m³, default: 0}
quantities:
  total_volume: {label: All gas delivered, unit: m³, formula: volume + firm_volume}
  all_overrun: {label: Overrun at a penalty, unit: m³, formula: unauthorized_overrun_volume + noncompliance_volume}
  regular_volume: {label: Volume at regular rates, unit: m³, formula: "max(0, volume - all_overrun)"}
  deficiency:
    label: Shortfall from the minimum
    unit: m³
    formula: max(0, minimum_volume * contract_days / 365 - contract_year_volume) if given(contract_year_volume) else 0
limits:
  contract_demand: {min: =smallest_demand, max: =largest_demand}
  all_overrun: {max: =volume}
figures:
  smallest_demand: {label: Smallest contract demand, value: 2400, unit: m³/day}
  largest_demand: {label: Largest contract demand, value: 60000, unit: m³/day}
charges:
  monthly: {label: Monthly charge, rate: 756.88, unit: $/month, line: customer}
  delivery:
    label: Delivery commodity charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    band_by: contract_demand
    bands:
      - {from: 2400, below: 17000, rate: 3.5514}
      - {from: 17000, below: 30000, rate: 3.4215}
      - {from: 30000, below: 50000, rate: 3.3532}
      - {from: 50000, to: 60000, rate: 3.3053}
  delivery_adjustment: {label: Delivery price adjustment, rate: nil, unit: ¢/m³, line: delivery_adjustment}
  # Appendix C moves contract prices by just the change in the bands, so the discounts stood before the order too.
  first_discount: {label: Days-use discount, rate: 0.0530, unit: ¢/m³}
  daily_discount: {label: Further discount for each extra day of use, rate: 0.00212, unit: ¢/m³}
  discount:
    label: Days-use discount earned
    price: >-
      first_discount + daily_discount
      * (min(floor(days_use), interruptible_terms.last_discount_days) - interruptible_terms.first_discount_days)
    when: days_use >= interruptible_terms.first_discount_days
    credit: true
    unit: ¢/m³
    line: delivery
    per: regular_volume
  minimum:
    label: Interruptible minimum annual delivery charge
    formula: delivery[1] + gas_supply_south.administration
    unit: ¢/m³
    line: delivery
    per: deficiency
    yearly: true
  overrun_unauthorized:
    label: Unauthorized overrun delivery charge
    formula: m1.overrun
    unit: ¢/m³
    line: overrun
    per: unauthorized_overrun_volume
  noncompliance:
    label: Unauthorized overrun non-compliance rate
    formula: service_terms.noncompliance_price * gas_supply_south.heat_value / 10
    places: 4
    unit: ¢/m³
    line: overrun
    per: noncompliance_volume
  demand: {label: Firm monthly demand charge, rate: 40.5865, unit: ¢/m³, line: demand, per: firm_demand}
  firm_delivery:
    label: Firm delivery commodity charge
    rate: 2.8738
    unit: ¢/m³
    line: delivery
    per: firm_volume
    note: The schedule prints no figure. This one, from the summary of changes, is the price before facility carbon.
  firm_adjustment: {label: Firm delivery price adjustment, rate: nil, unit: ¢/m³, line: delivery_adjustment, per: firm_volume}
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: >-
      For a customer who contracts to buy or transport gas for at least a year, with a contract demand from
      {{ smallest_demand }} to {{ largest_demand }}.
  rates:
    number: (C)
    title: Rates
    include: service_terms.maximum_prices
    sections:
      interruptible:
        number: "1"
        title: Interruptible service
        include: interruptible_terms.price
        charges: [monthly, delivery, delivery_adjustment, first_discount, daily_discount, carbon.federal, carbon.facility]
        sections:
          gas_supply: {include: south_terms.gas_supply}
      minimum: {number: "2", include: interruptible_terms.minimum, charges: [minimum]}
      overrun:
        number: "3"
        include: interruptible_terms.overrun
        charges: [overrun_unauthorized]
        sections:
          noncompliance: {include: service_terms.noncompliance, charges: [noncompliance, service_terms.noncompliance_price]}
      firm:
        number: "4"
        title: Firm service
        text: >-
          The utility may, as it sees fit, add firm service for an agreed daily demand. Firm gas is priced at the
          utility's firm rates less the demand charge below, and that price takes in the facility carbon charge, so it
          is the sum of the firm delivery and facility carbon charges shown. Any federal carbon charge is added.
          Interruptible gas is still priced under clause 1.
        charges: [demand, firm_delivery, firm_adjustment, carbon.federal, carbon.facility]
  delayed_payment: {number: (D), include: delayed_payment.clause}
  direct_purchase: {number: (E), include: south_terms.direct_purchase}
  bundled_delivery: {number: (F), include: south_terms.bundled_delivery}
