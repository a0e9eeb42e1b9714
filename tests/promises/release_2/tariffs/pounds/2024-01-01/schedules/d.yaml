title: Domestic
charges:
  standing: {label: Standing charge, rate: 30.00, unit: p/day, line: customer}
  gas: {label: Unit rate, rate: 6.25, unit: p/kWh, line: delivery}
