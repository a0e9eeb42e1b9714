format: 1
title: Quarterly adjustment of rates for the cost of gas
docket: EB-2011-0382
applicant: Union Gas
status: filed
filed: 2011-12-07
note: Unofficial sample. The figures come from a public filing and the wording is restated. It is not the utility’s filing.
dates:
  order: 2011-12-19
books:
  union:
    adjustment: 2012-01-01
    old: EB-2011-0297  # it amends an order of the same day, but prices and bills are compared with October’s
figures:
  alberta_old: {formula: union.sheet.prices.alberta - union.sheet.prices.alberta_change, unit: $/GJ, places: 3}
  landed_old: {formula: union.sheet.prices.landed - union.sheet.prices.landed_change, unit: $/GJ, places: 3}
  differential_old: {formula: union.sheet.differential.rate - union.sheet.differential.change, unit: $/GJ, places: 3}
items:
  - {kind: document, file: letter.md, title: Cover letter, letter: true}
  - {kind: list, title: Contents}
  - {kind: document, file: application.md, title: Application}
  - place: Tab
    id: supply
    title: Gas supply
    items:
      - {kind: document, file: gas-supply.md, title: Evidence on gas supply}
      - {place: Schedule, id: prices, kind: worksheets, title: Reference prices, sheets: prices}
      - {place: Schedule, id: differential, kind: worksheets, title: South portfolio cost differential, sheets: differential}
      - {place: Schedule, id: deferrals, kind: worksheets, title: Deferral accounts, sheets: [balances, history, forecast]}
      - place: Schedule
        id: chart
        kind: chart
        title: Reference prices over time
        lines:
          - {label: Ontario landed, months: union.sheet.history.landed, then: union.sheet.prices.landed}
          - {label: Alberta Border, months: union.sheet.history.alberta, then: union.sheet.prices.alberta}
  - place: Tab
    id: rate_evidence
    title: Rates
    items:
      - {kind: document, file: rates.md, title: Evidence on rates}
      - {place: Schedule, id: commodity, kind: worksheets, title: Commodity rates, sheets: commodity}
      - {place: Schedule, id: delivery_costs, kind: worksheets, title: Gas costs in delivery rates, sheets: delivery_costs}
      - {place: Schedule, id: recovery, kind: worksheets, title: Prospective recovery, sheets: [recovery, balancing]}
      - {place: Schedule 5, id: bills, kind: worksheets, title: Bill impacts, sheets: bills}
      - {place: Appendix A, id: changes, kind: changes}
      - {place: Appendix, id: schedules, kind: handbook, title: Rate schedules}
  - place: Working papers
    id: papers
    items:
      - {place: Schedule, id: delivery, kind: worksheets, title: Delivery rate changes, sheets: [delivery, carriage]}
      - {place: Schedule, kind: worksheets, title: Supplemental charges, sheets: supplemental}
      - {place: Schedule, kind: results}
