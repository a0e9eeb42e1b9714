code: G
title: General service
position: 2
zones: [plains, hills]
riders: [cost_of_gas, storm, fee]
limits:
  annual_volume: {max: =largest_year}
figures:
  largest_year: {label: Largest annual use, value: 100000, unit: therm}
charges:
  delivery:
    label: Delivery charge
    unit: ¢/therm
    line: delivery
    round_blocks: true
    blocks:
      - {first: 3, amount: 24.60}
      - {next: 297, rate: 41.260}
      - {next: 2700, rate: 33.185}
      - {over: 3000, rate: 24.730}
sections:
  availability:
    title: Availability
    text: For a business or an institution that uses at most {{ largest_year }} a year.
  rates:
    title: Rates
    text: >-
      The amount for the first block is also the minimum bill. Each block is rounded to the cent. The gas itself is
      charged under {{ cost_of_gas }}.
    charges: rest
