code: M  # the scan has lost the heading; the letter follows from the page's place after Rider L
title: Hydrogen gas
source: Order EB-2023-0330, rate handbook, pages 71 to 72
inputs:
  hydrogen_area: {label: In the hydrogen blended gas area, default: false}
charges:
  credit:
    label: Hydrogen gas credit, for each terminal location
    unit: $/year
    line: other
    credit: true
    when: hydrogen_area
    by: schedule
    rate: {rate_1: unknown, rate_6: unknown}
sections:
  applicability:
    title: Applicability
    text: >-
      For terminal locations, on any schedule, that are served through a hydrogen blending pilot project listed below.
      Blended gas has a lower heating value, so more of it is used; the credit makes up for that cost. It is applied on
      top of the schedule's rates.
  rates: {title: Rates, charges: rest}
  projects:
    title: Pilot project
    text: |
      | Project | In service | Term | Order |
      |---|---|---|---|
      | Markham | August 1, 2021 | Reviewed yearly, and updated if the price of gas changes materially | EB-2019-0294 |

      In a **hydrogen blending pilot project** the company mixes up to 2% hydrogen into its usual gas, and distributes
      the blend in an isolated part of its network, the blended gas area.

      The filed handbook has a map of the Markham area, which is not reproduced here.
