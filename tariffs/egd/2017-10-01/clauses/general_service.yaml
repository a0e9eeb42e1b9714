title: Overrun on the general service rates
inputs:
  unauthorized_overrun_volume:
    label: Unauthorized supply overrun gas
    unit: m³
    default: =sum_days(max(0, mean_daily_volume - daily_delivery)) if given(daily_delivery) else 0
charges:
  supply_overrun:
    label: Unauthorized supply overrun gas
    unit: ¢/m³
    line: overrun
    only: {service: [western_t, ontario_t, dawn_t]}
    per: unauthorized_overrun_volume
    price: part_3.overrun_premium * index_price
