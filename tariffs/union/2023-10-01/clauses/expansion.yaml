title: Expansion and connection surcharges
source: Order EB-2023-0330, Appendix B, Rates 01, 10, M1 and M2
inputs:
  expansion_area: {label: Pays the system expansion surcharge, default: false}
  temporary_connection: {label: Pays the temporary connection surcharge, default: false}
figures:
  longest_term: {label: Longest term of a surcharge, value: 40, unit: years}
charges:
  system_expansion: {label: System expansion surcharge, rate: 23.0000, unit: ¢/m³, line: other, when: expansion_area}
  connection: {label: Temporary connection surcharge, rate: unknown, unit: ¢/m³, line: other, when: temporary_connection}
sections:
  small_volume:
    title: Expansion and connection surcharges
    text: |
      Customers in an approved community expansion project listed below pay the system expansion surcharge on all the gas that they use.

      Customers served through a small main extension or a customer attachment project may be charged the temporary connection surcharge on all their gas, in place of a contribution in aid of construction. The utility may require the one or the other.
    sections:
      small_volume_term: {include: expansion.term}
  large_volume:
    title: Expansion and connection surcharges
    text: |
      Customers in a community expansion project listed below may choose to pay the system expansion surcharge in place of a contribution in aid of construction, or as well as one.

      Customers served through a small main extension or a customer attachment project may choose the temporary connection surcharge in place of a contribution. The utility may require a contribution, the surcharge or both. For its term, each surcharge is due on all the gas used.
    sections:
      large_volume_term: {include: expansion.term}
  term:
    text: >-
      Either surcharge may run for up to {{ longest_term }}, as the utility's feasibility policy determines. Its
      Distribution New Business Guidelines, approved in EB-2020-0094, hold further conditions and definitions.
    charges: [system_expansion, connection]
  north_projects:
    text: |
      | Community expansion project | In service | Surcharge term |
      |---|--:|--:|
      | Prince Township | 2018 | 22 years |
      | North Bay (Northshore and Peninsula Roads) | 2020 | 40 years |
  south_projects:
    text: |
      | Community expansion project | In service | Surcharge term |
      |---|--:|--:|
      | Kettle and Stony Point First Nation and Lambton Shores | 2017 | 12 years |
      | Milverton, Rostock and Wartburg | 2017 | 15 years |
      | Delaware Nation of Moraviantown First Nation | 2018 | 40 years |
      | Chippewas of the Thames First Nation | 2019 | 40 years |
      | Saugeen First Nation | 2020 | 40 years |
