name: Rate M16 Schedule A 2013
title: General terms and conditions
source: Order EB-2023-0330, Appendix B, Rate M16, Schedule A 2013
part: transport
position: 32
sections:
  definitions:
    number: I
    title: Definitions
    sections:
      introduction: {include: shipping_definitions.intro}
      aid_defined:
        text: >-
          **Aid to construction**: everything that the utility actually pays, before or after the contract's date and
          whether capital or operating, to meet the conditions in Article XXI. That covers building the expansion
          facilities and putting them in service, third-party approvals, rights of way, and payments to affiliates
          under the OEB's Affiliate Relationships Code. Costs caused by the utility's negligence count; those caused
          by its gross negligence, fraud or wilful misconduct do not.
      authorized_overrun:
        text: >-
          **Authorized overrun**: the shipper's authorized quantity above its firm and interruptible contract demands.
      authorized_quantity:
        text: >-
          **Authorized quantity**: as defined in {{ c1_b_2010 }}.
      business_day: {include: shipping_definitions.business}
      contract: {include: shipping_definitions.contract}
      contract_year:
        text: >-
          **Contract year**: 365 days in a row (366 if they hold February 29) from the commencement date, or from its
          anniversary.
      cricondentherm_hydrocarbon_dewpoint: {include: shipping_definitions.cricondentherm}
      cubic_metre: {include: shipping_definitions.cubic_metre}
      custody_transfer_point:
        text: >-
          **Custody transfer point**: the place where custody passes at the pool station, on the shipper's side of the
          insulating flange of the expansion facilities.
      day: {include: shipping_definitions.day}
      dehydration_contract:
        text: >-
          **Dehydration contract**: the parties' contract for dehydration service, described in Schedule 1 of the
          contract.
      delivery_point_defined:
        text: >-
          **Delivery point**: each place where the utility delivers gas to the shipper, as Schedule 1 of the contract
          defines.
      eastern_clock_time: {include: shipping_definitions.clock}
      expansion_facilities:
        text: >-
          **Expansion facilities**: whatever the utility needs in order to provide the services. They include, as
          needed, a meter and recording gauges; pressure and flow controls, overpressure protection and telemetry; an
          odourant injection facility, if the utility thinks one necessary; a gas chromatograph and moisture analyzer;
          and piping, fittings, material, filtration, cathodic protection and insulating flanges.
      firm: {include: shipping_definitions.firm}
      gas: {include: shipping_definitions.gas}
      gross_heating_value: {include: shipping_definitions.heating}
      hydrocarbon_dewpoint: {include: shipping_definitions.dewpoint}
      interconnecting_pipeline: {include: shipping_definitions.pipeline}
      interruptible: {include: shipping_definitions.interruptible}
      interruptible_service_hub_contract: {include: shipping_definitions.hub}
      joule: {include: shipping_definitions.joule}
      month: {include: shipping_definitions.month}
      oeb: {include: shipping_definitions.oeb}
      pascal: {include: shipping_definitions.pascal}
      pool_quantity:
        text: >-
          **Pool quantity**: the gas that actually passes to or from the shipper at the custody transfer point in a
          day.
      pool_station:
        text: >-
          **Pool station**: the site of the utility's measurement and control facilities for the pool named in
          Schedule 1 of the contract.
      receipt_point_defined:
        text: >-
          **Receipt point**: each place where the utility takes gas from the shipper, as listed in Schedule 1 of the
          contract.
      shipper: {include: shipping_definitions.shipper}
      shipper_quantity:
        text: >-
          **Shipper quantity**: the day's authorized quantity or, if greater, the nomination duly made in good faith
          before the day's first nomination deadline; but never more than the firm contract demand.
      specific_gravity: {include: shipping_definitions.gravity}
      taxes_defined: {include: shipping_definitions.taxes}
      tcpl: {include: shipping_definitions.tcpl}
      utility: {include: shipping_definitions.utility}
      wobbe_number: {include: shipping_definitions.wobbe}
  quality:
    number: II
    title: Gas quality
    sections:
      natural_gas: {number: "1", include: shipping_terms.natural_gas}
      impurities_receipt: {number: "2", include: shipping_terms.impurities_receipt}
      field_tests:
        number: "3"
        include: shipping_terms.field_tests
        sections:
          refusal: {include: shipping_terms.refusal}
          wet_gas: {include: shipping_terms.wet_gas}
      quality_receipt: {number: "4", include: shipping_terms.quality_receipt}
      quality_dawn: {number: "5", include: shipping_terms.quality_dawn}
      odourization: {number: "6", include: shipping_terms.odourization}
  measurements:
    number: III
    title: Measurements
    sections:
      units: {number: "1", include: shipping_terms.units}
      determination:
        number: "2"
        include: shipping_terms.determination
        sections:
          upstream_measure: {include: shipping_terms.upstream_measure}
  points: {number: IV, title: Receipt and delivery points, include: shipping_terms.points_contract}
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
      utility_equipment:
        number: "1"
        title: The utility's equipment
        text: >-
          The expansion facilities stay the utility's. It may remove them within 60 days after the contract ends, and
          the shipper must secure its access to the pool station for that time.
      shipper_duties:
        number: "2"
        title: The shipper's obligations
        text: |
          The shipper must at its own cost:

          - obtain the pool station land rights; and
          - provide and maintain the pressure, quantity and other controls that keep the utility's facilities from
            overpressure (Article VI and Schedule 1 of the contract), keep out gas that fails Article II of these
            terms, and hold daily flow within Article II of the contract.
      station_costs:
        number: "3"
        title: Maintenance costs
        text: >-
          Within 30 days of an invoice's delivery, the shipper repays the utility's actual, reasonable cost to repair,
          replace, move or upgrade a meter station or the expansion facilities, where the shipper asks for the work or
          the law, a regulator or good engineering practice requires it. The utility pays to correct its own errors.
      operation:
        number: "4"
        title: Operation and maintenance
        text: >-
          Subject to section 3, each party runs, maintains, repairs and replaces its own facilities, and keeps up
          their cathodic protection.
      inspection:
        number: "5"
        title: Inspection
        text: Each party inspects its facilities as industry standards or the regulator require.
      repair:
        number: "6"
        title: Repair or replacement
        text: >-
          Each party alone decides whether its facilities need repair or replacement. So far as it can, it gives the
          other 60 days' notice, and it keeps the time of restricted flow as short as possible.
  equipment:
    number: VII
    title: Measuring equipment
    sections:
      metering: {number: "1", include: shipping_terms.metering}
      metering_others: {number: "2", include: shipping_terms.metering_others}
      check_meters: {number: "3", include: shipping_terms.check_meters_pool}
      meter_rights: {number: "4", include: shipping_terms.meter_rights}
      calibration: {number: "5", include: shipping_terms.calibration}
      records: {number: "6", include: shipping_terms.records}
      meter_error: {number: "7", include: shipping_terms.meter_error}
  billing:
    number: VIII
    title: Billing
    sections:
      billing_date: {number: "1", include: shipping_terms.billing_date}
      examination: {number: "2", include: shipping_terms.examination}
      statements:
        number: "3"
        title: Amendment of statements
        text: >-
          To settle the final quantities, the utility may amend its statements for as long as the interconnecting
          pipeline may amend its own, but not beyond three years after the contract ends.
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
          owes the shipper under any contract. On 48 hours' spoken notice, confirmed in writing, it may also take the
          shipper's gas under the contract. That gas counts as assigned to the utility against the debt.
      aid:
        number: "6"
        title: Aid to construction
        text: >-
          The shipper repays the aid to construction. If it gives notice to terminate after the utility has spent
          money to build, install or connect the metering station, it promptly pays those actual costs when invoiced.
          Taxes are added to these amounts. The shipper warrants that none of its payments under the contract is
          subject to withholding tax.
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
      force_majeure_relief:
        number: "8"
        title: Demand charge relief
        text: >-
          Relief is due for a day when force majeure on its system keeps the utility from taking the shipper's gas and
          delivering its nomination, up to the firm contract demand. The month's charge falls by a daily rate times
          the gap between the good-faith nomination and the actual delivery. The daily rate is the monthly demand
          charge of {{ c1 }}, or its equivalent, divided by the days in that month.
      force_majeure_reduction:
        number: "9"
        title: Unforeseen reduction
        text: >-
          Force majeure also covers an unforeseen fall, however long, in gas use or capacity on the local transmission
          system described in Schedule 1 of the contract. So too any other cause, of whatever kind, that the party
          cannot reasonably control and cannot, with due diligence, prevent or overcome.
  default: {number: XII, title: Default and termination, include: shipping_terms.default}
  amendment: {number: XIII, title: Amendment, include: shipping_terms.amendment}
  waiver: {number: XIV, title: Non-waiver and future default, include: shipping_terms.waiver}
  laws: {number: XV, title: "Laws, regulations and orders", include: shipping_terms.laws}
  reserved:
    number: XVI
    title: Reserved
    text: This article is left blank.
  renewals:
    number: XVII
    title: Renewals
    text: >-
      After its initial term the contract renews by itself, one year at a time. Either party may reduce the contract
      demands or end the contract by written notice at least two years before expiry.
  curtailment:
    number: XVIII
    title: Service curtailment
    sections:
      sharing:
        number: "1"
        title: Capacity sharing
        text: >-
          When requests for interruptible service exceed capacity, the utility authorizes nominations and shares the
          capacity by its procedures and policies, and tells the shippers. Interruptible service ranks below all firm
          service and the utility's own operating and system needs.
      procedures:
        number: "2"
        title: Capacity procedures
        text: >-
          The utility may change its procedures and policies for sharing interruptible capacity, on two months'
          notice.
      maintenance:
        number: "3"
        title: Maintenance
        text: |
          Except in an emergency, the utility gives at least 10 days' notice of maintenance or construction that it
          alone, acting reasonably, thinks may affect the shipper's service. Such an effect is no breach and gives no
          right to damages. So far as receipts or deliveries are impaired, demand charge relief is credited on the
          invoice under Article XI, section 8.

          The utility makes reasonable efforts to agree on the timing and to keep the impairment small and short. It
          tries to do such work, where it can be scheduled, between April 1 and October 31.
      emergency_plan:
        number: "4"
        title: The shipper's facilities
        text: >-
          The shipper keeps a plan of all its production storage facilities that shows every emergency shut-off valve
          and all emergency equipment, and supplies a copy on request. It gives the utility the names and telephone
          numbers of its emergency contacts.
  warranties:
    number: XIX
    title: The shipper's representations and warranties
    sections:
      warranty: {number: "1", include: shipping_terms.warranty}
      financial: {number: "2", include: shipping_terms.financial_any}
      licence:
        number: "3"
        title: Licence
        text: >-
          The shipper warrants that it holds every licence and permit needed to inject, store and withdraw gas at the
          pool.
  miscellaneous:
    number: XX
    title: Miscellaneous provisions
    sections:
      assignment:
        number: "1"
        title: Assignment
        text: >-
          The shipper may assign the contract only with the utility's written consent and any OEB approval required.
          If the utility consents, it applies for that approval at the shipper's cost.
      title_to_gas: {number: "2", include: shipping_terms.title}
  preconditions:
    number: XXI
    title: Preconditions to service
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
            agreement).
          - (e) The shipper has paid the aid to construction owing under Schedule 1.
          - (f) For the expansion facilities, the utility (i) has the outside approvals to build, satisfactory to it
            and with their conditions met, (ii) has its internal approvals, and (iii) has completed them and put them
            in service.
          - (g) The shipper has, at its own cost, obtained the pool station land rights and supplied a true copy
            before construction starts. These are a registered lease or freehold in the utility's favour, satisfactory
            to it, giving free and unbroken access to, from, under and above the station for the contract's term and
            extensions plus 60 days.
      shipper_conditions: {number: "2", include: shipping_terms.shipper_conditions}
      satisfaction:
        number: "3"
        title: Meeting the conditions
        text: >-
          Both parties use due diligence and reasonable efforts to meet conditions 1(a), (c), (d), (e), (f)(i),
          (f)(iii) and (g), and 2(a) and (b). Each tells the other at once, in writing, when a condition for its
          benefit is met or waived. A party that concludes it cannot meet such a condition may end the contract by
          written notice, which releases both from further obligations.
      unmet: {number: "4", include: shipping_terms.unmet}
