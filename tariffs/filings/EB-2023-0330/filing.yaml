format: 1
title: Quarterly adjustment of rates for the cost of gas
docket: EB-2023-0330
applicant: Enbridge Gas
status: filed
filed: 2023-12-08
note: Unofficial sample. The figures come from a public filing and the wording is restated. It is not the utility’s filing.
dates:
  comments: 2023-12-13
  reply: 2023-12-15
  order: 2023-12-22
books:
  egd:
    adjustment: 2024-01-01
    heat_value: egd.sheet.reference.heat_value
    customers:
      residential:
        label: Residential, EGD
        schedule: rate_1
        service: sales
        shape: home
        note: Monthly volumes are from the Ontario Energy Board's bill-calculator data.
  union:
    adjustment: 2024-01-01
    heat_value: union.sheet.commodity.heat_value.south
figures:
  alberta_change: {formula: union.sheet.prices.alberta - union.sheet.prices.alberta_in_force, unit: $/GJ, places: 3}
  dawn_change: {formula: union.sheet.prices.dawn - union.sheet.prices.dawn_in_force, unit: $/GJ, places: 3}
  alberta_old_by_volume:
    formula: union.sheet.prices.alberta_in_force * union.sheet.commodity.heat_value.south / 10
    unit: ¢/m³
    places: 4
  dawn_old_by_volume:
    formula: union.sheet.prices.dawn_in_force * union.sheet.commodity.heat_value.south / 10
    unit: ¢/m³
    places: 4
layouts:
  zones:
    rows:
      customer: {label: Customer charge, lines: customer}
      delivery: {label: Distribution, lines: delivery}
      load_balancing: {label: Load balancing, lines: load_balancing}
      storage: {label: Storage, lines: storage}
      transportation: {label: Transportation, lines: transportation}
      gas_supply: {label: Gas supply, lines: gas_supply}
      federal_carbon: {label: Federal carbon charge, lines: federal_carbon}
      before_adjustments:
        label: Total before adjustments
        part: all
        less: [supply_adjustment, transportation_adjustment, storage_adjustment, delivery_adjustment]
        total: true
      supply_adjustment: {label: Gas supply adjustment, lines: supply_adjustment}
      transportation_adjustment:
        label: Transportation adjustment
        lines: [transportation_adjustment, storage_adjustment]
      delivery_adjustment: {label: Delivery adjustment, lines: delivery_adjustment}
      total: {label: Total, part: all, total: true}
      commodity: {label: Commodity only, part: commodity, total: true}
  egd_rates:
    without: [rider_c, rider_e, rider_j, rider_k]
    rows: &egd_rows
      customer: {label: Customer charge, lines: customer}
      delivery: {label: Distribution, lines: [demand, delivery]}
      load_balancing: {label: Load balancing and transportation, lines: [load_balancing, transportation]}
      gas_supply: {label: Gas supply, lines: gas_supply}
      federal_carbon: {label: Federal carbon charge, lines: federal_carbon}
      other: {label: Other charges and credits, lines: [other, overrun]}
      total: {label: "Total, sales service", part: all, total: true}
      t_service: {label: "Total, T-service", part: t_service, total: true}
      sales_by_volume: {label: Sales unit rate, part: all, per: volume}
      t_service_by_volume: {label: T-service unit rate, part: t_service, per: volume}
      sales_by_energy: {label: Sales unit rate, part: all, per: energy}
      t_service_by_energy: {label: T-service unit rate, part: t_service, per: energy}
  egd_carbon:
    without: [rider_c, rider_e]
    rows: *egd_rows
  union_rates:
    rows:
      customer: {label: Monthly charge, lines: customer}
      delivery: {label: Delivery, lines: [delivery, delivery_adjustment]}
      storage: {label: Storage, lines: [storage, storage_adjustment]}
      federal_carbon: {label: Federal carbon charge, lines: federal_carbon}
      transportation: {label: Transportation, lines: transportation}
      transportation_adjustment: {label: "Prospective recovery, transportation", lines: transportation_adjustment}
      direct: {label: "Total, direct purchase", part: t_service, total: true}
      gas_supply: {label: Commodity, lines: gas_supply}
      supply_adjustment: {label: "Prospective recovery, commodity", lines: supply_adjustment}
      commodity: {label: Commodity only, part: commodity, total: true}
      total: {label: "Total, sales service", part: all, total: true}
      without_carbon: {label: Total without federal carbon, part: all, less: federal_carbon, total: true}
items:
  - {kind: document, file: letter.md, title: Cover letter, letter: true}
  - place: Exhibit A
    title: Administration
    items:
      - {place: Tab, kind: list, id: contents}
      - {place: Tab, kind: document, file: application.md, title: Application}
      - place: Tab
        id: typical_bills
        kind: bills
        title: Typical residential bills
        layout: zones
        across: 4
        customers: [egd.residential, union.residential_south, union.residential_north_west, union.residential_north_east]
  - place: Exhibit B
    title: EGD rate zone, written evidence
    id: egd_evidence
    items:
      - {place: Tab, kind: document, file: egd-gas-costs.md, title: Forecast of gas costs}
      - {place: Tab, kind: document, file: egd-revenue-requirement.md, title: Revenue requirement}
      - {place: Tab, kind: document, file: egd-allocation.md, title: Working cash and cost allocation}
      - {place: Tab, kind: document, file: egd-rate-design.md, title: Rate design}
  - place: Exhibit C
    title: EGD rate zone, supporting schedules
    items:
      - place: Tab
        title: Gas costs
        items:
          - {place: Schedule, id: egd_costs, kind: worksheets, book: egd, title: Summary of gas costs, sheets: [supplies, pipelines, reference]}
          - {place: Schedule, id: egd_variances, kind: worksheets, book: egd, title: "Variance account: purchases", sheets: [variances, cleared]}
          - {place: Schedule, id: egd_clearing, kind: worksheets, book: egd, title: "Variance account: amounts to clear, with inventory", sheets: clearing}
          - {place: Schedule, id: egd_prices, kind: worksheets, book: egd, title: Monthly prices, sheets: [prices, averages]}
          - {place: Schedule, id: egd_extraction, kind: worksheets, book: egd, title: Extraction revenue, sheets: extraction}
          - {place: Schedule, id: egd_continuity, kind: worksheets, book: egd, title: Continuity of the variance account, sheets: continuity}
          - place: Schedule
            id: egd_chart
            kind: chart
            title: Reference price over time
            lines:
              - {label: Reference price, months: egd.sheet.variances.price, then: egd.sheet.reference.price}
              - {label: Unit cost of purchases, months: egd.sheet.variances.unit_cost}
      - place: Tab
        title: Revenue requirement
        items:
          - {place: Schedule, id: egd_requirement, kind: worksheets, book: egd, title: "Revenue requirement, rate base and carrying cost", sheets: requirement}
          - {place: Schedule 3, id: egd_return, kind: worksheets, book: egd, title: Gross rate of return, sheets: capital}
          - {place: Schedule, id: egd_storage, kind: worksheets, book: egd, title: Inventory adjustment and storage balances, sheets: storage}
      - place: Tab
        title: Cost allocation
        items:
          - {place: Schedule, id: egd_classification, kind: worksheets, book: egd, title: Classification of costs, sheets: classification}
          - {place: Schedule, id: egd_unit_changes, kind: worksheets, book: egd, title: Unit rate changes by class, sheets: allocation}
          - {place: Schedule, id: egd_tecumseh, kind: worksheets, book: egd, title: Tecumseh storage rates, sheets: tecumseh}
          - {place: Schedule, id: egd_factors, kind: worksheets, book: egd, title: Allocation factors, sheets: factors}
      - place: Tab
        title: Rate design
        items:
          - {place: Schedule, id: egd_revenue, kind: revenue, book: egd, title: Revenue comparison by class, sheet: revenue, old: in_force, new: derived}
          - {place: Schedule, id: egd_totals, kind: worksheets, book: egd, title: Total revenue, sheets: totals}
          - {place: Schedule, id: egd_changes, kind: changes, book: egd}
          - {place: Schedule, id: egd_results, kind: results, book: egd, title: Gas supply charges and other rates that follow}
          - {place: Schedule, id: egd_detail, kind: worksheets, book: egd, title: Detailed revenue, sheets: revenue}
          - place: Schedule
            id: egd_bills
            kind: bills
            title: Bill comparisons without riders
            layout: egd_rates
            customers: &egd_customers [
              egd.home_3064, egd.home_4691, egd.home_1955, egd.home_2005, egd.home_5048, egd.home_1081, egd.home_2480,
              egd.home, egd.commercial, egd.commercial_cooling, egd.commercial_medium, egd.commercial_large,
              egd.industrial_general, egd.industrial_heating, egd.industrial_medium, egd.industrial_large,
              egd.firm_small, egd.firm, egd.firm_large, egd.seasonal, egd.interruptible_small, egd.interruptible,
              egd.load_factor_small, egd.load_factor, egd.load_factor_high, egd.large_firm, egd.large_interruptible,
              egd.large_interruptible_high, egd.largest_interruptible]
          - {place: Schedule, id: egd_bills_carbon, kind: bills, title: Bill comparisons with federal carbon and Rider K, layout: egd_carbon, customers: *egd_customers}
          - place: Schedule
            id: egd_bills_exempt
            kind: bills
            title: Bill comparisons for customers exempt from the federal carbon charge
            layout: egd_carbon
            without: federal_carbon
            customers: *egd_customers
          - {place: Schedule, id: egd_handbook, kind: handbook, book: egd}
          - {place: Schedule, id: egd_rider, kind: worksheets, book: egd, title: Derivation of Rider C, sheets: [rider, no_volume]}
  - place: Exhibit D
    title: Union rate zones, written evidence
    id: union_evidence
    items:
      - {place: Tab, kind: document, file: union-gas-supply.md, title: Gas supply}
      - {place: Tab, kind: document, file: union-rate-design.md, title: Rate design}
  - place: Exhibit E
    title: Union rate zones, supporting schedules
    items:
      - place: Tab
        title: Gas supply
        items:
          - {place: Schedule, id: union_prices, kind: worksheets, book: union, title: Reference prices, sheets: prices}
          - {place: Schedule, id: union_deferrals, kind: worksheets, book: union, title: Deferral accounts, sheets: [history, forecast]}
          - {place: Schedule, id: union_continuity, kind: worksheets, book: union, title: Continuity of the deferral accounts, sheets: continuity}
          - place: Schedule
            id: union_chart
            kind: chart
            title: Reference prices over time
            lines:
              - {label: Dawn, months: union.sheet.history.dawn, then: union.sheet.prices.dawn}
              - {label: Alberta Border, months: union.sheet.history.alberta, then: union.sheet.prices.alberta}
      - place: Tab
        title: Rate design
        items:
          - {place: Schedule, id: union_commodity, kind: worksheets, book: union, title: Commodity rates, sheets: commodity}
          - place: Schedule
            id: union_north
            kind: worksheets
            book: union
            title: Northern transportation and storage
            sheets: [tolls, fuel, north_costs, north_rates, bundled_storage]
          - {place: Schedule, id: union_delivery, kind: worksheets, book: union, title: Gas costs in delivery rates, sheets: [delivery_costs, delivery]}
          - {place: Schedule, id: union_recovery, kind: worksheets, book: union, title: Prospective recovery, sheets: recovery}
          - place: Schedule
            id: union_bills
            kind: bills
            title: Bill impacts
            layout: union_rates
            customers: [
              union.residential_south, union.commercial_south, union.residential_north_west,
              union.residential_north_east, union.commercial_north_west, union.commercial_north_east]
          - {place: Schedule, id: union_supplemental, kind: worksheets, book: union, title: Supplemental charges, sheets: [supplemental, interruptible]}
          - place: Schedule
            id: union_order
            title: Rate order
            items:
              - {kind: document, file: union-order.md, id: union_order_index, title: Index of the rate order}
              - {place: Appendix A, id: union_changes, kind: changes, book: union}
              - place: Appendix
                id: union_schedules
                kind: handbook
                book: union
                title: Rate schedules
                documents: [
                  rate_01, rate_10, rate_20, rate_25, rate_30, rate_100, gas_supply_north, m1, m2, m4, m5a, m7, m9, m10,
                  r1, t1, t2, t3, gas_supply_south, u2, m12, m13, m16, m17, c1, carbon]
              - {place: Appendix, id: union_interruptible, kind: handbook, book: union, title: Changes to interruptible rates, documents: interruptible_changes}
              - {place: Appendix, id: union_miscellaneous, kind: handbook, book: union, title: Miscellaneous charges, documents: non_energy}
