code: "9"
title: Vehicle fuelling
volume_unit: GJ
charges:
  delivery: {label: Delivery charge, rate: 1.250, unit: $/GJ, line: delivery}
