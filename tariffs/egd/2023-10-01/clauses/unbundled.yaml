title: Clauses and balancing rules that Rates 125 and 300 share
inputs:
  overrun_volume:
    label: Authorized demand overrun
    unit: m³
    default: =sum_days(max(0, daily_volume - billing_demand)) if given(daily_volume) else 0
  balancing_winter: {label: The company has given notice of the winter season, default: false}
  flow_order: {label: "Operational flow order (1 on each such day)", kind: daily, default: 0}
  opening_imbalance:
    label: Cumulative imbalance brought forward (negative if short)
    unit: m³
    signed: true
    default: 0
  tier_1_volume:
    label: Daily imbalances in tier 1
    unit: m³
    default: =sum_days(max(0, min(charged_imbalance, tier_2_floor) - tier_1_floor)) if given(daily_delivery) else 0
  tier_2_volume:
    label: Daily imbalances in tier 2
    unit: m³
    default: =sum_days(max(0, min(charged_imbalance, most_imbalance) - tier_2_floor)) if given(daily_delivery) else 0
  cumulative_volume:
    label: Cumulative imbalances, summed over the days
    unit: m³
    default: =sum_days(0 if waived else abs(held_balance)) if given(daily_delivery) else 0
  unauthorized_overrun_volume:
    label: Unauthorized supply overrun gas
    unit: m³
    default: =imbalance_overrun
  underrun_volume:
    label: Unauthorized supply underrun gas
    unit: m³
    default: =sum_days(daily_underrun + max(0, balance - held_balance)) if given(daily_delivery) else 0
  highest_price: {label: Highest Gas Daily price, unit: US$/MMBtu}
  lowest_price: {label: Lowest Gas Daily price, unit: US$/MMBtu}
  exchange_rate: {label: Exchange rate, unit: $/US$}
quantities:
  net_delivery: {label: Net available delivery, unit: m³, formula: daily_delivery * (1 - unaccounted_share)}
  imbalance: {label: Daily imbalance (negative if short), unit: m³, formula: net_delivery - daily_volume}
  most_imbalance: {label: Maximum contractual imbalance, unit: m³, formula: imbalance_share * billing_demand}
  tier_1_floor: {label: Imbalance at which tier 1 starts, unit: m³, formula: tier_1_share * most_imbalance}
  tier_2_floor: {label: Imbalance at which tier 2 starts, unit: m³, formula: tier_2_share * most_imbalance}
  allowed_shortfall: {label: Daily shortfall that is not cashed out, unit: m³, formula: most_imbalance}
  waived:
    label: The imbalance helps the system under a flow order
    formula: flow_order > 0 and (imbalance > 0 if balancing_winter else imbalance < 0)
  charged_imbalance: {label: Daily imbalance that bears a fee, unit: m³, formula: 0 if waived else abs(imbalance)}
  daily_overrun:
    label: Daily shortfall that is cashed out
    unit: m³
    formula: max(0, -imbalance - (0 if flow_order > 0 and balancing_winter else allowed_shortfall))
  daily_underrun:
    label: Daily surplus that is cashed out
    unit: m³
    formula: max(0, imbalance - (0 if flow_order > 0 and not balancing_winter else most_imbalance))
  imbalance_overrun:
    label: Shortfalls that are cashed out
    unit: m³
    formula: sum_days(daily_overrun + max(0, held_balance - balance)) if given(daily_delivery) else 0
  allowed_deficit: {label: Cumulative shortfall that is not cashed out, unit: m³, formula: most_imbalance}
  banked_imbalance:
    label: Daily imbalance that is not cashed out
    unit: m³
    formula: imbalance + daily_overrun - daily_underrun
  balance:
    label: Cumulative imbalance before the day's cash-out
    unit: m³
    formula: carried(banked_imbalance, opening_imbalance, -allowed_deficit, most_imbalance) + banked_imbalance
  held_balance: {label: Cumulative imbalance, unit: m³, formula: "max(-allowed_deficit, min(balance, most_imbalance))"}
figures:
  unaccounted_for: {label: Forecast unaccounted-for gas, value: 0.9, unit: "%"}
  imbalance_share: {label: "Maximum contractual imbalance, as a share of contract demand", value: 60, unit: "%"}
  tier_1_share: {label: "Start of tier 1, as a share of the maximum imbalance", value: 2, unit: "%"}
  tier_2_share: {label: "Start of tier 2, as a share of the maximum imbalance", value: 10, unit: "%"}
  underrun_share: {label: "Price of underrun gas, as a share of the index", value: 50, unit: "%"}
  gj_per_m3: {label: Gigajoules in one cubic metre, formula: part_3.energy_content / 1000, unit: GJ/m³, places: 5}
charges:
  supply_overrun:
    label: Unauthorized supply overrun gas
    unit: ¢/m³
    line: overrun
    per: unauthorized_overrun_volume
    price: highest_price * exchange_rate * 100 * gj_per_m3 / glossary.gj_per_mmbtu * part_3.overrun_premium
  supply_underrun:
    label: Unauthorized supply underrun gas, bought by the company
    unit: ¢/m³
    line: overrun
    credit: true
    per: underrun_volume
    price: lowest_price * exchange_rate * 100 * gj_per_m3 / glossary.gj_per_mmbtu * underrun_share
sections:
  handbook:
    title: General terms
    text: >-
      {{ part_3 }} and {{ part_4 }} govern, as far as they provide, whatever this schedule does not deal with itself.
  unaccounted_gas:
    title: Unaccounted-for gas
    text: >-
      Each day the customer must deliver the gas that is bound for its terminal location, plus {{ unaccounted_for }} of
      that volume for unaccounted-for gas (UFG).
  nominations:
    text: |
      Nominations may be changed in the intraday windows of the customer's contract with TransCanada PipeLines or Union
      Gas Limited. They must match those upstream, and have no more flexibility than exists there. If they differ, the
      confirmed upstream figure is the one confirmed.

      Gas is nominated to the primary delivery area in the contract. The company alone decides whether to accept it at a
      secondary area such as Dawn. Nominations may not pass the contract demand unless make-up gas or authorized overrun
      is allowed.

      A customer with several contracts under this schedule in one primary delivery area may combine nominations, within
      system operating needs and each location's contract demand. It must state how much goes to each location and in
      what order; load balancing follows that order. Nominations cannot be combined when system conditions call for
      delivery to one location only.
  demand_overrun:
    title: Authorized demand overrun
    text: |
      If local facilities have room, the company may, at its sole discretion, allow use above the contract demand for
      limited periods in a month. The customer must then nominate its whole daily load, overrun included, plus UFG.

      Overrun is limited to 5 days in a contract year. A request for more is a request for a new contract demand, with
      back charges as the service contract provides.
  supply_overrun_terms:
    title: Unauthorized supply overrun
    text: |
      This is gas taken on a day beyond the sum of the customer's delivery that day and whatever {{ rate_315 }} and this
      schedule's load balancing provisions allow. Those provisions name further cases in which the company may treat gas
      this way. The customer buys it at {{ part_3.overrun_premium }} of the day's highest price.
  supply_underrun_terms:
    title: Unauthorized supply underrun
    text: |
      This is gas delivered on a day beyond the sum of what the customer took that day and whatever {{ rate_315 }} and
      this schedule's load balancing provisions allow. Those provisions name further cases in which the company may
      treat gas this way. The company buys it at {{ underrun_share }} of the day's lowest price.
  prices:
    title: Overrun and underrun prices
    text: |
      In cents per cubic metre, the overrun price (Pe) and the underrun price (Pu) are:

      ```formula
      Pe = (Pm × Er × 100 × {{ gj_per_m3 | number }} / {{ glossary.gj_per_mmbtu | number }}) × {{ part_3.overrun_premium }}
      ```

      ```formula
      Pu = (Pl × Er × 100 × {{ gj_per_m3 | number }} / {{ glossary.gj_per_mmbtu | number }}) × {{ underrun_share }}
      ```

      - Pm and Pl are the day's highest and lowest prices, in US dollars per MMBtu, in the "Absolute" column of Platts
        Gas Daily. The export point is Niagara for a location in the CDA, and Iroquois for one in the EDA.
      - Er is the Bank of Canada's daily average exchange rate for the day, in Canadian dollars per US dollar, as the
        next day's Globe and Mail prints it.
      - {{ gj_per_m3 | number }} converts between gigajoules and cubic metres, and {{ glossary.gj_per_mmbtu | number }}
        between MMBtu and gigajoules.
  term:
    title: Term of contract
    text: >-
      At least one year. The company may require longer if it has acquired or built something extra for the customer. A
      move from an unbundled to a bundled rate may be limited by the transportation and storage available.
  termination:
    title: Right to end service
    text: >-
      The company may end service if the customer puts the system's safety or reliability at risk by breaking this
      schedule's terms, those on load balancing among them. It gives notice first, except to relieve an emergency.
  definitions:
    title: Definitions
    text: |
      **Aggregate delivery** is the total of the customer's confirmed nominations to the applicable delivery area from
      all pipelines. Where they apply, it includes confirmed storage nominations under {{ rate_315 }} or {{ rate_316 }}
      and any no-notice storage available under Rate 315.

      **Applicable delivery area** is the primary delivery area in the contract. If operating conditions allow, the
      company may, at its sole discretion, confirm a nomination to a secondary area, which is then the applicable area
      for that gas day. Confirmed deliveries to a terminal location and a secondary area on one day may not together
      pass the contract demand, unless demand overrun or make-up gas is authorized.

      **Primary delivery area** is the Central Delivery Area (CDA), the Eastern Delivery Area (EDA) or another that the
      service contract names.

      **Secondary delivery area** is one, such as Dawn, where the company alone finds that operating conditions let a
      customer deliver.

      **Net available delivery** is the aggregate delivery less the UFG percentage that the company reports each year.

      **Daily imbalance** is the gap between actual consumption and net available delivery, in either direction.

      **Winter** starts and ends on dates that the company announces as early as it reasonably can, and at least 2 days
      ahead. All other days are **summer**.
  flow_orders:
    title: Operational flow orders
    text: |
      An operational flow order (OFO) is an instruction that protects the capacity and integrity of the company's
      distribution and storage assets or of connected pipelines. Acting reasonably, the company may issue one when:

      - all or part of its system, or an upstream one, is constrained because it is fully used;
      - forecast demand, with reserves for short-notice services and allowances for balancing power generators, could
        exceed what facilities or third-party contracts can provide;
      - pressure anywhere on the system is unsafely high or low;
      - storage capacity, pressure or equipment problems limit injection or withdrawal;
      - failed or damaged pipeline equipment stops the flow; or
      - anything else could make the system fail.

      Under a winter OFO, consumption may not exceed net available delivery or net nominations, and any shortfall that
      day is unauthorized supply overrun. Under a summer OFO, neither may exceed consumption, and any surplus that day
      is unauthorized supply underrun.

      The daily and cumulative fees are waived on an OFO day if the customer used less than it delivered in winter, or
      more than it delivered in summer. The company gives 24 hours' notice of an OFO and of suspending load balancing.
  daily_fee:
    title: Daily balancing fee
    text: >-
      On a day with an imbalance, the customer pays each tier's fee on the quantity in that tier, plus the penalty that
      applies to any part above the maximum contractual imbalance. Tier 1 runs from {{ tier_1_share }} to
      {{ tier_2_share }} of that maximum, and tier 2 from there up to the maximum itself.
  pipeline_charges:
    text: >-
      The customer also pays the pipeline's limited balancing agreement (LBA) charges for days when its imbalance runs
      the same way as the pipeline's. These fall first on customers of Rates 125 and 300. The system takes a share only
      so far as it would incur them without those customers, and they are then split in proportion to the imbalances.
  cumulative_fee:
    title: Cumulative imbalance charges
    text: |
      Cumulative imbalances may be traded within a delivery area. Operating constraints permitting, the customer may
      nominate make-up gas so long as that and its aggregate delivery stay within the contract demand. On days with no
      constraints the company may authorize more.

      The cumulative imbalance may not pass the maximum contractual imbalance. Any excess is unauthorized supply overrun
      or underrun gas. The fee is charged every day on each unit of the imbalance.
