format: 1
title: Draft rate order and accounting order for cap and trade
docket: EB-2016-0300
applicant: Enbridge Gas Distribution
status: filed
filed: 2017-10-05
note: Unofficial sample. The figures come from a public filing and the wording is restated. It is not the utility’s filing.
dates:
  comments: 2017-10-19
books:
  egd:
    adjustment: 2017-10-01
items:
  - {kind: document, file: letter.md, title: Cover letter, letter: true}
  - {kind: list, title: Contents}
  - place: Appendix A
    id: rate_order
    title: Draft rate order
    items:
      - {id: handbook, kind: handbook}
      - {id: tables, kind: worksheets, title: Cap-and-trade tables, sheets: [customer, facility, classes]}
  - {place: Appendix, kind: document, file: accounting-order.md, title: Draft accounting order}
