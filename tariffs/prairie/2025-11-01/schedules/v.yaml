code: V
title: Vehicle fuel service
position: 5
riders: [cost_of_gas, fee]
charges:
  basic: {label: Customer charge, rate: 48.00, unit: $/month, line: customer}
  delivery: {label: Delivery charge, rate: 19.650, unit: ¢/therm, line: delivery}
sections:
  availability:
    title: Availability
    text: For gas that is metered on its own, and compressed by the customer to fuel vehicles.
  rates:
    title: Rates
    text: The gas itself is charged under {{ cost_of_gas }}.
    charges: rest
