title: Parkway delivery commitment incentive
source: Order EB-2023-0330, Appendix B, Rates R1, T1, T2, T3 and U2; Exhibit E, Tab 2, Schedule 6
inputs:
  parkway_quantity: {label: Gas delivered under a Parkway delivery obligation, unit: GJ, default: 0}
figures:
  average_fuel: {label: Average Dawn to Parkway fuel rate at the October 2022 reference price, value: 0.071, unit: $/GJ}
charges:
  incentive:
    label: Parkway delivery commitment incentive
    formula: -(m12.demand.dawn_parkway * 12 / 365 + average_fuel + m12.facility_carbon)
    unit: $/GJ
    line: other
    per: parkway_quantity
sections:
  clause:
    title: Parkway delivery commitment incentive
    text: Credited on all gas delivered to the utility under a Parkway delivery obligation.
    charges: [incentive]
