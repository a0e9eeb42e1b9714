code: S
title: Gas supply
charges:
  commodity: {label: Gas, rate: 0.40000, unit: $/therm, line: gas}
  adjustment: {label: Gas adjustment, rate: 0.01000, unit: $/therm, line: gas_adjustment, change: true}
