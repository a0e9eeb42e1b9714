title: Gas supply charges, Union South
name: Schedule A (South)
source: Order EB-2011-0382, Appendix B, Southern Schedule "A"
part: south
position: 12
zones: [south]
inputs:
  firm_supply_demand: {label: Contracted firm gas supply service, unit: GJ/day, default: 0}
  firm_supply_quantity: {label: Gas taken under the firm gas supply service, unit: GJ, default: 0}
  supplemental_volume: {label: Supplemental gas bought, unit: m³, default: 0}
figures:
  # The "before" column has no such line, but its M4 and M5A minimum charges exceed their first delivery rates by this much.
  administration: {label: Gas supply administration charge, value: 0.3138, unit: ¢/m³}
  # Those of EB-2011-0297, which this order left in force: its commodity and transportation rates are October's.
  alberta_price: {label: Alberta Border reference price, value: 3.475, unit: $/GJ}
  landed_price: {label: Ontario landed reference price, value: 5.808, unit: $/GJ}
  cost_differential: {label: South portfolio cost differential, value: 0.953, unit: $/GJ}
# The supplemental rates stand as printed. The method `qram_2012` derives them.
charges:
  commodity:
    label: Commodity and fuel
    rate: 13.7730
    unit: ¢/m³
    line: gas_supply
    per: total_volume
    only: {service: [sales]}
    note: Includes a gas supply administration charge of {{ administration }}.
  commodity_adjustment:
    label: Commodity and fuel price adjustment
    rate: -1.0377
    unit: ¢/m³
    line: supply_adjustment
    per: total_volume
    only: {service: [sales]}
    note: Clears the gas supply deferral accounts over the months ahead.
  transportation:
    label: Transportation
    rate: 4.8698
    unit: ¢/m³
    line: transportation
    per: total_volume
    only: {service: [sales]}
  total:
    label: Total gas supply commodity charge
    formula: commodity + commodity_adjustment + transportation
    unit: ¢/m³
    only: {service: [sales]}
  minimum:
    label: Minimum annual gas supply commodity charge
    rate: 5.5247
    unit: ¢/m³
    line: gas_supply
    per: deficiency
    yearly: true
    only: {schedule: [m4, m5a], service: [sales]}
  firm_supply:
    label: Firm gas supply service demand charge
    rate: 63.324
    unit: $/GJ/month
    line: gas_supply
    per: firm_supply_demand
    only: {schedule: [t1, t3]}
  firm_backstop:
    label: Firm backstop gas demand charge
    rate: 2.034
    unit: $/GJ/month
    line: gas_supply
    per: backstop_demand
    only: {schedule: [t1, t3]}
  supply_commodity:
    label: Gas supply commodity charge
    rate: 3.708
    unit: $/GJ
    line: gas_supply
    per: firm_supply_quantity
    only: {schedule: [t1, t3]}
  backstop:
    label: Backstop gas commodity charge
    rate: 5.314
    unit: $/GJ
    line: gas_supply
    per: backstop_quantity
    only: {schedule: [t1, t3]}
  reasonable_efforts:
    label: Reasonable efforts backstop gas
    rate: 6.143
    unit: $/GJ
    line: gas_supply
    per: reasonable_efforts_quantity
    only: {schedule: [t1, t3]}
  supplemental_inventory:
    label: Supplemental inventory
    rate: {see: Priced as banked gas}
    price: max(spot_price, average_gas_cost)
    unit: $/GJ
    line: gas_supply
    per: banked_gas
    only: {schedule: [t1, t3]}
  supplemental_sales:
    label: Supplemental gas sales service
    rate: 21.6152
    unit: ¢/m³
    line: gas_supply
    per: supplemental_volume
    only: {schedule: [t1, t3]}
  failure_to_deliver:
    label: Failure to deliver
    rate: 2.574
    unit: $/GJ
    line: other
    per: undelivered_quantity
    only: {schedule: [t1, t3]}
    note: On gas that does not reach the utility because the customer's supply has failed.
  # The schedule's scan loses this row but keeps its footnote. The summary of changes prints both.
  discretionary:
    label: Discretionary gas supply service
    rate: {see: Back-to-back price plus administration}
    price: back_to_back_price + administration * 10 / heat_value
    unit: $/GJ
    line: gas_supply
    per: discretionary_quantity
    only: {schedule: [t1, t3]}
sections:
  availability: {number: (A), include: south_terms.availability}
  applicability:
    number: (B)
    title: Applicability
    text: >-
      For every sales customer on {{ m1 }}, {{ m2 }}, {{ m4 }}, {{ m5a }}, {{ m7 }}, {{ m9 }} or {{ m10 }}, and for
      customers who take supplemental services under {{ t1 }} or {{ t3 }}.
  rates:
    number: (C)
    title: Rates
    sections:
      sales:
        title: Utility sales
        charges: [commodity, commodity_adjustment, transportation, total]
      minimum:
        title: Minimum annual charge
        text: For firm contracts under {{ m4 }} and interruptible contracts under {{ m5a }}.
        charges: [minimum]
      supplemental:
        title: Supplemental services for contract carriage
        charges: rest
      banked_gas: {include: supply_services.banked_gas}
      discretionary: {include: supply_services.discretionary}
