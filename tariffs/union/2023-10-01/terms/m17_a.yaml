name: Rate M17 Schedule A
title: General terms and conditions
source: Order EB-2023-0330, Appendix B, Rate M17, Schedule A
part: transport
position: 41
sections:
  definitions:
    number: I
    title: Definitions
    sections:
      introduction: {include: shipping_definitions.intro}
      other_terms:
        text: >-
          A capitalized term that is not defined here takes its meaning from the M17 transportation agreement or rate
          schedule.
      authorized_overrun:
        text: >-
          **Authorized overrun**: what the shipper takes above its contract demand, outside a period of interruption.
      available_capacity: {include: shipping_definitions.available}
      average_heat_value:
        text: >-
          **Average heat value**: the forecast average heating value of all the gas that the utility will receive for
          a delivery area in a period.
      business_day: {include: shipping_definitions.business}
      contract: {include: shipping_definitions.contract}
      contract_year: {include: shipping_definitions.year}
      cricondentherm_hydrocarbon_dewpoint: {include: shipping_definitions.cricondentherm}
      cubic_metre: {include: shipping_definitions.cubic_metre}
      day: {include: shipping_definitions.day}
      delivery: {include: shipping_definitions.delivery}
      delivery_area:
        text: >-
          **Delivery area**: the area that holds the shipper's delivery points.
      eastern_clock_time: {include: shipping_definitions.clock}
      expansion_facilities: {include: shipping_definitions.expansion}
      firm: {include: shipping_definitions.firm}
      firm_hourly_quantity:
        text: >-
          **Firm hourly quantity**: the most gas that may flow in an hour.
      gas: {include: shipping_definitions.gas}
      gross_heating_value: {include: shipping_definitions.heating}
      hydrocarbon_dewpoint: {include: shipping_definitions.dewpoint}
      interconnect_operating_agreement:
        text: >-
          **Interconnect Operating Agreement**: the parties' agreement of that name, which the transportation service
          needs.
      interconnecting_pipeline:
        text: >-
          **Interconnecting pipeline**: a transportation pipeline joined directly to the utility's pipeline system. A
          connection made to take this service does not give the shipper one.
      interruptible: {include: shipping_definitions.interruptible}
      interruptible_service_hub_contract: {include: shipping_definitions.hub}
      joule: {include: shipping_definitions.joule}
      limited_balancing_agreement:
        text: >-
          **Limited Balancing Agreement**: the parties' agreement of that name, which the transportation service
          needs.
      month: {include: shipping_definitions.month}
      naesb: {include: shipping_definitions.naesb}
      oeb: {include: shipping_definitions.oeb}
      pascal: {include: shipping_definitions.pascal}
      receipt: {include: shipping_definitions.receipt}
      shipper: {include: shipping_definitions.shipper}
      specific_gravity: {include: shipping_definitions.gravity}
      taxes_defined: {include: shipping_definitions.taxes}
      tcpl: {include: shipping_definitions.tcpl}
      unauthorized_overrun:
        text: >-
          **Unauthorized overrun**: gas used above the contract demand during a period of interruption.
      wobbe_number: {include: shipping_definitions.wobbe}
  quality:
    number: II
    title: Gas quality
    sections:
      natural_gas: {number: "1", include: shipping_terms.natural_gas}
      impurities:
        number: "2"
        title: Objectionable matter
        text: |
          Gas delivered to or by the utility must be commercially free of bacteria, sand, dust, gums, crude or
          lubricating oils, liquids, and the chemicals used to produce, treat, compress or dry it. It may hold nothing
          else in amounts that make it toxic or unsaleable, or that harm or hinder pipes, regulators, meters or
          appliances. These limits also apply:

          | Property | Limit |
          |---|---|
          | Hydrogen sulphide | At most 7 mg/m³ |
          | Total sulphur | At most 460 mg/m³ |
          | Mercaptan sulphur | At most 5 mg/m³ |
          | Carbon dioxide | At most 2.0 mole % |
          | Oxygen | At most 0.4 mole % |
          | Carbon monoxide | At most 0.5 mole % |
          | Hydrogen | At most 4.0 mole % |
          | Water vapour | At most 65 mg/m³ |
          | Cricondentherm hydrocarbon dewpoint | At most −8 °C |
          | Wobbe number | From 47.5 to 51.46 MJ/m³ |
          | Butane plus (C4+) | At most 1.5 mole % |
          | Total inerts | At most 4.0 mole % |

          The Wobbe, butane and inerts limits keep the gas interchangeable with that of interconnecting pipelines.
      nonconforming: {number: "3", include: shipping_terms.nonconforming}
      quality_received: {number: "4", include: shipping_terms.quality_received}
  measurements:
    number: III
    title: Measurements
    sections:
      units:
        number: "1"
        title: Units
        text: >-
          Gas that the utility receives or carries is counted in GJ. Gas that it delivers is counted in GJ, m³ or
          10³m³, as it chooses.
      determination:
        number: "2"
        include: shipping_terms.determination
        sections:
          upstream_measure: {include: shipping_terms.upstream_measure}
          average_heat:
            text: Where a site has no energy measurement, the average heat value converts volume to energy.
  points:
    number: IV
    title: Receipt and delivery points
    include: shipping_terms.points
    sections:
      points_listed:
        text: The points are described in {{ m17_c }}.
  responsibility:
    number: V
    title: Possession of and responsibility for gas
    sections:
      possession: {number: "1", include: shipping_terms.possession}
      liability: {number: "2", include: shipping_terms.liability}
  facilities:
    number: VI
    title: Facilities on the shipper's property
    sections:
      construction:
        number: "1"
        title: Construction and maintenance
        text: >-
          The utility may build, maintain and run a fully equipped measuring station at the delivery point on the
          shipper's land. The shipper grants the lease or rights of way needed to install it and join it to the
          pipeline.
      entry: {number: "2", include: shipping_terms.entry}
      property:
        number: "3"
        title: Property
        text: >-
          The station and its equipment stay the utility's, though fixed to the shipper's land. When the contract ends
          the utility may remove them, and must if the shipper asks.
  equipment:
    number: VII
    title: Measuring equipment
    sections:
      metering: {number: "1", include: shipping_terms.metering}
      metering_others: {number: "2", include: shipping_terms.metering_others}
      check_meters:
        number: "3"
        title: Check meters
        text: >-
          The shipper may install, maintain and run check meters at the delivery point. They must not disturb the
          utility's equipment there, and must meet the same standards.
      meter_rights: {number: "4", include: shipping_terms.meter_rights}
      calibration: {number: "5", include: shipping_terms.calibration}
      records: {number: "6", include: shipping_terms.records}
      meter_error:
        number: "7"
        title: Meter error or failure at the delivery point
        text: |
          If the utility's meter is out of service or inaccurate, the utility finds the quantity by the first of these
          that is available:

          1. the reading of an accurate check meter;
          2. a correction, where calibration, tests or calculation show the percentage of error;
          3. an estimate from like periods when the meter was accurate.
  billing:
    number: VIII
    title: Billing
    sections:
      billing_date: {number: "1", include: shipping_terms.billing_date}
      examination: {number: "2", include: shipping_terms.examination}
      statements: {number: "3", include: shipping_terms.statements}
  payments:
    number: IX
    title: Payments
    sections:
      payment: {number: "1", include: shipping_terms.payment}
      non_payment:
        number: "2"
        include: shipping_terms.non_payment
        sections:
          keep_delivering: {include: shipping_terms.keep_delivering}
      adjustments: {number: "3", include: shipping_terms.adjustments}
      taxes: {number: "4", include: shipping_terms.taxes}
      set_off:
        number: "5"
        title: Set-off
        text: >-
          If the shipper is in arrears under the contract, the utility may deduct them, or other debts, from what it
          owes the shipper under any contract. On 48 hours' spoken notice, confirmed in writing, it may also take any
          of the shipper's gas that it holds. That gas counts as assigned to the utility against the debt, at that
          day's Dawn price in the Canadian Gas Price Reporter or its equivalent.
  arbitration: {number: X, title: Arbitration, include: shipping_terms.arbitration}
  force_majeure:
    number: XI
    title: Force majeure
    sections:
      force_majeure_meaning: {number: "1", include: shipping_terms.force_majeure_meaning}
      force_majeure_notice: {number: "2", include: shipping_terms.force_majeure_notice}
      force_majeure_exclusions: {number: "3", include: shipping_terms.force_majeure_exclusions}
      force_majeure_remedy: {number: "4", include: shipping_terms.force_majeure_remedy}
      force_majeure_performance: {number: "5", include: shipping_terms.force_majeure_performance}
      force_majeure_upstream: {number: "6", include: shipping_terms.force_majeure_upstream}
      force_majeure_delay: {number: "7", include: shipping_terms.force_majeure_delay}
      force_majeure_relief: {number: "8", include: shipping_terms.force_majeure_relief}
      force_majeure_proration: {number: "9", include: shipping_terms.force_majeure_proration}
  default: {number: XII, title: Default and termination, include: shipping_terms.default}
  amendment: {number: XIII, title: Amendment, include: shipping_terms.amendment}
  waiver: {number: XIV, title: Non-waiver and future default, include: shipping_terms.waiver}
  laws: {number: XV, title: "Laws, regulations and orders", include: shipping_terms.laws}
  reserved:
    number: XVI
    title: Reserved
    text: This article is left blank.
  renewals: {number: XVII, title: Renewals, include: shipping_terms.renewal}
  curtailment:
    number: XVIII
    title: Service curtailment
    sections:
      curtail:
        number: "1"
        title: Right to curtail
        text: |
          The utility may at any time curtail or decline to schedule service, on any part of its system, for force
          majeure. It may also do so when it alone, acting reasonably, finds that capacity or operating conditions
          require it, or that changes or repairs are needed or desirable. It gives whatever notice is reasonable. If
          for any cause it cannot take or deliver what is requested, it curtails all affected shippers as far as
          needed.

          Its priority of service policy weighs access to core services, customer commitment, sound contracting,
          materiality, price and term, and support for in-franchise use. Across storage, transmission and
          distribution, services rank as follows; the first is the last to be interrupted.

          1. Firm in-franchise transportation and distribution, and firm ex-franchise services
          2. Interruptible in-franchise distribution
          3. C1/M12 interruptible transport and exchanges at take-or-pay rates
          4. Hub balancing up to 100 GJ a day, direct purchase balancing up to 500 GJ a day, and authorized overrun of
             in-franchise distribution
          5. C1/M12 interruptible transport and exchanges at premium rates
          6. C1/M12/M17 overrun up to 20% of contract demand
          7. Direct purchase balancing above 500 GJ a day
          8. Hub balancing above 100 GJ a day, and C1/M12 interruptible transport and exchanges
          9. C1/M12/M17 overrun above 20% of contract demand
          10. C1/M12 interruptible transport and exchanges at a discount
          11. Late nominations

          A nominated service that misses the NAESB timely cycle counts as late, and so is interruptible.
          Interruptible service bought at competitive market prices may be given higher value or reliability by its
          contract. Rank 4 covers most customers that use direct purchase balancing, and rank 6 most that use overrun.
      procedures: {number: "2", include: shipping_terms.procedures}
      maintenance: {number: "3", include: shipping_terms.maintenance}
  warranties:
    number: XIX
    title: The shipper's representations and warranties
    sections:
      warranty:
        number: "1"
        title: The shipper's warranty
        text: >-
          The shipper will keep, or have kept for it, every federal, state or provincial approval and permit that its
          gas needs, including those for import and export. It will also keep the facilitating agreement, the
          Interconnect Operating Agreement and the Limited Balancing Agreement in force.
      financial: {number: "2", include: shipping_terms.financial}
  miscellaneous:
    number: XX
    title: Miscellaneous provisions
    sections:
      assignment: {number: "1", include: shipping_terms.assignment}
      temporary_assignment: {number: "2", include: shipping_terms.temporary}
      title_to_gas: {number: "3", include: shipping_terms.title}
      agreements:
        number: "4"
        title: Balancing and operating agreements
        text: >-
          The shipper must hold a Limited Balancing Agreement and an Interconnect Operating Agreement with the utility
          that last at least as long as the contract.
  preconditions:
    number: XXI
    title: Preconditions to service
    text: This article applies only if the parties have no precedent agreement for the service.
    sections:
      utility_conditions:
        number: "1"
        title: The utility's conditions
        text: |
          The utility need not serve until these conditions are met. They are for its benefit alone, and may be waived
          or extended as the contract provides.

          - (a) It has every government, regulatory and third-party approval needed for the service, satisfactory to
            it and with their conditions met.
          - (b) It has its internal approvals.
          - (c) It has the initial financial assurances reasonably needed from the shipper, which it alone determines.
          - (d) The parties have signed an Interruptible Service HUB Contract or its equivalent (the facilitating
            agreement), a Limited Balancing Agreement and an Interconnect Operating Agreement.
      shipper_conditions:
        number: "2"
        title: The shipper's conditions
        text: |
          The shipper is not bound until these conditions are met. They are for its benefit alone, and may be waived
          or extended as the contract provides.

          - (a) It has the contracts that the service needs, including upstream and downstream transportation and a
            valid facilitating agreement, Interconnect Operating Agreement and Limited Balancing Agreement, and any
            contracts needed to buy the gas.
          - (b) It has every federal, state, provincial and third-party approval needed for its gas, satisfactory to
            it and with their conditions met.
          - (c) It has its internal approvals to sign.
      satisfaction: {number: "3", include: shipping_terms.satisfaction}
      unmet: {number: "4", include: shipping_terms.unmet}
