code: M2
title: Large volume general service
source: Order EB-2011-0382, Tab 2, Schedule 5
part: south
position: 2
zones: [south]
services: [sales, bundled_t]
riders: [gas_supply_south]
charges:
  monthly: {label: Monthly charge, rate: 70.00, unit: $/month, line: customer}
  delivery: {label: Delivery charge, rate: unknown, unit: ¢/m³, line: delivery}
  delivery_adjustment: {label: Delivery price adjustment, rate: 0.0002, unit: ¢/m³, line: delivery_adjustment}
  storage: {label: Storage charge, rate: unknown, unit: ¢/m³, line: storage}
