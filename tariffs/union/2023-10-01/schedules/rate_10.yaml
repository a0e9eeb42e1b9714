code: "10"
title: Large volume general firm service
source: Order EB-2023-0330, Appendix B, Rate 10
part: north
position: 2
zones: [north_west, north_east]
services: [sales, bundled_t, t_service]
riders: [gas_supply_north, carbon]
uses: [expansion, delayed_payment]
limits:
  annual_volume: {above: =rate_01.largest_year}
  distributor: {is: false}
figures:
  agreement_demand: {label: Daily need above which a sales customer signs an agreement, value: 3000, unit: m³}
charges:
  monthly: {label: Monthly charge, rate: 77.58, unit: $/month, line: customer}
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks:
      - {first: 1000, rate: 10.0526}
      - {next: 9000, rate: 8.1915}
      - {next: 20000, rate: 7.1128}
      - {next: 70000, rate: 6.4356}
      - {over: 100000, rate: 3.8696}
  delivery_adjustment: {label: Delivery price adjustment, rate: nil, unit: ¢/m³, line: delivery_adjustment}
sections:
  availability: {include: north_terms.availability}
  eligibility:
    title: Eligibility
    text: >-
      For an end user who needs more than {{ rate_01.largest_year }} of firm gas a year, through one or more of the
      utility's meters at one location.
  services:
    title: Services
    sections:
      sales: {number: (a), include: north_terms.sales}
      transportation:
        number: (b)
        include: north_terms.general_transportation
        sections:
          assignment: {include: north_terms.assignment}
          turnback: {include: north_terms.turnback}
          dawn: {include: north_terms.dawn_transportation}
      bundled: {number: (c), include: north_terms.general_bundled}
  rates:
    title: Monthly rates and charges
    text: These apply to all services, in every zone.
    charges: [rest, carbon.federal, carbon.federal_adjustment, carbon.facility]
  gas_supply: {include: north_terms.gas_supply}
  surcharges:
    include: expansion.large_volume
    sections:
      projects: {include: expansion.north_projects}
  bill: {include: north_terms.bill}
  minimum_bill: {include: north_terms.general_minimum}
  delayed_payment: {include: delayed_payment.clause}
  agreement:
    title: Service agreement
    text: >-
      A customer who has the utility carry any gas of its own must sign a service agreement. So must a sales customer
      who needs more than {{ agreement_demand }} on its peak day.
  terms:
    title: Terms and conditions of service
    sections:
      one_year: {number: "1", include: north_terms.one_year}
      end_users: {number: "2", include: north_terms.end_users_fee}
      agreement_first: {number: "3", include: north_terms.agreement_first}
      contiguous_property: {number: "4", include: service_terms.contiguous_property}
      maximum_prices: {number: "5", include: service_terms.maximum_prices}
