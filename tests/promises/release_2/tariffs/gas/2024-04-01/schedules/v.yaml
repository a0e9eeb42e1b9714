code: V
title: Vehicles
charges:
  fuel: {label: Fuel, rate: 0.90000, unit: $/therm, line: delivery}
