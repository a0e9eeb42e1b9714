format: 1
title: Quarterly adjustment
docket: G-2
applicant: Example Gas Company
status: filed
filed: 2024-03-01
note: A made-up filing.
dates: {comments: 2024-03-15}
books:
  gas:
    adjustment: 2024-04-01
    old: G-1
    heat_value: 39.12
    customers:
      large: {label: Large home, schedule: r, annual: 2400, shape: flat}
figures:
  twice: {formula: 2 * gas.change.supply.commodity, unit: $/therm, places: 3}
layouts:
  short:
    without: supply.adjustment
    rows:
      pipes: {label: Pipes, lines: [customer, delivery, balancing, fee]}
      before_gas: {label: Before gas, part: all, less: gas, total: true}
      gas: {label: Gas, lines: gas}
      total: {label: Total, part: all, total: true}
      unit: {label: Unit rate, part: all, per: volume}
items:
  - {kind: document, file: letter.md, title: Cover letter, letter: true}
  - {kind: advice}
  - {kind: list}
  - place: Exhibit A
    title: Evidence
    updated: 2024-03-08
    items:
      - {place: Tab, id: prices, kind: worksheets, book: gas, title: Prices, sheets: [history, prices, revenue]}
      - {place: Tab, kind: results}
      - {place: Tab, kind: revenue, sheet: revenue, old: before, new: after}
      - {place: Tab, kind: changes}
      - {place: Tab, id: bills, kind: bills, customers: [home, large], layout: short, across: 2}
      - {place: Tab, kind: bills, title: Bills without fees, customers: home, without: fee}
      - place: Tab
        kind: chart
        title: Prices of gas
        lines:
          - {label: Rate, editions: gas.new.supply.commodity}
      - place: Tab
        kind: chart
        title: Forecast
        lines:
          - {label: Forecast, months: gas.sheet.history.price, then: gas.sheet.prices.mean}
      - {place: Tab, kind: pdf, file: map.pdf, title: Map}
  - {place: Exhibit, kind: handbook, documents: supply}
  - {place: Exhibit, kind: redline, documents: supply}
  - {place: Exhibit, kind: sheets, marked: true}
