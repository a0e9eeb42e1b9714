title: Gas supply services
source: Order EB-2023-0330, Appendix B, Rate R1 and Schedule "A"
inputs:
  backstop_demand: {label: Contracted firm backstop gas, unit: GJ/day, default: 0}
  backstop_quantity: {label: Firm backstop gas supplied, unit: GJ, default: 0}
  reasonable_efforts_quantity: {label: Reasonable efforts backstop gas supplied, unit: GJ, default: 0}
  undelivered_quantity: {label: Gas that the customer failed to deliver, unit: GJ, default: 0}
  banked_gas: {label: Banked gas bought, unit: GJ, default: 0}
  spot_price: {label: Highest Dawn spot price in this month and the next, unit: $/GJ}
  average_gas_cost: {label: Approved weighted average cost of gas, unit: $/GJ, default: =gas_supply_south.dawn_price}
  discretionary_quantity: {label: Discretionary gas supplied, unit: GJ, default: 0}
  back_to_back_price: {label: Back-to-back price of discretionary gas, unit: $/GJ}
sections:
  banked_gas:
    title: Banked gas
    text: >-
      Banked gas is sold at the daily spot cost at Dawn in the month of the sale or in the next month, whichever is
      higher, and never below the utility's approved weighted average cost of gas.
  discretionary:
    title: Discretionary gas supply service
    text: Discretionary gas costs the back-to-back price, with the gas supply administration charge added.
  rng:
    title: Voluntary renewable natural gas program
    text: >-
      General service customers may choose to pay a fixed sum each month toward the extra cost of adding renewable
      natural gas to system supply. It is due even in a period when they use no gas. They join for at least one billing
      month, and stay in from month to month until they leave or the utility ends the program.
