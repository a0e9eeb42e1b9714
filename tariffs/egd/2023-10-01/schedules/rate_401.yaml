code: "401"
title: Renewable natural gas injection service
source: Order EB-2023-0330, rate handbook, page 52
inputs:
  rng_producer: {label: Produces renewable natural gas, default: false}
  service_fee: {label: Monthly service fee in the agreement, unit: $/month}
limits:
  rng_producer: {is: true}
charges:
  fee:
    label: Service fee
    rate: {see: Set for each site}
    price: service_fee
    unit: $/month
    line: customer
sections:
  applicability:
    title: Applicability
    text: >-
      For a producer of renewable natural gas, in an area that the company's network serves, with a service agreement
      for injection on or next to its production site. The two parties must first agree on how and where the facilities
      are designed, built and run. The schedule has been in effect since January 1, 2020.
  rates:
    title: Rates
    text: |
      The company sets a fee for each site, which stays the same in every month of the agreement. It rests on the fully
      allocated direct and indirect cost of the service over an agreed period, at the company's weighted average cost of
      capital. It recovers every cost, including operation and maintenance, depreciation, debt, return on investment and
      related taxes.

      The fee comes from a discounted cash flow analysis under the OEB's EBO 188 feasibility guideline. It must give a
      forecast profitability index of at least 1.02 over the service life of the plant and facilities.
    charges: rest
  terms:
    title: Terms and conditions of service
    text: The service agreement sets them.
