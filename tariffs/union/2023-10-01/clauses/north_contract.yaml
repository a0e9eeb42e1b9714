title: Contract service in Union North
source: Order EB-2023-0330, Appendix B, Rates 20, 25 and 100
inputs:
  heat_content: {label: Average heating value of the month's gas, unit: MJ/m³}
  telemetered: {label: Has or needs telemetering equipment, default: false}
  diversions: {label: Diversions provided, default: 0}
  commissioning_volume: {label: Part of the volume used in commissioning or decommissioning, unit: m³, default: 0}
  commissioning_demand: {label: Part of contract demand excused during commissioning, unit: m³/day, default: 0}
  storage_entitlement: {label: Contracted daily storage withdrawal entitlement, unit: GJ/day, default: 0}
  withdrawn: {label: Gas withdrawn from storage within contract, unit: GJ, default: 0}
  authorized_storage_overrun: {label: Authorized storage overrun, unit: GJ, default: 0}
quantities:
  supply_volume:
    label: Gas supplied, adjusted for heat content
    unit: m³
    formula: volume * heat_content / base_heat_content if given(heat_content) else volume
  regular_volume: {label: Volume at regular rates, unit: m³, formula: "max(0, volume - commissioning_volume)"}
  billed_demand: {label: Contract demand billed, unit: m³/day, formula: "max(0, contract_demand - commissioning_demand)"}
limits:
  commissioning_volume: {max: =volume}
figures:
  base_heat_content: {label: Heating value on which gas supply rates are based, value: 37.89, unit: MJ/m³}
sections:
  heat_content:
    title: Heat content adjustment
    text: >-
      Gas supply commodity charges assume a heating value of {{ base_heat_content }}. Each month they are multiplied by
      the weighted average total heating value of the gas, measured under the utility's terms and conditions, and
      divided by {{ base_heat_content | number }}.
  commissioning:
    title: Commissioning and decommissioning
    text: >-
      For up to one year, the contract may lift the monthly demand charges from some or all of the contract demand while
      gas equipment is tested, commissioned and phased in, or while equipment that other gas equipment replaces is
      phased out. It must be possible to meter that equipment separately. Its gas is then billed at the rate below and
      at the matching rate in {{ gas_supply_north }}. The monthly charge and any carbon charges still apply.
  extras:
    title: Transportation and storage service charges
    text: >-
      The account charge is for customers who have or will need telemetering equipment. The diversion charge is paid by
      the customer who receives diverted gas, each time it asks for a diversion and gets one. Storage demand is charged
      on the contracted daily withdrawal entitlement. Overrun is whatever is withdrawn on a day beyond the contract with
      the utility's authorization, which it may give or refuse as it sees fit. Sales customers pay none of these
      charges.
