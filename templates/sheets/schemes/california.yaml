origin: Drawn from excerpts of the rules and from filed sheets. Hold it against the rules in force before you file.

numbering: document
serial: "{serial}-G"
withdrawn_schedule: cancelled
withdrawn_filing: spent

name: Cal. P.U.C. Sheet No. {number}
original: Original Cal. P.U.C. Sheet No. {number}
revised: Revised Cal. P.U.C. Sheet No. {number}

head:
  - lines: ["**{issuer}**", "{document}, Sheet {page}"]
  - lines: ["**{sheet}**", "Canceling {cancels}"]
    align: right
    width: 100
foot:
  - lines: ["Advice Letter No. {advice}", "Decision No. {order}"]
  - lines: ["Issued by", "**{officer}**"]
    align: center
  - lines: ["Submitted {issued}", "Effective {effective}"]
    align: right

symbols:
  moved_to: {symbol: L, meaning: Relocated}
  moved_from: {symbol: L, meaning: Relocated}
