origin: Drawn from excerpts of WAC 480-80-103 to 105. Hold it against the rules in force before you file.

withdrawn_schedule: reserved  # a removed sheet's number may be used again only if it was reserved
withdrawn_filing: returned    # revisions run without gaps

head:
  - lines: ["**{issuer}**", "{tariff}", "**{sheet}**", "Canceling {cancels}"]
  - {width: 50.8, height: 38.1}  # 2 by 1.5 inches, blank for the commission
foot:
  - lines: ["Issued {issued}", "Advice No. {advice}", "Issued by {issuer}"]
  - lines: ["Effective {effective}", "Order {order}", "By {officer}"]
    align: right
