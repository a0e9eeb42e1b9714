format: 1
title: Winter rates, winter disconnection rules and vehicle fuel service
docket: PG-25-062
status: filed
filed: 2025-09-30
note: Made up to show tariff-pub. This utility, its commission and this filing do not exist.
books:
  prairie: {new: PG-25-062}
items:
  - {kind: advice}
  - {place: Attachment A, kind: sheets}
  - {place: Attachment, kind: sheets, marked: true, title: "Revised sheets, with changes marked"}
