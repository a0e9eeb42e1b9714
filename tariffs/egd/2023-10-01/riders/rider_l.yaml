code: L
title: Voluntary renewable natural gas program
source: Order EB-2023-0330, rate handbook, page 70
inputs:
  rng_program: {label: Takes part in the voluntary renewable natural gas program, default: false}
charges:
  monthly:
    label: Voluntary renewable natural gas charge
    rate: unknown
    unit: $/month
    line: other
    only: {service: sales}
    when: rng_program
sections:
  applicability:
    title: Applicability
    text: >-
      For system sales customers on {{ rate_1 }} or {{ rate_6 }} who choose to help pay the extra cost of the renewable
      natural gas (RNG) in the company's supply. The fixed charge follows the customer rather than the address, and is
      due even in a month with no gas used.
  rates: {title: Rates, charges: rest}
  term:
    title: Minimum term
    text: >-
      One full billing month. It renews monthly until the customer leaves or the company closes the program, and either
      takes effect from the customer's next billing cycle.
