title: Overrun and minimum volumes on the large volume contract rates
inputs:
  mean_daily_volume: {default: 0}
  daily_curtailment: {label: Volume ordered curtailed, kind: daily, unit: m³, default: 0}
  authorized_overrun_volume: {label: Overrun gas that the company authorized, unit: m³, default: 0}
  unauthorized_overrun_volume:
    label: Unauthorized supply overrun gas
    unit: m³
    default: =max(0, excess_volume - authorized_overrun_volume) + undelivered_volume
  contract_year_volume: {label: Gas taken in the contract year, unit: m³}
  minimum_multiplier: {label: "Minimum annual volume, in days of contract demand", default: 0}
  minimum_annual_volume: {label: Minimum annual volume in the contract, unit: m³, default: 0}
  curtailed_volume: {label: Contract demand not delivered on the year's days of curtailment, unit: m³, default: 0}
quantities:
  delivery_shortfall:
    label: Shortfall against the mean daily volume
    unit: m³
    formula: max(0, mean_daily_volume - daily_delivery) if given(daily_delivery) and service != "sales" else 0
  withheld_volume:  # on sales service the authorized volume is the contract demand, even on a day of curtailment
    label: Reduction of the authorized volume
    unit: m³
    formula: 0 if service == "sales" else delivery_shortfall + daily_curtailment
  authorized_volume:
    label: Authorized volume
    unit: m³
    formula: max(0, contract_demand - withheld_volume)
  excess_volume:
    label: Gas taken above the authorized volume
    unit: m³
    formula: sum_days(max(0, daily_volume - authorized_volume)) if given(daily_volume) else 0
  undelivered_volume:
    label: Gas not delivered on days when delivery is obligatory
    unit: m³
    formula: sum_days(delivery_shortfall if daily_curtailment > 0 else 0) if given(daily_delivery) else 0
  supplied_volume:  # overrun gas is bought at its own price
    label: Gas bought at the gas supply charge
    unit: m³
    formula: max(0, volume - unauthorized_overrun_volume)
  schedule_minimum:
    label: Least annual volume that the schedule allows
    unit: m³
    formula: part_3.least_annual_volume
  contract_minimum:
    label: Minimum annual volume
    unit: m³
    formula: max(minimum_annual_volume, minimum_multiplier * contract_demand if given(minimum_multiplier) else 0)
  deficiency_volume:
    label: Annual volume deficiency
    unit: m³
    formula: max(0, max(schedule_minimum, contract_minimum) - curtailed_volume - contract_year_volume)
charges:
  supply_overrun:
    label: Unauthorized supply overrun gas
    unit: ¢/m³
    line: overrun
    per: unauthorized_overrun_volume
    price: part_3.overrun_premium * index_price
