# What every scheme starts from. docs/sheets.md explains each key.
origin: Common practice, and no one commission's rules.

numbering: book               # one run of numbers; or `document`, for a run in each
inserts: decimal              # 12.1; or `letter`, for 12A
serial: ""                    # such as "{serial}-G", where each revision takes the book's next number
ordinals: words               # Third; or `figures`, for 3rd
withdrawn_schedule: reserved  # each of its sheets; or `cancelled`, where one sheet cancels them all
withdrawn_filing: returned    # its revisions and serials are used again; or `spent`
front: [title, contents, checklist]

name: Sheet No. {number}
original: Original Sheet No. {number}
revised: "{ordinal} Revised Sheet No. {number}"
continued: "{title} (continued)"
reserved: Reserved for future use
moved_to: Material moved to {sheet}.
moved_from: Material moved from {sheet}.

head:
  - lines: ["**{issuer}**", "{title}"]
  - lines: ["**{sheet}**", "Cancels {cancels}"]
    align: right
foot:
  - lines: ["Issued {issued}", "Order {order}"]
  - lines: ["Effective {effective}"]
    align: right

symbols:
  increase: {symbol: I, meaning: Increase}
  reduction: {symbol: R, meaning: Reduction}
  new: {symbol: N, meaning: New}
  discontinued: {symbol: D, meaning: Discontinued}
  changed: {symbol: C, meaning: Changed condition}
  text: {symbol: T, meaning: Text changed}
  moved_to: {symbol: K, meaning: Moved to another sheet}
  moved_from: {symbol: M, meaning: Moved from another sheet}
