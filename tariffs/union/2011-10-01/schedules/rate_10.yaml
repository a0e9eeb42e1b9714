code: "10"
title: Large volume general firm service
source: Order EB-2011-0382, Tab 2, Schedule 5
part: north
position: 2
zones: [fort_frances, western, northern, eastern]
services: [sales, bundled_t]
riders: [gas_supply_north]
charges:
  monthly: {label: Monthly charge, rate: 70.00, unit: $/month, line: customer}
  delivery: {label: Delivery charge, rate: unknown, unit: ¢/m³, line: delivery}
