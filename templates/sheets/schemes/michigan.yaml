origin: Drawn from excerpts of R 460.2021 to 2024. Hold it against the rules in force before you file.

withdrawn_schedule: cancelled  # one sheet can cancel several

head:
  - lines: ["**{issuer}**", "{tariff}"]
  - lines: ["**{sheet}**", "Cancels {cancels}"]
    align: right
foot:
  - lines: ["Issued {issued}", "By {officer}"]
  - {width: 38, height: 25}  # two areas, blank for stamps
  - {width: 38, height: 25}
  - lines: ["Effective {effective}", "Case No. {order}"]
    align: right
