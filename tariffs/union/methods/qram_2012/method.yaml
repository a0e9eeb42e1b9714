# Follows EB-2011-0382, Tabs 1 and 2 and the working papers.
format: 1
title: Quarterly rate adjustment, Union Gas, 2012
hidden_decimals: true  # the filing's old rate and change often miss its new rate by a last digit
worksheets:
  - prices
  - differential
  - history
  - forecast
  - balances
  - commodity
  - recovery
  - balancing
  - delivery_costs
  - delivery
  - carriage
  - supplemental
  - bills
columns:
  accounts:
    north_gas: North gas (179-105)
    north_tolls: North tolls (179-100)
    north_fuel: North fuel (179-100)
    south_gas: South gas (179-106)
    inventory: Inventory (179-109)
    balancing: Load balancing (179-107)
    spot: Spot gas (179-107)
