origin: Drawn from excerpts of 52 Pa. Code 53.21. Hold it against the rules in force before you file.

name: Page {number}
original: Original Page {number}
revised: "{ordinal} Revised Page {number}"

head:
  - lines: ["**{issuer}**"]
  - lines: ["Supplement No. {supplement} to {tariff}", "**{sheet}**", "Canceling {cancels}"]
    align: right
