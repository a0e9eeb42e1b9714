code: M13
title: Transportation of locally produced gas
source: Order EB-2023-0330, Appendix B, Rate M13
part: transport
position: 20
zones: [south]
volume_unit: GJ
uses: [shipper_billing, seasonal_overrun]
inputs:
  local_producer: {label: Produces gas locally, default: false}
  stations: {label: Customer stations, default: 1}
limits:
  local_producer: {is: true}
charges:
  monthly:
    label: Monthly fixed charge per customer station
    rate: 1047.53
    unit: $/month
    line: customer
    per: stations
  transmission:
    label: Transmission commodity charge to Dawn
    rate: 0.038
    unit: $/GJ
    line: transportation
    per: regular_volume
  fuel_rate:
    label: Delivery commodity charge, utility's fuel
    formula: fuel_ratio * gas_supply_south.dawn_price
    unit: $/GJ
    line: fuel
    per: regular_volume
    when: not shipper_fuel
  fuel_ratio:
    label: Fuel ratio, shipper's fuel
    rate: 0.173
    unit: '%'
    line: fuel
    per: regular_volume + overrun_volume
    when: shipper_fuel
  facility_carbon:
    label: Facility carbon charge
    formula: m12.facility_carbon
    unit: $/GJ
    line: delivery
  overrun_with_fuel:
    label: Authorized overrun, utility's fuel
    formula: overrun + fuel_rate
    unit: $/GJ
    line: overrun
    per: overrun_volume
    when: not shipper_fuel
  overrun:
    label: Authorized overrun, shipper's fuel
    rate: 0.114
    unit: $/GJ
    line: overrun
    per: overrun_volume
    when: shipper_fuel
sections:
  applicability:
    number: A
    title: Applicability
    text: |
      For a customer that contracts with the utility to carry gas from a local production point to Dawn.

      The gas is delivered at Dawn (Facilities).
  rates:
    number: B
    title: Rates
    sections:
      maximum_prices: {include: shipper_billing.maximum_prices_but_gas}
      transportation:
        title: Transportation
        text: >-
          Any transportation, storage or balancing under {{ m12 }}, {{ c1 }} or another negotiated service is charged
          as well.
        charges: [monthly, transmission, fuel_rate, fuel_ratio, facility_carbon]
      carbon: {include: shipper_billing.carbon}
      authorized_overrun:
        include: shipper_billing.authorized_overrun
        text: A shipper that supplies its own fuel also provides the fuel ratio above on overrun.
        charges: [overrun_with_fuel, overrun]
      unauthorized_overrun: {include: seasonal_overrun.unauthorized_overrun}
  terms:
    number: C
    title: Terms of service
    text: Contracts in effect from January 1, 2013 follow {{ m13_a_2013 }}.
