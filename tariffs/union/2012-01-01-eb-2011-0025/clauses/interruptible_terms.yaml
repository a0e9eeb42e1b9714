title: Interruptible contracts in Union South
source: Order EB-2011-0382, Appendix B, Rates M5A and U5
inputs:
  days_use: {label: Days' use of interruptible contract demand in a year}
  minimum_volume: {label: Contracted minimum annual interruptible volume, unit: m³, default: =smallest_minimum}
  contract_days: {label: Days in the contract year or part year, default: 365}
limits:
  minimum_volume: {min: =smallest_minimum}
figures:
  smallest_minimum: {label: Smallest minimum annual interruptible volume, value: 700000, unit: m³}
  threshold: {label: Interruptible overrun threshold, value: 105, unit: '%'}
  first_discount_days: {label: Days' use that earns the discount, value: 75, unit: days}
  last_discount_days: {label: Most days' use that is counted, value: 275, unit: days}
sections:
  price:
    text: >-
      Under any new, amended or renewed contract, all interruptible gas is priced by the band in which the daily
      contract demand falls. The price is discounted for {{ first_discount_days }} of use of that demand, and again for
      each further day, up to {{ last_discount_days }}.
  minimum:
    title: Minimum annual interruptible volume
    text: >-
      Each contract year the customer takes the minimum volume of gas or transportation in its contract, which is at
      least {{ smallest_minimum }}, or pays for what was available and not taken. Overrun does not count toward it. A
      shortfall is billed at the minimum annual delivery charge, plus any gas supply charge in {{ gas_supply_south }}.
    sections:
      part_year: {include: south_terms.part_year}
  overrun:
    title: Interruptible overrun
    text: >-
      Overrun is gas taken on a day beyond {{ threshold }} of contract demand. It carries no penalty if the utility
      authorized it beforehand, which the utility will not unreasonably refuse to do.
    sections:
      unauthorized: {include: south_terms.unauthorized_overrun}
