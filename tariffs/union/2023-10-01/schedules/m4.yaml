code: M4
title: Firm industrial and commercial contract service
source: Order EB-2023-0330, Appendix B, Rate M4
part: south
position: 3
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
      =max(0, sum_days(max(0, daily_volume - threshold * contract_demand)) - authorized_overrun_volume) if
      given(daily_volume) else 0
  contract_year_volume: {label: "Firm volume of the contract year, without overrun", unit: m³}
  levy_due: {label: The yearly expansion levy is due on this bill, default: false}
  interruptible_demand: {label: Interruptible contract demand, unit: m³/day}
  interruptible_volume: {label: "Interruptible volume, besides the firm volume", unit: m³, default: 0}
  interruptible_overrun: {label: Unauthorized interruptible overrun, unit: m³, default: 0}
  interruptible_year_volume: {label: "Interruptible volume of the contract year, without overrun", unit: m³}
quantities:
  total_volume: {label: All gas delivered, unit: m³, formula: volume + interruptible_volume}
  all_overrun: {label: Overrun, unit: m³, formula: authorized_overrun_volume + unauthorized_overrun_volume}
  interruptible_service:
    label: Has an interruptible contract
    formula: given(interruptible_demand) and interruptible_demand > 0
  summer_overrun:
    label: Overrun authorized from April to October
    unit: m³
    formula: 0 if month in ("nov", "dec", "jan", "feb", "mar") else authorized_overrun_volume
  regular_volume: {label: Volume at regular rates, unit: m³, formula: "max(0, volume - all_overrun)"}
  regular_interruptible:
    label: Interruptible volume at regular rates
    unit: m³
    formula: max(0, interruptible_volume - interruptible_overrun - noncompliance_volume)
  firm_deficiency:
    label: Shortfall from the firm minimum
    unit: m³
    formula: max(0, minimum_days * contract_demand * contract_days / 365 - contract_year_volume) if given(contract_year_volume) else 0
  interruptible_deficiency:
    label: Shortfall from the interruptible minimum
    unit: m³
    formula: max(0, minimum_volume * contract_days / 365 - interruptible_year_volume) if given(interruptible_year_volume) else 0
  deficiency: {label: Shortfall from the minimum, unit: m³, formula: firm_deficiency + interruptible_deficiency}
limits:
  contract_demand: {min: =smallest_demand, max: =largest_demand}
  all_overrun: {max: =volume}
  noncompliance_volume: {max: =interruptible_volume - interruptible_overrun}
figures:
  smallest_demand: {label: Smallest contract demand, value: 2400, unit: m³/day}
  largest_demand: {label: Largest contract demand, value: 60000, unit: m³/day}
  threshold: {label: Overrun threshold, value: 103, unit: '%'}
  minimum_days: {label: Days' use of contract demand in the minimum annual volume, value: 146, unit: days}
  levy: {label: Natural gas expansion levy, value: 1, unit: $/month}
charges:
  demand:
    label: Monthly demand charge
    unit: ¢/m³
    line: demand
    per: contract_demand
    blocks:
      - {first: 8450, rate: 69.7386}
      - {next: 19700, rate: 33.2119}
      - {over: 28150, rate: 28.4656}
  delivery:
    label: Delivery commodity charge
    unit: ¢/m³
    line: delivery
    per: regular_volume
    blocks:
      - {first: 422250, rate: 1.9594}
      - {next: =15 * contract_demand, label: Next 15 days' use of contract demand, rate: "=delivery[1]"}
      - {over: rest, rate: 0.8201}
  delivery_adjustment:
    label: Delivery price adjustment
    rate: nil
    unit: ¢/m³
    line: delivery_adjustment
  yearly_levy:
    label: Natural gas expansion levy for the year
    price: 12 * levy
    unit: $
    line: other
    when: levy_due and not interruptible_service
    yearly: true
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
    per: firm_deficiency
    yearly: true
  interruptible_monthly:
    label: Interruptible monthly charge
    formula: m5a.monthly
    unit: $/month
    line: customer
    when: interruptible_service
  interruptible:
    label: Interruptible delivery commodity charge
    formula: m5a.delivery
    band_by: interruptible_demand
    unit: ¢/m³
    line: delivery
    per: regular_interruptible
  interruptible_adjustment:
    label: Interruptible delivery price adjustment
    formula: m5a.delivery_adjustment
    unit: ¢/m³
    line: delivery_adjustment
    per: interruptible_volume
  first_discount: {label: Days-use discount, formula: m5a.first_discount, unit: ¢/m³}
  daily_discount: {label: Further discount for each extra day of use, formula: m5a.daily_discount, unit: ¢/m³}
  discount:
    label: Days-use discount earned
    price: >-
      first_discount + daily_discount
      * (min(floor(days_use), interruptible_terms.last_discount_days) - interruptible_terms.first_discount_days)
    when: interruptible_volume > 0 and days_use >= interruptible_terms.first_discount_days
    credit: true
    unit: ¢/m³
    line: delivery
    per: regular_interruptible
  interruptible_minimum:
    label: Interruptible minimum annual delivery charge
    formula: m5a.minimum
    unit: ¢/m³
    line: delivery
    per: interruptible_deficiency
    yearly: true
  interruptible_unauthorized:
    label: Unauthorized interruptible overrun delivery charge
    formula: m1.overrun
    unit: ¢/m³
    line: overrun
    per: interruptible_overrun
  noncompliance:
    label: Unauthorized overrun non-compliance rate
    formula: m5a.noncompliance
    unit: ¢/m³
    line: overrun
    per: noncompliance_volume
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
        charges: [demand, delivery, delivery_adjustment, carbon.federal, carbon.facility]
        sections:
          gas_supply: {include: south_terms.gas_supply}
          levy: {include: south_terms.expansion_levy, text: Under this schedule it falls on customers with firm service only.}
      overrun:
        number: "2"
        title: Overrun
        text: >-
          Overrun is gas taken on a day beyond {{ threshold }} of contract demand. From April 1 to October 31 the
          utility may authorize it beforehand, and will not unreasonably refuse. It is then delivered at the authorized
          overrun rate, with any carbon and gas supply charges added.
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
      interruptible:
        number: "4"
        title: Interruptible service
        text: >-
          The utility may, as it sees fit, add interruptible service to the firm service, for an agreed volume of at
          least {{ interruptible_terms.smallest_minimum }} a year.
        sections:
          interruptible_price:
            number: (a)
            title: Price
            include: interruptible_terms.price
            text: Carbon and gas supply charges apply as for firm service.
            charges: [interruptible_monthly, interruptible, interruptible_adjustment, first_discount, daily_discount]
          interruptible_minimum: {number: (b), include: interruptible_terms.minimum, charges: [interruptible_minimum]}
          interruptible_overrun: {number: (c), include: interruptible_terms.overrun, charges: [interruptible_unauthorized]}
          noncompliance: {include: service_terms.noncompliance, charges: [noncompliance, service_terms.noncompliance_price]}
  delayed_payment: {number: (D), include: delayed_payment.clause}
  direct_purchase:
    number: (E)
    include: south_terms.direct_purchase
    text: The firm transportation must cover all of its volumes.
  bundled_delivery: {number: (F), include: south_terms.bundled_delivery}
