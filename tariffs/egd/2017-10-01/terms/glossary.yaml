name: Part I
title: Glossary of terms
position: 1
source: Order EB-2017-0281, rate handbook, pages 1 to 4
glossary: true
figures:
  gj_per_mmbtu: {label: Gigajoules in one MMBtu, value: 1.055056, unit: GJ/MMBtu}
sections:
  annual_turnover_volume:
    title: Annual turnover volume (ATV)
    text: The contracted storage injections and withdrawals of one applicant in a contract year, added together.
  annual_volume_deficiency:
    title: Annual volume deficiency
    text: How far the gas taken in a contract year falls short of the minimum annual volume.
  applicant:
    title: Applicant
    text: Anyone who applies for a service of the company or already receives one. Also called the customer.
  authorized_volume:
    title: Authorized volume
    text: |
      Under a sales service agreement, the contract demand (CD). Under bundled transportation service, the contract
      demand reduced by two amounts: the shortfall of the daily delivered volume against the mean daily volume (MDV),
      and the volume that the customer was ordered to curtail or stop using.

      ```formula
      CD − (MDV − delivery) − curtailment volume
      ```
  backstopping:
    title: Backstopping
    text: A service that may provide replacement gas when a customer's own supply cannot be delivered to the company.
  banked_gas_account:
    title: Banked gas account
    text: The record, for a terminal location, of gas that the customer delivers (credits) and takes there (debits).
  billing_contract_demand:
    title: Billing contract demand
    text: >-
      A demand used only for new dedicated service customers on {{ rate_125 }}. The two parties set it so that yearly
      revenue over the contract's term repays the capital invested in the service, the return on it, and operating and
      maintenance costs, as the company's system expansion policies require.
  billing_month:
    title: Billing month
    text: >-
      The period of about 30 days that one bill covers, fixed by the company's monthly schedule of readings and bills. A
      contract under {{ rate_135 }} has eight summer and four winter months.
  board:
    title: Board
    text: The Ontario Energy Board (OEB).
  bundled_service:
    title: Bundled service
    text: Service in which the company uses its load balancing resources to meet the demand at a terminal location.
  buy_sell_arrangement:
    title: Buy/sell arrangement
    text: >-
      One or more agreements under which the company buys gas from an end user or its affiliate, and sells the end user
      gas at a terminal location on the network. The other parties may be the end user (who buys delivered gas from the
      company), its affiliate, or its marketer, broker or agent. None is entered into after April 1, 1999.
  buy_sell_price:
    title: Buy/sell price
    text: What the company would pay per cubic metre for gas that it buys in Ontario under a buy/sell arrangement.
  commodity_charge:
    title: Commodity charge
    text: >-
      A charge on each unit of gas taken. A demand charge, by contrast, rests on the most that may be taken in a day.
  company:
    title: Company
    text: Enbridge Gas Distribution Inc.
  contract_demand:
    title: Contract demand
    text: >-
      The most gas that a large volume distribution contract obliges the company to deliver in a day. The contract
      states it for each terminal location and rate schedule.
  cubic_metre:
    title: Cubic metre (m³)
    text: The gas that fills one cubic metre at 15 °C and 101.325 kilopascals (kPa) absolute. 10³m³ is 1,000 m³.
  curtailment:
    title: Curtailment
    text: >-
      A break in supply at a terminal location because the customer cut or stopped its use as the company asked or
      ordered.
  curtailment_credit:
    title: Curtailment credit
    text: A credit that rewards interruptible customers for their value to the system in winter.
  curtailment_delivered_supply:
    title: Curtailment delivered supply (CDS)
    text: >-
      An agreed volume above the mean daily volume, nominated and delivered by or for the customer on a day of
      curtailment, at an interconnection with the distribution system.
  customer_charge:
    title: Customer charge
    text: A fixed amount each month for being connected to the distribution system.
  daily_gas_quantity:
    title: Daily consumption, or daily gas quantity
    text: >-
      The gas taken at a terminal location in a day, as a daily meter records it. Where the company owns and maintains
      no such meter there, it is the billing period's volume divided by its days.
  daily_delivered_volume:
    title: Daily delivered volume
    text: The gas that the company accepts as a customer's delivery for a day.
  dedicated_service:
    title: Dedicated service
    text: >-
      Unbundled service over a distribution pipeline first built for one customer, where at the start of service the
      billing meter connects directly to a third party's transporter or other facility.
  delivery_charge:
    title: Delivery charge
    text: The part of a rate schedule that recovers the company's operating costs.
  demand_charge:
    title: Demand charge
    text: A fixed amount each month, worked out on the contract demand in the service contract.
  demand_overrun:
    title: Demand overrun
    text: Gas taken at a terminal location beyond the contract demand.
  direct_purchase:
    title: Direct purchase
    text: Buying gas by dealing directly with one or more parties, of which the company may be one.
  disconnect_charges:
    title: Disconnect and reconnect charges
    text: What the company charges to take a customer off its distribution system or to put one back on.
  diversion:
    title: Diversion
    text: Delivering a day's gas somewhere other than the usual delivery point in the service contract.
  firm_service:
    title: Firm service
    text: Continuous delivery, curtailed only in extraordinary circumstances.
  firm_transportation:
    title: Firm transportation (FT)
    text: An upstream pipeline's firm service between a receipt point and a delivery point, as that pipeline defines it.
  force_majeure:
    title: Force majeure
    text: |
      A cause beyond the company's reasonable control that reasonable diligence cannot prevent or overcome. It includes:

      - (a) physical events: acts of God, landslides, earthquakes, floods, washouts and explosions; storms or storm
        warnings, such as hurricanes, that lead to an evacuation; breakage of, accidents to, or necessary repairs or
        changes to the machinery, equipment or pipes that carry gas; and being unable to get the materials, supplies,
        services or permits needed to give service;
      - (b) a transporter interrupting or curtailing the company's firm transportation;
      - (c) what others do: strikes, lockouts and other labour trouble, civil disturbance, blockades, acts of a public
        enemy, terrorism, riots, sabotage, insurrection, war, and physical damage caused by their negligence;
      - (d) for load balancing, the company's storage equipment or facilities failing or malfunctioning;
      - (e) government action, such as the need to obey a law.
  gas:
    title: Gas
    text: Natural gas.
  gas_delivery_agreement:
    title: Gas delivery agreement
    text: The company's written undertaking to carry a customer's gas to a named terminal location.
  gas_distribution_network:
    title: Gas distribution network
    text: The company's own facilities for holding, moving and measuring gas.
  gas_sale_contract:
    title: Gas sale contract
    text: The company's written undertaking to supply gas and deliver it to a named terminal location.
  gas_supply_charge:
    title: Gas supply charge
    text: The price of the gas itself, where the customer buys it.
  load_balancing_charge:
    title: Gas supply load balancing charge
    text: The charge that recovers the cost of matching supply to consumption each day.
  general_service_rates:
    title: General service rates
    text: >-
      The bundled schedules that usually need no specific contract. They include {{ rate_1 }}, {{ rate_6 }} and
      {{ rate_9 }}.
  gigajoule:
    title: Gigajoule (GJ)
    text: See {{ glossary.joule }}.
  hourly_demand:
    title: Hourly demand
    text: The most gas that a service contract obliges the company to deliver in an hour under a given rate schedule.
  imperial_conversions:
    title: Imperial conversion factors
    text: |
      | Measure | Imperial | Equals |
      |---|---|---|
      | Volume | 1,000 cubic feet (cf), or 1 Mcf | 28.32784 m³ |
      | Volume | 1 billion cubic feet | 28.32784 10⁶m³ |
      | Pressure | 1 pound-force per square inch (psi) | 6.894757 kPa |
      | Pressure | 1 inch of water column at 60 °F | 0.249 kPa at 15.5 °C |
      | Pressure | 1 standard atmosphere | 101.325 kPa |
      | Energy | 1 million British thermal units (MMBtu) | {{ gj_per_mmbtu | number }} GJ |
      | Energy | 948,213.3 Btu | 1 GJ |
      | Money | $1 per Mcf | $0.03530096 per m³ |
      | Money | $1 per MMBtu | $0.9482133 per GJ |
  interruptible_service:
    title: Interruptible service
    text: Service that the company may choose to curtail for reasons of capacity, supply or both.
  intra_alberta_service:
    title: Intra-Alberta service
    text: Firm transportation on the Nova system to a point of acceptance inside Alberta.
  joule:
    title: Joule (J)
    text: >-
      The work done by a force of one newton acting through one metre in its own direction. A megajoule (MJ) is
      1,000,000 joules and a gigajoule (GJ) is 1,000,000,000.
  large_volume_contract:
    title: Large volume distribution contract (LVDC)
    text: The company's written undertaking to supply gas and deliver it to a named terminal location.
  large_volume_rates:
    title: Large volume distribution contract rates
    text: The schedules for use above {{ part_3.least_annual_volume }} a year that need a specific contract.
  load_balancing:
    title: Load balancing
    text: >-
      Matching supply to demand. The company may draw on storage and other peak supplies, curtail interruptible service,
      and divert gas between delivery points.
  make_up_volume:
    title: Make-up volume
    text: >-
      Gas that a customer nominates and delivers, by agreement, to reduce or clear a net debit in its banked gas
      account.
  mean_daily_volume:
    title: Mean daily volume (MDV)
    text: The gas that a T-service customer agrees to deliver to the company on every day of the arrangement.
  metric_conversions:
    title: Metric conversion factors
    text: |
      | Measure | Metric | Equals |
      |---|---|---|
      | Volume | 1 m³ | 35.30096 cubic feet (cf) |
      | Volume | 1,000 m³, or 10³m³ | 35,300.96 cf, or 35.30096 Mcf |
      | Volume | 28.32784 m³ | 1 Mcf |
      | Pressure | 1 kPa, or 1,000 pascals | 0.145 psi |
      | Pressure | 101.325 kPa | 1 standard atmosphere |
      | Energy | 1 MJ, or 1,000,000 joules | 948.2133 Btu |
      | Energy | 1 GJ | 948,213.3 Btu |
      | Energy | {{ gj_per_mmbtu | number }} GJ | 1 MMBtu |
      | Money | $1 per 10³m³ | $0.02832784 per Mcf |
      | Money | $1 per GJ | ${{ gj_per_mmbtu | number }} per MMBtu |
  minimum_annual_volume:
    title: Minimum annual volume
    text: >-
      The least volume for a year that the customer's contract states. See also {{ part_3 }},
      {{ part_3.minimum_bills }}.
  natural_gas:
    title: Natural gas
    text: Natural gas, residue gas or both, made up mostly of methane.
  nominated_volume:
    title: Nominated volume
    text: The gas that a customer has told the company it will deliver on a day.
  nomination:
    title: Nominate, nomination
    text: Telling the company how much gas the customer expects to deliver on a day.
  ontario_energy_board:
    title: Ontario Energy Board (OEB)
    text: >-
      The Ontario government agency whose duties include approving this handbook's rate schedules and the matters in
      {{ part_3 }} and {{ part_4 }}.
  point_of_acceptance:
    title: Point of acceptance
    text: Where the company takes delivery of gas that it will carry to the customer or buy from the customer.
  rate_schedule:
    title: Rate schedule
    text: >-
      A numbered rate that the OEB has set or approved. It gives the prices, who may take the service, its character,
      its terms and conditions, and the date it takes effect.
  seasonal_credit:
    title: Seasonal credit
    text: A credit that rewards customers on {{ rate_135 }} for their value to storage operations in winter.
  service_contract:
    title: Service contract
    text: >-
      The agreement that sets out what each party must do for sales or transportation service to one or more terminal
      locations.
  system_sales_service:
    title: System sales service
    text: Service in which the company buys the gas that a customer needs and sells it on to that customer.
  t_service:
    title: T-service
    text: Transportation service.
  terminal_location:
    title: Terminal location
    text: The customer's building or other facility where the gas is used.
  transportation_service:
    title: Transportation service
    text: Service in which the company carries a customer's gas to a named terminal location.
  unbundled_service:
    title: Unbundled service
    text: >-
      Service in which the customer meets its demand by contracting separately for upstream transportation, load
      balancing or storage, and transportation on the distribution system. Only the last must be bought from the
      company.
  western_canada_buy_price:
    title: Western Canada buy price
    text: What the company would pay per cubic metre for gas that it buys in Western Canada under a buy/sell agreement.
