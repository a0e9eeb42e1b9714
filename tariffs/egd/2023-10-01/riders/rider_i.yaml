code: I  # the scan has lost the heading; the letter follows from the page's place between Riders H and J
title: System expansion and temporary connection surcharges
source: Order EB-2023-0330, rate handbook, page 67
inputs:
  expansion_surcharge: {label: Pays the system expansion surcharge, default: false}
  connection_surcharge: {label: Pays the temporary connection surcharge, default: false}
figures:
  largest_year: {label: Largest annual supply for which a surcharge is obligatory, value: 50000, unit: m³}
charges:
  expansion: {label: System expansion surcharge, rate: unknown, unit: $/m³, line: other, when: expansion_surcharge}
  connection:
    label: Temporary connection surcharge
    rate: unknown
    unit: $/m³
    line: other
    when: connection_surcharge
sections:
  applicability:
    title: Applicability
    text: >-
      For terminal locations on {{ rate_1 }} or {{ rate_6 }} that are served through a community expansion project, a
      small main extension or a customer attachment project. The surcharges come on top of the schedule's rates.
  rates: {title: Rates, charges: rest}
  terms:
    title: Terms and conditions
    text: |
      - (a) The system expansion surcharge (SES) may run for up to 40 years, as the company's feasibility policy
        determines.
      - (b) The company may ask for a contribution in aid of construction, or apply the temporary connection surcharge
        (TCS) for up to 40 years, as that policy determines.
      - (c) The projects that bear the SES are listed below. The company's website gives the place, start date and term
        of each TCS area. Subject to (d), every terminal location in the area pays for the whole term, even if its owner
        or occupant changes.
      - (d) The company's estimate of the location's supply must be at most {{ largest_year }} a year. Above that, the
        customer may choose between the surcharge and a contribution.
  definitions:
    title: Definitions
    text: |
      A **community expansion project** has a profitability index below 1.0 and brings gas for the first time to at
      least 50 potential customers.

      A **small main extension or customer attachment project** has an index below 1.0 and reaches fewer than 50.

      A **contribution in aid of construction** is what customers must pay towards a project's capital cost to make it
      feasible, as the company works it out under its feasibility policy.

      The **profitability index** is the net present value of a project's net cash inflows divided by that of its net
      cash outflows, worked out under the same policy.
  projects:
    title: Community expansion projects
    text: |
      | Project | In service | Initial SES term | Order |
      |---|---|---|---|
      | Town of Fenelon Falls | To be determined | 40 years | EB-2017-0147 |
      | Scugog Island | To be determined | 40 years | EB-2017-0261 |
