code: S
title: Gas supply
starts: 2024-01-01
expires: 2024-12-31
charges:
  commodity:
    label: Gas supply charge
    unit: ¢/m³
    line: gas
    only: {service: sales}
    by: [schedule, zone]
    rate:
      rate_01: {west: 12.0000, east: 14.0000}
      c2: {east: =commodity.rate_01.east}
  adjustment: {label: Gas cost adjustment, unit: ¢/m³, line: adjustment, only: {service: sales}, rate: (0.5000)}
sections:
  period: {text: "This rider runs from {{ starts }} to {{ expires }}."}
