code: M7
title: Special large volume industrial and commercial contract service
source: Order EB-2011-0382, Appendix B, Rate M7
part: south
position: 5
zones: [south]
services: [sales, bundled_t]
riders: [gas_supply_south]
uses: [delayed_payment]
inputs:
  demand_price: {label: Agreed demand charge, unit: ¢/m³, default: =demand.max}
  interruptible_demand: {label: Interruptible and seasonal contract demand, unit: m³/day, default: 0}
  interruptible_volume: {label: "Interruptible volume, besides the firm volume", unit: m³, default: 0}
  interruptible_price: {label: Agreed interruptible price, unit: ¢/m³}
  seasonal_volume: {label: "Seasonal volume, besides the firm volume", unit: m³, default: 0}
  seasonal_price: {label: Agreed seasonal price, unit: ¢/m³}
  unauthorized_overrun_volume: {label: Unauthorized overrun, unit: m³, default: 0}
  commissioning_volume: {label: Part of the volume used in commissioning or decommissioning, unit: m³, default: 0}
  commissioning_demand: {label: Part of contract demand excused during commissioning, unit: m³/day, default: 0}
  contract_year_volume: {label: "Volume of the contract year, without overrun", unit: m³}
  minimum_volume: {label: Contracted minimum annual volume, unit: m³}
  deficiency_price: {label: Contract price of a shortfall from the minimum, unit: ¢/m³}
quantities:
  total_volume: {label: All gas delivered, unit: m³, formula: volume + interruptible_volume + seasonal_volume}
  combined_demand: {label: Combined contract demand, unit: m³/day, formula: contract_demand + interruptible_demand}
  special_volume: {label: Overrun and commissioning gas, unit: m³, formula: unauthorized_overrun_volume + commissioning_volume}
  combined_year:
    label: Firm, interruptible and seasonal volume in a year
    unit: m³
    formula: annual_volume + 12 * (interruptible_volume + seasonal_volume) / months
limits:
  combined_demand: {min: =smallest_demand}
  special_volume: {max: =volume}
  combined_year: {min: =smallest_year}
figures:
  smallest_demand: {label: Smallest combined daily requirement, value: 140870, unit: m³/day}
  smallest_year: {label: Smallest annual volume, value: 28327840, unit: m³}
charges:
  demand:
    label: Monthly demand charge
    rate: {max: 25.1902}
    negotiated: demand_price
    unit: ¢/m³
    line: demand
    per: max(0, contract_demand - commissioning_demand)
  delivery:
    label: Firm delivery commodity charge
    rate: 0.1142
    unit: ¢/m³
    line: delivery
    per: max(0, volume - special_volume)
  interruptible:
    label: Interruptible delivery commodity charge
    rate: {max: 2.4804}
    negotiated: interruptible_price
    unit: ¢/m³
    line: delivery
    per: interruptible_volume
  seasonal:
    label: Seasonal delivery commodity charge
    rate: {max: 2.2363}
    negotiated: seasonal_price
    unit: ¢/m³
    line: delivery
    per: seasonal_volume
  delivery_adjustment:
    label: Delivery price adjustment
    formula: m1.delivery_adjustment
    unit: ¢/m³
    line: delivery_adjustment
    per: total_volume - commissioning_volume
    note: The same for firm, interruptible and seasonal gas.
  overrun_unauthorized:
    label: Unauthorized overrun delivery charge
    price: m1.overrun
    unit: ¢/m³
    line: overrun
    per: unauthorized_overrun_volume
  minimum:
    label: Shortfall from the minimum annual volume
    price: deficiency_price
    unit: ¢/m³
    line: delivery
    per: max(0, minimum_volume - contract_year_volume)
    when: given(contract_year_volume)
    yearly: true
  commissioning:
    label: Commissioning and decommissioning rate
    rate: unknown
    unit: ¢/m³
    line: delivery
    per: commissioning_volume
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: >-
      For a customer who contracts to buy or transport gas for at least a year, with a peak need of at least
      {{ smallest_demand }} for firm, interruptible and seasonal service together, and a qualifying volume of at least
      {{ smallest_year }} a year. Every point of consumption must have energy measuring equipment for working out energy
      balances.
    sections:
      contiguous_property: {include: service_terms.contiguous_property}
  rates:
    number: (C)
    title: Rates
    include: service_terms.maximum_prices
    sections:
      monthly_bill:
        number: "1"
        title: Monthly bill
        text: >-
          The demand charge is negotiated, and is on firm daily contract demand. Interruptible and seasonal prices are
          negotiated too; their maximums limit the average over a year.
        charges: [demand, delivery, interruptible, seasonal, delivery_adjustment]
        sections:
          gas_supply: {include: south_terms.gas_supply}
          overrun:
            title: Overrun
            text: >-
              Overrun carries no penalty if the utility authorized it beforehand, which the utility will not
              unreasonably refuse to do. Other overrun is billed at the {{ m1 }} rate in force at the time, and gas
              bought from the utility at the total gas supply charge in {{ gas_supply_south }}.
      negotiation:
        number: "2"
        title: Negotiated prices
        text: >-
          In setting interruptible and seasonal prices, the parties weigh, among other things, the volume contracted;
          the expected load factor, yearly pattern of use and minimum quantity to be taken or paid for; the terms of
          interruption or curtailment; and competition.
      minimum:
        number: "3"
        title: Minimum annual volume
        text: >-
          Each contract year the customer takes the minimum volume in its contract, or pays for what was available and
          not taken. Overrun does not count toward it.
      commissioning:
        number: "4"
        title: Commissioning and decommissioning
        text: >-
          For up to one year, the contract may lift the demand charge from some or all of the firm contract demand while
          gas equipment is tested, commissioned, phased in, decommissioned or phased out. That gas is then delivered at
          the rate below, with any gas supply charges added.
        charges: [commissioning]
      special_rates: {number: "5", title: Other rates, include: service_terms.special_rates}
  delayed_payment: {number: (D), include: delayed_payment.clause}
  direct_purchase: {number: (E), include: south_terms.direct_purchase}
  bundled_delivery:
    number: (F)
    title: Bundled direct purchase delivery and short-term supplemental services
    text: A customer who chooses transportation or a short-term supplemental service signs a contract under {{ r1 }}.
