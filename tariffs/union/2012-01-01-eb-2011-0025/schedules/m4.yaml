code: M4
title: Firm industrial and commercial contract service
source: Order EB-2011-0382, Appendix B, Rate M4
part: south
position: 3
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
  contract_year_volume: {label: "Firm volume of the contract year, without overrun", unit: m³}
  contract_days: {label: Days in the contract year or part year, default: 365}
quantities:
  all_overrun: {label: Overrun, unit: m³, formula: authorized_overrun_volume + unauthorized_overrun_volume}
  summer_overrun:
    label: Overrun authorized from April to October
    unit: m³
    formula: 0 if month in ("nov", "dec", "jan", "feb", "mar") else authorized_overrun_volume
  regular_volume: {label: Volume at regular rates, unit: m³, formula: "max(0, volume - all_overrun)"}
  deficiency:
    label: Shortfall from the firm minimum
    unit: m³
    formula: max(0, minimum_days * contract_demand * contract_days / 365 - contract_year_volume) if given(contract_year_volume) else 0
limits:
  contract_demand: {min: =smallest_demand, max: =largest_demand}
  all_overrun: {max: =volume}
figures:
  smallest_demand: {label: Smallest contract demand, value: 4800, unit: m³/day}
  largest_demand: {label: Largest contract demand, value: 140870, unit: m³/day}
  threshold: {label: Overrun threshold, value: 103, unit: '%'}
  minimum_days: {label: Days' use of contract demand in the minimum annual volume, value: 146, unit: days}
charges:
  demand:
    label: Monthly demand charge
    unit: ¢/m³
    line: demand
    per: contract_demand
    blocks:
      - {first: 8450, rate: 45.2527}
      - {next: 19700, rate: 19.6336}
      - {over: 28150, rate: 16.3047}
  delivery:
    label: Delivery commodity charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    blocks:
      - {first: 422250, rate: 0.6001}
      - {next: =15 * contract_demand, label: Next 15 days' use of contract demand, rate: "=delivery[1]"}
      - over: rest
        rate:
          value: 0.2610
          note: The scanned summary of changes lacks this figure. It is the next order's rate with the printed change undone.
  delivery_adjustment:
    label: Delivery price adjustment
    formula: m1.delivery_adjustment
    unit: ¢/m³
    line: delivery_adjustment
  overrun_authorized:
    label: Authorized overrun delivery charge
    formula: demand[1] * 12 / 365 + delivery[1]
    unit: ¢/m³
    line: overrun
    per: summer_overrun
  overrun_unauthorized:
    label: Unauthorized overrun delivery charge
    formula: m1.overrun
    unit: ¢/m³
    line: overrun
    per: all_overrun - summer_overrun
  minimum:
    label: Firm minimum annual delivery charge
    formula: delivery[1] + gas_supply_south.administration
    unit: ¢/m³
    line: delivery
    per: deficiency
    yearly: true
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
      monthly_bill:
        number: "1"
        title: Monthly bill
        text: The demand charge is on daily contract demand, and the other charges on the month's gas.
        charges: [demand, delivery, delivery_adjustment]
        sections:
          gas_supply: {include: south_terms.gas_supply}
      overrun:
        number: "2"
        title: Overrun
        text: >-
          Overrun is gas taken on a day beyond {{ threshold }} of contract demand. From April 1 to October 31 the
          utility may authorize it beforehand, and will not unreasonably refuse. It is then delivered at the authorized
          overrun rate, with any gas supply charges added.
        sections:
          unauthorized: {include: south_terms.unauthorized_overrun, charges: [overrun_authorized, overrun_unauthorized]}
      minimum:
        number: "3"
        title: Minimum annual firm volume
        text: >-
          Each contract year the customer takes, or pays for, gas or transportation equal to {{ minimum_days }} of use
          of its firm contract demand. Overrun does not count toward it. A shortfall is billed at the minimum annual
          delivery charge, plus any gas supply commodity charge in {{ gas_supply_south }}.
        charges: [minimum]
        sections:
          part_year: {include: south_terms.part_year}
  delayed_payment: {number: (D), include: delayed_payment.clause}
  direct_purchase:
    number: (E)
    include: south_terms.direct_purchase
    text: The firm transportation must cover all of its volumes.
  bundled_delivery: {number: (F), include: south_terms.bundled_delivery}
