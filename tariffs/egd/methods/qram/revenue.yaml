title: Revenue by class, at old and new rates
# In the filing: Exhibit C, Tab 4, Schedule 5.
note: >-
  Riders are left out. Revenue from customer charges is an input, because the filing prints it more precisely than the
  charges themselves. Blocks 4 to 6 of Rate 135 are its summer blocks.
columns: classes
lines:
  block_1:
    label: Block 1
    unit: 10³m³
    carry: true
    group: Billing units
  block_2:
    label: Block 2
    unit: 10³m³
    carry: true
    formula: {rate_200: none, other: input}
  block_3:
    label: Block 3
    unit: 10³m³
    carry: true
    formula:
      rate_1, rate_6, rate_135, rate_145: input
  block_4:
    label: Block 4
    unit: 10³m³
    carry: true
    formula:
      rate_1, rate_6, rate_135: input
  block_5:
    label: Block 5
    unit: 10³m³
    carry: true
    formula:
      rate_6, rate_135: input
  block_6:
    label: Block 6
    unit: 10³m³
    carry: true
    formula:
      rate_6, rate_135: input
  contract_demand:
    label: Contract demand, twelve months
    unit: 10³m³
    carry: true
    formula:
      rate_1, rate_6, rate_135: none
      other: input

  customer: {label: Customer charges, unit: $000, total: true, carry: true, group: Revenue that does not change}
  demand:
    label: Demand charges
    unit: $000
    total: true
    formula:
      rate_1, rate_6, rate_135: 0
      other: contract_demand * old.column.demand / 100
  credits: {label: Seasonal and curtailment credits, unit: $000, total: true, carry: true}

  blocks_in_force:
    label: Distribution
    unit: $000
    total: true
    group: At the rates in force
    formula:
      rate_1: >-
        (block_1 * old.column.distribution[1] + block_2 * old.column.distribution[2]
        + block_3 * old.column.distribution[3] + block_4 * old.column.distribution[4]) / 100
      rate_6: >-
        (block_1 * old.column.distribution[1] + block_2 * old.column.distribution[2]
        + block_3 * old.column.distribution[3] + block_4 * old.column.distribution[4]
        + block_5 * old.column.distribution[5] + block_6 * old.column.distribution[6]) / 100
      rate_110, rate_115, rate_170: >-
        (block_1 * old.column.delivery[1] + block_2 * old.column.delivery[2]) / 100
      rate_135: >-
        (block_1 * old.column.delivery[1].winter + block_2 * old.column.delivery[2].winter
        + block_3 * old.column.delivery[3].winter + block_4 * old.column.delivery[1].summer
        + block_5 * old.column.delivery[2].summer + block_6 * old.column.delivery[3].summer) / 100
      rate_145: >-
        (block_1 * old.column.delivery[1] + block_2 * old.column.delivery[2]
        + block_3 * old.column.delivery[3]) / 100
      rate_200: block_1 * old.column.delivery / 100
  balancing_in_force:
    label: Load balancing
    unit: $000
    total: true
    formula: factors.deliveries * old.column.load_balancing / 100
  transportation_in_force:
    label: Transportation
    unit: $000
    total: true
    formula: factors.transported * old.column.transportation / 100
  dawn_in_force:
    label: Dawn transportation
    unit: $000
    total: true
    formula: factors.dawn * old.column.dawn_transportation / 100
  supply_in_force:
    label: Gas supply
    unit: $000
    total: true
    formula: factors.sales * old.column.gas_supply / 100
  in_force:
    label: Total revenue
    unit: $000
    total: true
    formula: >-
      customer + demand + credits
      + blocks_in_force + balancing_in_force + transportation_in_force + dawn_in_force + supply_in_force

  blocks:
    label: Distribution
    unit: $000
    total: true
    group: At the derived rates
    formula:
      rate_1: >-
        (block_1 * new.column.distribution[1] + block_2 * new.column.distribution[2]
        + block_3 * new.column.distribution[3] + block_4 * new.column.distribution[4]) / 100
      rate_6: >-
        (block_1 * new.column.distribution[1] + block_2 * new.column.distribution[2]
        + block_3 * new.column.distribution[3] + block_4 * new.column.distribution[4]
        + block_5 * new.column.distribution[5] + block_6 * new.column.distribution[6]) / 100
      rate_110, rate_115, rate_170: >-
        (block_1 * new.column.delivery[1] + block_2 * new.column.delivery[2]) / 100
      rate_135: >-
        (block_1 * new.column.delivery[1].winter + block_2 * new.column.delivery[2].winter
        + block_3 * new.column.delivery[3].winter + block_4 * new.column.delivery[1].summer
        + block_5 * new.column.delivery[2].summer + block_6 * new.column.delivery[3].summer) / 100
      rate_145: >-
        (block_1 * new.column.delivery[1] + block_2 * new.column.delivery[2]
        + block_3 * new.column.delivery[3]) / 100
      rate_200: block_1 * new.column.delivery / 100
  balancing:
    label: Load balancing
    unit: $000
    total: true
    formula: factors.deliveries * new.column.load_balancing / 100
  transportation:
    label: Transportation
    unit: $000
    total: true
    formula: factors.transported * new.column.transportation / 100
  dawn:
    label: Dawn transportation
    unit: $000
    total: true
    formula: factors.dawn * new.column.dawn_transportation / 100
  supply:
    label: Gas supply
    unit: $000
    total: true
    formula: factors.sales * new.column.gas_supply / 100
  derived:
    label: Total revenue
    unit: $000
    total: true
    formula: >-
      customer + demand + credits
      + blocks + balancing + transportation + dawn + supply
  change: {label: Change, unit: $000, total: true, formula: derived - in_force}
