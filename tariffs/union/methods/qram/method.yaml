# Follows EB-2023-0330, Exhibit E.
format: 1
title: Quarterly rate adjustment, Union rate zones
worksheets:
  - prices
  - history
  - forecast
  - continuity
  - commodity
  - tolls
  - fuel
  - north_costs
  - north_rates
  - bundled_storage
  - delivery_costs
  - delivery
  - recovery
  - supplemental
  - interruptible
columns:
  accounts:
    nw_gas: North West gas (179-147)
    ne_gas: North East gas (179-148)
    nw_tolls: North West tolls (179-145)
    ne_tolls: North East tolls (179-146)
    south_gas: South gas (179-106)
    inventory: Inventory (179-109)
    spot: Spot gas (179-107)
