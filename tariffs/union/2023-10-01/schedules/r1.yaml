code: R1
title: Bundled direct purchase contract service
source: Order EB-2023-0330, Appendix B, Rate R1
part: south
position: 8
zones: [south]
services: [bundled_t]
uses: [supply_services, parkway_incentive]
inputs:
  upstream_tolls: {label: Tolls paid to bring the gas to Ontario, unit: $, default: 0}
  balancing_quantity: {label: Short-term storage or balancing, unit: GJ, default: 0}
  balancing_price: {label: Agreed price of short-term storage or balancing, unit: $/GJ}
charges:
  tolls: {label: Transportation to Ontario at cost, price: upstream_tolls, unit: $, line: transportation, when: upstream_tolls > 0}
  firm_backstop:
    label: Firm backstop gas demand charge
    formula: gas_supply_south.firm_backstop
    unit: $/GJ/month
    line: gas_supply
    per: backstop_demand
    note: On the firm backstop supply contracted.
  backstop:
    label: Backstop gas commodity charge
    formula: gas_supply_south.backstop
    unit: $/GJ
    line: gas_supply
    per: backstop_quantity
    note: On gas that the utility supplies at the Ontario receipt points.
  reasonable_efforts:
    label: Reasonable efforts backstop gas
    formula: gas_supply_south.reasonable_efforts
    unit: $/GJ
    line: gas_supply
    per: reasonable_efforts_quantity
    note: On gas that the utility supplies at the customer's points of consumption.
  banked_gas_purchase:
    label: Banked gas purchase
    rate: {see: See below}
    price: max(spot_price, average_gas_cost)
    unit: $/GJ
    line: gas_supply
    per: banked_gas
    note: For T-service.
  failure_to_deliver:
    label: Failure to deliver
    formula: gas_supply_south.failure_to_deliver
    unit: $/GJ
    line: other
    per: undelivered_quantity
    note: On gas that does not reach the utility because the customer's supply has failed.
  balancing:
    label: Short-term storage or balancing service
    rate: {max: =t1.balancing.max}
    negotiated: balancing_price
    unit: $/GJ
    line: storage
    per: balancing_quantity
  discretionary:
    label: Discretionary gas supply service
    rate: {see: See below}
    price: back_to_back_price + gas_supply_south.administration * 10 / gas_supply_south.heat_value
    unit: $/GJ
    line: gas_supply
    per: discretionary_quantity
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: For a customer who delivers or sells gas to the utility under a receipt contract or a gas purchase contract.
  rates:
    number: (C)
    title: Rates
    text: >-
      If gas is handed over anywhere but an Ontario receipt point, the customer repays all the approved tolls and
      charges that the utility incurs to bring it there.
    charges: rest
    sections:
      banked_gas: {include: supply_services.banked_gas}
      balancing:
        include: service_terms.balancing
        sections:
          balancing_price: {include: service_terms.balancing_price}
      discretionary: {include: supply_services.discretionary}
      parkway: {include: parkway_incentive.clause}
