title: Gas supply charges, Union South
name: Schedule A (South)
source: Order EB-2023-0330, Appendix B, Union South Schedule "A"; derivations from Exhibit E, Tab 2, Schedule 6
part: south
position: 12
zones: [south]
inputs:
  rng: {label: Takes part in the voluntary renewable natural gas program, default: false}
  firm_supply_demand: {label: Contracted firm gas supply service, unit: GJ/day, default: 0}
  firm_supply_quantity: {label: Gas taken under the firm gas supply service, unit: GJ, default: 0}
  supplemental_volume: {label: Supplemental gas bought, unit: m³, default: 0}
figures:
  administration: {label: Gas supply administration charge, value: 0.2085, unit: ¢/m³}
  dawn_price: {label: Dawn reference price, value: 4.034, unit: $/GJ}
  heat_value: {label: Heat value for converting rates, value: 39.17, unit: MJ/m³}
  dawn_price_by_volume: {label: Dawn reference price by volume, formula: dawn_price * heat_value / 10, unit: ¢/m³, places: 4}
  carrying_cost: {label: Pre-tax return on gas in inventory, value: 8.170, unit: '%'}
  backstop_inventory: {label: Units of inventory for each unit of firm backstop gas, value: 43}
  failure_adjustment: {label: Failure to deliver adjustment, value: 5.1708, unit: ¢/m³}
charges:
  commodity:
    label: Commodity and fuel
    rate: 15.7273
    unit: ¢/m³
    line: gas_supply
    per: total_volume
    only: {service: [sales]}
    note: Includes a gas supply administration charge of {{ administration }}.
  commodity_adjustment:
    label: Commodity and fuel price adjustment
    rate: 6.6662
    unit: ¢/m³
    line: supply_adjustment
    per: total_volume
    only: {service: [sales]}
    note: Clears the gas supply deferral accounts over the months ahead.
  transportation:
    label: Transportation
    rate: nil
    unit: ¢/m³
    line: transportation
    per: total_volume
    only: {service: [sales]}
  total:
    label: Total gas supply commodity charge
    formula: commodity + commodity_adjustment + transportation
    unit: ¢/m³
    only: {service: [sales]}
  rng_program:
    label: Voluntary renewable natural gas program
    formula: gas_supply_north.rng_program
    unit: $/month
    line: other
    when: rng
    only: {schedule: [m1, m2], service: [sales]}
  minimum:
    label: Minimum annual gas supply commodity charge
    formula: administration
    unit: ¢/m³
    line: gas_supply
    per: deficiency
    yearly: true
    only: {schedule: [m4, m5a], service: [sales]}
  firm_supply:
    label: Firm gas supply service demand charge
    rate: 34.121
    unit: $/GJ/month
    line: gas_supply
    per: firm_supply_demand
    only: {schedule: [t1, t2, t3]}
  firm_backstop:
    label: Firm backstop gas demand charge
    formula: >-
      backstop_inventory * (t1.space
      + (commodity * 10 / heat_value + t1.storage_overrun.utility) * carrying_cost / 12)
    places: 3
    unit: $/GJ/month
    line: gas_supply
    per: backstop_demand
    only: {schedule: [t1, t2, t3]}
  supply_commodity:
    label: Gas supply commodity charge
    formula: dawn_price
    unit: $/GJ
    line: gas_supply
    per: firm_supply_quantity
    only: {schedule: [t1, t2, t3]}
  backstop:
    label: Backstop gas commodity charge
    formula: (commodity + t1.overrun_authorized.utility + carbon.facility) * 10 / heat_value + t1.storage_overrun.utility
    places: 3
    unit: $/GJ
    line: gas_supply
    per: backstop_quantity
    only: {schedule: [t1, t2, t3]}
  reasonable_efforts:
    label: Reasonable efforts backstop gas
    formula: (m1.overrun + carbon.facility + commodity) * 10 / heat_value
    places: 3
    unit: $/GJ
    line: gas_supply
    per: reasonable_efforts_quantity
    only: {schedule: [t1, t2, t3]}
  supplemental_inventory:
    label: Supplemental inventory
    rate: {see: Priced as banked gas}
    price: max(spot_price, average_gas_cost)
    unit: $/GJ
    line: gas_supply
    per: banked_gas
    only: {schedule: [t1, t2, t3]}
  supplemental_sales:
    label: Supplemental gas sales service
    # Gas injected, held for half a year, withdrawn and delivered.
    formula: >-
      (commodity + (t1.injection.customer + dawn_price * t1.storage_overrun_fuel.customer + t1.space * 12)
      * heat_value / 10) * (1 + carrying_cost / 2)
      + t1.storage_overrun.utility * heat_value / 10 + t1.overrun_authorized.utility + carbon.facility
    places: 4
    unit: ¢/m³
    line: gas_supply
    per: supplemental_volume
    only: {schedule: [t1, t2, t3]}
  failure_to_deliver:
    label: Failure to deliver
    formula: (m1.overrun + carbon.facility + failure_adjustment) * 10 / heat_value
    places: 3
    unit: $/GJ
    line: other
    per: undelivered_quantity
    only: {schedule: [t1, t2, t3]}
    note: On gas that does not reach the utility because the customer's supply has failed.
  discretionary:
    label: Discretionary gas supply service
    rate: {see: Back-to-back price plus administration}
    price: back_to_back_price + administration * 10 / heat_value
    unit: $/GJ
    line: gas_supply
    per: discretionary_quantity
    only: {schedule: [t1, t2, t3]}
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: >-
      For every sales customer on {{ m1 }}, {{ m2 }}, {{ m4 }}, {{ m5a }}, {{ m7 }}, {{ m9 }} or {{ m10 }}, and for
      customers who take supplemental services under {{ t1 }}, {{ t2 }} or {{ t3 }}.
  rates:
    number: (C)
    title: Rates
    sections:
      sales:
        title: Utility sales
        charges: [commodity, commodity_adjustment, transportation, total]
      rng: {include: supply_services.rng, charges: [rng_program]}
      minimum:
        title: Minimum annual charge
        text: For firm contracts under {{ m4 }} and interruptible contracts under {{ m4 }} or {{ m5a }}.
        charges: [minimum]
      supplemental:
        title: Supplemental services for contract carriage
        charges: rest
      banked_gas: {include: supply_services.banked_gas}
      discretionary: {include: supply_services.discretionary}
