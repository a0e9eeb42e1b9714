code: T1
title: Carriage
riders: [supply]
charges:
  monthly: {label: Monthly charge, rate: 500.00, unit: $/month, line: customer}
