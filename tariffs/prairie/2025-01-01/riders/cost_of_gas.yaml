code: "1"
title: Cost of gas
charges:
  commodity: {label: Commodity cost, rate: 44.180, unit: ¢/therm}
  pipeline: {label: Pipeline and storage cost, rate: 11.425, unit: ¢/therm}
  total: {label: Cost of gas, formula: commodity + pipeline, unit: ¢/therm, line: gas}
sections:
  rates:
    title: Rates
    text: The company passes on what it pays for gas and for bringing it to the service area, with no markup.
    charges: rest
