code: K
title: Bill 32 and Ontario Regulation 24/19
source: Order EB-2023-0330, rate handbook, page 69
charges:
  monthly: {label: Bill 32 charge, rate: 1.00, unit: $/month, line: customer}
sections:
  rates:
    title: Rates
    text: >-
      Each customer on Rates 1, 6, 100, 110, 115, 125, 135, 145, 170 and 300 pays this charge. Those schedules include
      it in the monthly customer charge that they show.
    charges: rest
