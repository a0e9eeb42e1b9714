origin: Made up.
numbering: book
inserts: letter
serial: ""
ordinals: figures
withdrawn_schedule: cancelled
withdrawn_filing: spent
front: [title, checklist]
name: Leaf {number}
original: Original Leaf {number}
revised: "{ordinal} Revised Leaf {number}"
continued: "{title}, continued"
reserved: Left blank
moved_to: Now on {sheet}.
moved_from: Once on {sheet}.
head:
  - {lines: ["**{issuer}**", "Supplement {supplement}"]}
  - {lines: ["**{sheet}**", "Replaces {cancels}"], align: right}
  - {width: 20, height: 15}
foot:
  - {lines: ["Advice {advice}", "Issued {issued}"]}
  - {lines: ["Effective {effective}", "{officer}"], align: right}
symbols:
  increase: {symbol: A, meaning: Advance}
