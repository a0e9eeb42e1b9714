code: "2"
title: Ice storm recovery
expires: 2025-06-30
charges:
  surcharge: {label: Ice storm surcharge, rate: 2.150, unit: ¢/therm, line: surcharges}
sections:
  rates:
    title: Rates
    text: This recovers the cost of repairs after an ice storm. It ends on {{ expires }}.
    charges: rest
