title: Parkway delivery commitment incentive
source: Order EB-2023-0330, Appendix B, Rates R1, T1, T2, T3 and U2; Exhibit E, Tab 2, Schedule 6
inputs:
  parkway_quantity: {label: Gas delivered under a Parkway delivery obligation, unit: GJ, default: 0}
charges:
  incentive:
    label: Parkway delivery commitment incentive
    rate: -0.199
    unit: $/GJ
    line: other
    per: parkway_quantity
sections:
  clause:
    title: Parkway delivery commitment incentive
    text: Credited on all gas delivered to the utility under a Parkway delivery obligation.
    charges: [incentive]
