title: Business
inputs:
  business: {label: A business, default: true}
limits:
  annual_volume: {above: 73200}
  business: {is: true}
charges:
  gas: {label: Unit rate, rate: 5.50, unit: p/kWh, line: delivery}
