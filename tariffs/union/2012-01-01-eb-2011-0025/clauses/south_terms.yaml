title: Terms common to Union South
source: Order EB-2011-0382, Appendix B, Rates M1 to M10
figures:
  overrun_premium: {label: Premium on gas that a direct purchase customer failed to deliver, value: unknown, unit: ¢/m³}
  standard_pressure: {label: Standard pressure, value: 101.325, unit: kPa}
sections:
  availability:
    title: Availability
    text: Offered in the Southern delivery zone.
  gas_supply:
    title: Gas supply charges
    text: >-
      Sales customers also pay for transportation and for commodity and fuel, at the rates in {{ gas_supply_south }}.
  part_month:
    text: >-
      The monthly charge is prorated for the month in which service starts or ends. The storage charge is for bundled
      customers, that is, those on sales or bundled transportation service.
  # The filing has "reasonably" here, and "unreasonably" wherever else it limits a refusal.
  group_meters:
    title: Group meters for commercial and industrial customers
    text: >-
      The utility may allow the readings of several meters to be added together. It will not unreasonably refuse where
      they stand on adjoining land that has one owner and that no public right-of-way divides.
  delivery_obligation:
    text: >-
      Unless the utility agrees otherwise, a direct purchase customer commits to deliver its gas at the points that the
      utility names, and holds firm transportation on every upstream pipeline.
  assignment:
    text: >-
      A customer who moves from the utility's gas supply to direct purchase also takes over some of the utility's
      upstream pipeline capacity, unless the utility waives this.
  direct_purchase:
    title: Direct purchase
    include: south_terms.delivery_obligation
    sections:
      capacity: {include: south_terms.assignment}
  wholesale_direct_purchase:
    title: Direct purchase
    include: south_terms.delivery_obligation
    text: >-
      A customer who starts direct purchase also takes over some of the utility's upstream pipeline capacity, unless the
      utility waives this.
  failed_delivery:
    title: Overrun
    text: >-
      If a direct purchase customer does not deliver the gas that it contracted to, the utility keeps supplying it where
      it can. That gas is charged at the overrun rate, plus the total gas supply charge in {{ gas_supply_south }} and
      the premium below.
  bundled_delivery:
    title: Bundled direct purchase delivery
    text: >-
      A customer who chooses transportation service signs a Bundled T gas contract for delivering gas to the utility.
      {{ r1 }} gives the rates of that contract and of gas purchase contracts.
  policy:
    title: Terms of service
    sections:
      reconnection:
        number: (a)
        text: >-
          A customer who suspends service within any twelve months in a row, and does not pay the monthly charge for the
          months without gas, pays for the disconnection and the reconnection.
      pressure:
        number: (b)
        text: |
          Gas delivered above {{ standard_pressure }} absolute is corrected to that pressure when it is measured. Whatever the actual atmospheric pressure, these absolute values are assumed:

          | Zone | Pressure (kPa) | Zone | Pressure (kPa) |
          |--:|--:|--:|--:|
          | 1 | 100.148 | 7 | 97.582 |
          | 2 | 99.494 | 8 | 97.065 |
          | 3 | 98.874 | 9 | 96.721 |
          | 4 | 98.564 | 10 | 100.561 |
          | 5 | 98.185 | 11 | 99.321 |
          | 6 | 97.754 | 12 | 98.883 |
  unauthorized_overrun:
    text: >-
      Overrun that was not authorized is delivered at the unauthorized overrun rate. Gas bought from the utility is
      priced at the total gas supply charge in {{ gas_supply_south }}.
  part_year:
    text: Where a contract runs longer than a year, the minimum volume is prorated for any part year.
