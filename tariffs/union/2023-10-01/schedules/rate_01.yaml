code: "01"
title: Small volume general firm service
source: Order EB-2023-0330, Appendix B, Rate 01
part: north
position: 1
zones: [north_west, north_east]
services: [sales, bundled_t, t_service]
riders: [gas_supply_north, carbon]
uses: [expansion, delayed_payment]
limits:
  annual_volume: {max: =largest_year}
  distributor: {is: false}
figures:
  largest_year: {label: Largest annual volume, value: 50000, unit: m³}
charges:
  monthly: {label: Monthly charge, rate: 23.98, unit: $/month, line: customer}
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks:
      - {first: 100, rate: 10.9997}
      - {next: 200, rate: 10.7224}
      - {next: 200, rate: 10.2827}
      - {next: 500, rate: 9.8794}
      - {over: 1000, rate: 9.5458}
  delivery_adjustment: {label: Delivery price adjustment, rate: nil, unit: ¢/m³, line: delivery_adjustment}
sections:
  availability: {include: north_terms.availability}
  eligibility:
    title: Eligibility
    text: For an end user who needs no more than {{ largest_year }} of gas a year at one location.
  services:
    title: Services
    sections:
      sales: {number: (a), include: north_terms.sales}
      transportation:
        number: (b)
        include: north_terms.general_transportation
        sections:
          assignment: {include: north_terms.assignment}
          dawn: {include: north_terms.dawn_transportation}
      bundled: {number: (c), include: north_terms.general_bundled}
  rates:
    title: Monthly rates and charges
    text: These apply to all services, in every zone.
    charges: [rest, carbon.federal, carbon.federal_adjustment, carbon.facility]
  gas_supply: {include: north_terms.gas_supply}
  surcharges:
    include: expansion.small_volume
    sections:
      projects: {include: expansion.north_projects}
  bill: {include: north_terms.bill}
  minimum_bill: {include: north_terms.general_minimum}
  delayed_payment: {include: delayed_payment.clause}
  agreement:
    title: Service agreement
    text: A customer who has the utility carry any gas of its own must sign a service agreement.
  terms:
    title: Terms and conditions of service
    sections:
      end_users: {number: "1", include: north_terms.end_users_fee}
      agreement_first: {number: "2", include: north_terms.agreement_first}
      maximum_prices: {number: "3", include: service_terms.maximum_prices}
