origin: Drawn from excerpts of the rules and from filed leaves. Hold it against the rules in force before you file.

withdrawn_filing: spent  # so the revision that is superseded is not always the one before

name: Leaf {number}
original: Leaf {number}, Revision {revision}
revised: Leaf {number}, Revision {revision}

head:
  - lines: ["**{tariff}**", "Company: **{issuer}**", "Initial effective date: {effective}"]
  - lines: ["**Leaf: {number}**", "Revision: {revision}", "Superseding revision: {cancelled_revision}"]
    align: right
    width: 55
foot:
  - lines: ["Issued in compliance with the order in Case {order}", "Issued by {officer}"]
    align: center

symbols:
  moved_to: {symbol: K, meaning: Moved to another leaf}
  moved_from: {symbol: M, meaning: Moved from another leaf}
