name: Rate M12 Schedule C
title: Monthly fuel ratios and fuel rates
source: Order EB-2023-0330, Appendix B, Rate M12, Schedule C
part: transport
position: 15
inputs:
  fuel_route:
    label: Fuel route
    options:
      dawn_parkway: Dawn to Parkway (TCPL, EGT)
      dawn_kirkwall: Dawn to Kirkwall, Lisgar, Parkway (Consumers)
      kirkwall_parkway: Kirkwall to Parkway (TCPL, EGT)
      kirkwall_lisgar: Kirkwall to Lisgar, Parkway (Consumers)
      parkway_dawn: M12-X Parkway to Kirkwall, Dawn
      kirkwall_dawn: Kirkwall to Dawn
    default: >-
      =("dawn_kirkwall" if to_lisgar else "dawn_parkway") if path == "dawn_parkway"
      else ("kirkwall_lisgar" if to_lisgar else "kirkwall_parkway") if path == "kirkwall_parkway"
      else path
charges:
  fuel_ratio:
    label: Fuel ratio
    unit: '%'
    line: fuel
    per: regular_volume
    when: shipper_fuel
    by: [fuel_route, month]
    rate:
      dawn_parkway:
        {apr: 0.957, may: 0.681, jun: 0.568, jul: 0.552, aug: 0.440, sep: 0.435,
         oct: 0.818, nov: 0.975, dec: 1.104, jan: 1.271, feb: 1.207, mar: 1.127}
      dawn_kirkwall:
        {apr: 0.598, may: 0.408, jun: 0.300, jul: 0.286, aug: 0.174, sep: 0.174,
         oct: 0.506, nov: 0.683, dec: 0.811, jan: 0.962, feb: 0.907, mar: 0.812}
      kirkwall_parkway:
        {apr: 0.532, may: 0.446, jun: 0.440, jul: 0.439, aug: 0.439, sep: 0.434,
         oct: 0.485, nov: 0.465, dec: 0.466, jan: 0.482, feb: 0.473, mar: 0.488}
      kirkwall_lisgar: 0.173
      parkway_dawn:
        {apr: 0.327, may: 0.327, jun: 0.327, jul: 0.327, aug: 0.327, sep: 0.327,
         oct: 0.327, nov: 0.173, dec: 0.173, jan: 0.173, feb: 0.173, mar: 0.173}
      kirkwall_dawn: 0.173
  fuel_rate:
    label: Fuel rate
    unit: $/GJ
    line: fuel
    per: regular_volume
    when: not shipper_fuel
    by: [fuel_route, month]
    rate: unknown
  overrun_fuel_ratio:
    label: Authorized overrun fuel ratio
    unit: '%'
    line: fuel
    per: overrun_volume
    when: shipper_fuel
    by: [fuel_route, month]
    rate:
      dawn_parkway:
        {apr: 1.636, may: 1.359, jun: 1.246, jul: 1.230, aug: 1.118, sep: 1.113,
         oct: 1.496, nov: 1.654, dec: 1.782, jan: 1.950, feb: 1.886, mar: 1.806}
      dawn_kirkwall:
        {apr: 1.276, may: 1.086, jun: 0.979, jul: 0.965, aug: 0.852, sep: 0.852,
         oct: 1.184, nov: 1.361, dec: 1.489, jan: 1.641, feb: 1.585, mar: 1.490}
      kirkwall_parkway:
        {apr: 1.210, may: 1.124, jun: 1.119, jul: 1.117, aug: 1.117, sep: 1.112,
         oct: 1.164, nov: 1.143, dec: 1.144, jan: 1.160, feb: 1.151, mar: 1.167}
      kirkwall_lisgar: 0.851
      parkway_dawn:
        {apr: 1.005, may: 1.005, jun: 1.005, jul: 1.005, aug: 1.005, sep: 1.005,
         oct: 1.005, nov: 0.851, dec: 0.851, jan: 0.851, feb: 0.851, mar: 0.851}
      kirkwall_dawn: 0.851
  overrun_fuel_rate:
    label: Authorized overrun fuel and commodity rate
    unit: $/GJ
    line: overrun
    per: overrun_volume
    when: not shipper_fuel
    by: [fuel_route, month]
    rate: unknown
sections:
  scope:
    text: >-
      These tables cover firm and interruptible transportation under {{ m12 }}. A ratio applies when the shipper supplies
      the fuel, and a rate when the utility does. The routes from Dawn are VT1 easterly service with Dawn compression;
      those from Kirkwall are M12-X service.
  ratios: {title: Fuel ratios, charges: [fuel_ratio], columns: fuel_route}
  rates: {title: Fuel rates, charges: [fuel_rate], columns: fuel_route}
  overrun_ratios: {title: Authorized overrun fuel ratios, charges: [overrun_fuel_ratio], columns: fuel_route}
  overrun_rates: {title: Authorized overrun rates, charges: [overrun_fuel_rate], columns: fuel_route}
