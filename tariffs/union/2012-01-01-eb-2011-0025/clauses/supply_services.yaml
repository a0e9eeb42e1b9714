title: Gas supply services
source: Order EB-2011-0382, Appendix B, Rate R1 and Schedule "A"
inputs:
  backstop_demand: {label: Contracted firm backstop gas, unit: GJ/day, default: 0}
  backstop_quantity: {label: Firm backstop gas supplied, unit: GJ, default: 0}
  reasonable_efforts_quantity: {label: Reasonable efforts backstop gas supplied, unit: GJ, default: 0}
  undelivered_quantity: {label: Gas that the customer failed to deliver, unit: GJ, default: 0}
  banked_gas: {label: Banked gas bought, unit: GJ, default: 0}
  spot_price: {label: Highest Dawn spot price in this month and the next, unit: $/GJ}
  average_gas_cost: {label: Approved weighted average cost of gas, unit: $/GJ}
  discretionary_quantity: {label: Discretionary gas supplied, unit: GJ, default: 0}
  back_to_back_price: {label: Back-to-back price of discretionary gas, unit: $/GJ}
  heat_value: {label: Heat value of the gas, unit: MJ/m³}
sections:
  banked_gas:
    title: Banked gas
    text: >-
      Banked gas is sold at the daily spot cost at Dawn in the month of the sale or in the next month, whichever is
      higher, and never below the utility's approved weighted average cost of gas.
  discretionary:
    title: Discretionary gas supply service
    text: Discretionary gas costs the back-to-back price, with the gas supply administration charge added.
