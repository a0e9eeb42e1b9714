title: Working cash, return and revenue requirement
# In the filing: Exhibit C, Tab 2, Schedules 1 and 2.
lines:
  sales: {label: Sales, unit: 10³m³, places: 1, carry: true, group: Cost of gas}
  company_use: {label: Company use, unit: 10³m³, places: 1, carry: true}
  unbilled: {label: Unbilled and unaccounted for, unit: 10³m³, places: 1, carry: true}
  lost: {label: Lost and unaccounted for in storage, unit: 10³m³, places: 1, carry: true}
  purchases:
    label: Change in the cost of purchases
    unit: $000
    places: 1
    formula: (sales + company_use + unbilled + lost) * reference.change / 1000
  western: {label: Western transportation service, unit: $000, places: 1}
  western_in_force: {label: "Western transportation service, in force", unit: $000, places: 1, carry: western}
  dawn: {label: Dawn transportation service, unit: $000, places: 1}
  dawn_in_force: {label: "Dawn transportation service, in force", unit: $000, places: 1, carry: dawn}
  gas_cost:
    label: Change in the cost of gas
    unit: $000
    places: 1
    formula: purchases + western - western_in_force + dawn - dawn_in_force

  in_storage:
    label: Gas in storage
    unit: $000
    places: 1
    group: Change in rate base
    formula: storage.yearly * reference.change / 1000
  lag: {label: Net lag, unit: days, places: 1}
  working_cash: {label: Working cash, unit: $000, places: 1, formula: gas_cost * lag / 365}
  sales_tax: {label: Working cash for sales tax, unit: $000, places: 1, change: true}

  storage_return:
    label: Return on gas in storage
    unit: $000
    places: 1
    group: Revenue requirement
    formula: in_storage * sum(capital.gross)
  cash_return:
    label: Return on working cash
    unit: $000
    places: 1
    formula: (working_cash + sales_tax) * sum(capital.gross)
  change:
    label: Change in revenue requirement
    unit: $000
    places: 1
    formula: gas_cost + storage_return + cash_return
  ex_franchise: {label: "Of that, borne by storage customers outside the franchise", unit: $000, change: true}
