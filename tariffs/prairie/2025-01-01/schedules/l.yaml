code: L
title: Gas lighting service
position: 4
riders: [fee]
charges:
  lamp: {label: Lamp charge, rate: 14.75, unit: $/month, line: customer}
sections:
  availability:
    title: Availability
    text: For an unmetered outdoor gas lamp that is already connected. Each lamp has its own account.
  rates:
    title: Rates
    text: The charge includes the gas.
    charges: rest
