name: Rate M12 Schedule C
title: Monthly fuel ratios and fuel rates
source: Order EB-2011-0382, Appendix B, Rate M12, Schedule C
part: transport
position: 15
inputs:
  fuel_route:
    label: Fuel route
    options:
      dawn_parkway: Dawn to Parkway (TCPL)
      dawn_kirkwall: Dawn to Kirkwall, Lisgar, Parkway (Consumers)
      vt3_westerly: VT3 westerly to Kirkwall, Dawn
      kirkwall_parkway: Kirkwall to Parkway (TCPL)
      kirkwall_lisgar: Kirkwall to Lisgar, Parkway (Consumers)
      parkway_dawn: M12-X westerly to Kirkwall, Dawn
    default: >-
      =("dawn_kirkwall" if to_lisgar else "dawn_parkway") if path == "dawn_parkway"
      else ("kirkwall_lisgar" if to_lisgar else "kirkwall_parkway") if path == "kirkwall_parkway"
      else "dawn_kirkwall" if path == "dawn_kirkwall" else "parkway_dawn" if on_m12_x else "vt3_westerly"
charges:
  fuel_ratio:
    label: Fuel ratio
    unit: '%'
    line: fuel
    per: regular_volume
    when: shipper_fuel
    by: [fuel_route, month]
    rate: unknown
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
    rate: unknown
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
