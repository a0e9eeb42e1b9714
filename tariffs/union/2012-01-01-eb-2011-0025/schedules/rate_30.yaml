code: "30"
title: Intermittent gas supply and short-term storage or balancing service
source: Order EB-2011-0382, Appendix B, Rate 30
part: north
position: 5
zones: [fort_frances, western, northern, eastern]
inputs:
  incremental_gas_cost: {label: The utility's incremental cost of gas, unit: ¢/m³}
  gas_price: {label: The customer's own gas supply charge, unit: ¢/m³}
  balancing_quantity: {label: Short-term storage or balancing, unit: GJ, default: 0}
  balancing_price: {label: Agreed price of short-term storage or balancing, unit: $/GJ}
charges:
  margin: {label: Intermittent gas supply margin, rate: unknown, unit: $/10³m³, line: gas_supply}
  gas: {label: Intermittent gas, price: "max(incremental_gas_cost, gas_price)", unit: ¢/m³, line: gas_supply}
  balancing:
    label: Short-term storage or balancing service
    rate: {max: =t1.balancing.max}
    negotiated: balancing_price
    unit: $/GJ
    line: storage
    per: balancing_quantity
sections:
  availability: {include: north_terms.availability}
  eligibility:
    title: Eligibility
    text: For an end user, or someone authorized to serve one, who is already connected to the distribution system.
  services:
    title: Service
    text: |
      Short-term, intermittent gas replaces energy other than the gas that the utility sells under its other schedules. It may backstop a customer whose own supply falls short, or serve one curtailed on price because spot gas costs more or less than the interruptible price range allows.

      It is offered only alongside one of the utility's firm or interruptible schedules, whose monthly, delivery and other charges still apply, and only when the utility alone judges supplies adequate.
  gas_supply:
    title: Gas supply charge
    text: >-
      The customer pays the margin below on top of its own gas supply charge or the utility's incremental cost of gas,
      whichever is greater.
    charges: [margin]
  balancing:
    include: service_terms.balancing
    sections:
      balancing_price: {include: service_terms.balancing_price, charges: [balancing]}
  bill:
    title: The bill
    text: These services are billed together with delivery and the other services of the customer's own schedule.
  agreement:
    title: Service agreement
    text: Every customer signs a service agreement, promising to cut back or stop its use of this gas whenever asked.
  terms:
    title: Terms and conditions of service
    sections:
      failure_to_curtail:
        number: "1"
        text: >-
          A customer who does not cut back or stop when asked pays the unauthorized overrun penalty in the utility's
          terms and conditions, and the utility may cancel this service.
      delivery_terms:
        number: "2"
        text: The terms of the schedule under which the gas is delivered apply as well.
      maximum_prices: {number: "3", include: service_terms.maximum_prices}
