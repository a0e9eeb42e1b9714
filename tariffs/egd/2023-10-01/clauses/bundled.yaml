title: Clauses that the bundled schedules share
figures:
  ratchet: {label: "Charge after a demand overrun, as a share of the monthly charge", value: 120, unit: "%"}
sections:
  rates:
    title: Rates
    text: Rates per cubic metre are for gas with {{ part_3.energy_content }} of energy.
  adjustments:
    title: Adjustments
    text: >-
      The rates are adjusted by {{ rider_c }} (gas costs) and {{ rider_e }} (revenue). {{ rider_j }} adds the facility
      carbon charge to delivery and, where it applies, the federal carbon charge. Meter readings are corrected by the
      location's atmospheric pressure factor in {{ rider_f }}.
  gas_supply:
    text: Only a customer that does not provide its own gas pays the gas supply charge.
  direct_purchase:
    title: Direct purchase arrangements
    text: A direct purchase customer also comes under {{ rider_a }} or {{ rider_b }}.
  terms:
    title: Terms and conditions of service
    text: "{{ part_3 }} and {{ part_4 }} govern this service, as far as they provide."
  firm:
    title: Character of service
    text: Service is firm, apart from force majeure and other events that the service contract names.
  supply_overrun:
    title: Unauthorized overrun gas
    text: >-
      The customer buys unauthorized supply overrun gas at {{ part_3.overrun_premium }} of the highest price that Gas
      Daily publishes for each day of the calendar month with an overrun: at the Niagara export point for the Central
      Delivery Area, and at Iroquois for the Eastern.
  demand_overrun:
    text: >-
      From the second time in a contract year that the customer takes unauthorized demand overrun gas, a new contract
      demand is set. It is billed at {{ ratchet }} of the monthly charge for twelve months of the current term, past
      months included, as the service contract provides.
  curtailed_gas:
    text: |
      The company also buys, for its own use, the gas that a customer with its own supply delivers during a curtailment.
      It pays the current average Alberta one-month firm spot price for AECO "C" and Nova Inventory Transfer, adjusted
      for tolls from AECO to Empress and for compressor fuel. That price is read from the table of domestic spot gas
      prices in the month's first Natural Gas Market Report, from Canadian Enerdata Ltd.

      In the areas that {{ appendix_a }} lists, the network as now operated is too small to give firm service to
      existing interruptible locations.
  failure_to_curtail:
    text: >-
      A material failure to curtail in any contract year may cost the customer its right to this schedule. Service under
      it then ends, whatever the service contract says. Supply or transportation stays available under {{ rate_6 }}
      until a contract is signed for another schedule that applies.
  forfeited_credits:
    text: >-
      A customer that takes a material amount of unauthorized supply overrun gas during an ordered curtailment may lose
      its curtailment credits for that winter, December to March.
  ability_to_curtail:
    text: The company may check that the customer can shut down, or is able and ready to switch to another fuel.
  minimum_bill:
    title: Minimum bill
    text: >-
      A shortfall against the minimum annual volume is charged for as set out in {{ part_3 }},
      {{ part_3.minimum_bills }}.
  carbon:
    text: "{{ rider_j }} adds the facility carbon charge to delivery and, where it applies, the federal carbon charge."
