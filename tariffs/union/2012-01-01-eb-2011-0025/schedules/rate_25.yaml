code: "25"
title: Large volume interruptible service
source: Order EB-2011-0382, Appendix B, Rate 25
part: north
position: 4
zones: [fort_frances, western, northern, eastern]
services: [sales, t_service]
riders: [gas_supply_north]
uses: [north_contract, delayed_payment]
inputs:
  delivery_price: {label: Agreed delivery price, unit: ¢/m³}
  firm_demand: {label: Firm contract demand, unit: m³/day, default: 0}
limits:
  contract_demand: {min: =smallest_combined_demand if firm_demand > 0 else smallest_demand}
figures:
  smallest_demand: {label: Smallest daily interruptible requirement, value: 3000, unit: m³/day}
  smallest_combined_demand: {label: Smallest interruptible part of a combined requirement, value: 14000, unit: m³/day}
charges:
  monthly: {label: Monthly charge, rate: 189.32, unit: $/month, line: customer}
  delivery:
    label: Delivery charge
    rate: {max: 3.7494}
    negotiated: delivery_price
    unit: ¢/m³
    line: delivery
  account:
    label: Transportation account charge
    formula: rate_20.account
    unit: $/month
    line: customer
    when: telemetered
    only: {service: [t_service]}
  diversion:
    label: Diversion transaction charge
    price: rate_20.diversion
    unit: $/transaction
    line: other
    per: diversions
    only: {service: [t_service]}
sections:
  availability: {include: north_terms.availability}
  eligibility:
    title: Eligibility
    text: >-
      For an end user, or someone authorized to serve one, through one or more of the utility's meters at one location.
      Its peak interruptible need must be at least {{ smallest_demand }}, or the interruptible part of a combined firm
      and interruptible need at least {{ smallest_combined_demand }}. The utility must judge that its operations can
      readily cope with gas being cut off and restored.
  services:
    title: Services
    sections:
      sales:
        number: (a)
        title: Sales service
        text: >-
          The utility supplies interruptible gas, with the transportation that it takes to meet the customer's needs.
          The monthly, delivery and gas supply charges apply.
      transportation:
        number: (b)
        title: Transportation service
        text: >-
          The utility delivers the customer's own gas from the receipt point on TransCanada's system to the premises of
          the customer or end user. In the utility's reasonable judgment, that gas must not displace service at the same
          location under {{ rate_20 }} or {{ rate_100 }}. The customer obtains the regulatory approvals needed to supply
          the gas and bring it to the distribution system. The monthly, delivery, transportation account and diversion
          charges apply.
      intermittent_supply: {include: north_terms.intermittent_supply}
  rates:
    title: Monthly rates and charges
    text: >-
      These apply to all services, in every zone. The delivery price is negotiated. Its average over the time that these
      rates are in force may not pass the maximum.
    charges: [monthly, delivery]
    sections:
      special_rates: {include: north_terms.special_rates}
  gas_supply:
    title: Gas supply charges
    text: >-
      Interruptible gas is sold all year at an agreed price. Its average over the time that these rates are in force
      must lie within the range in {{ gas_supply_north }}.
  heat_content: {include: north_contract.heat_content}
  extras:
    title: Transportation service charges
    text: The account charge is for customers who have or will need telemetering equipment. Sales customers do not pay it.
    charges: [account]
  bill: {include: north_terms.bill}
  minimum_bill:
    title: Minimum bill
    text: No bill is less than the monthly charge plus any transportation account charge.
  delayed_payment: {include: delayed_payment.clause}
  agreement: {include: north_terms.agreement}
  terms:
    title: Terms and conditions of service
    sections:
      one_year: {number: "1", include: north_terms.one_year}
      end_users: {number: "2", include: north_terms.end_users}
      agreement_first: {number: "3", include: north_terms.agreement_first}
      contiguous_property: {number: "4", include: service_terms.contiguous_property}
      maximum_prices: {number: "5", include: service_terms.maximum_prices}
