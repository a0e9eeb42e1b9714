origin: Drawn from excerpts of filed sheets. Hold it against the rules in force before you file.

numbering: document

head:
  - lines: ["**{issuer}**"]
  - lines: ["**{sheet}**", "Superseding {cancels}"]
    align: right
    width: 105
foot:
  - lines: ["Issued {issued}", "Filed under the order in Case No. {order}"]
  - lines: ["Effective {effective}", "{officer}"]
    align: right
