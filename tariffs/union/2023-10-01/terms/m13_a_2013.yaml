name: Rate M13 Schedule A 2013
title: General terms and conditions
source: Order EB-2023-0330, Appendix B, Rate M13, Schedule A 2013
part: transport
position: 21
sections:
  definitions:
    number: I
    title: Definitions
    sections:
      introduction: {include: shipping_definitions.intro}
      aid_defined:
        text: >-
          **Aid to construction**: everything that the utility actually pays, before or after the contract's date and
          whether capital or operating, to meet the conditions in Article XXI. That covers building, installing and
          connecting a meter station under Article IX, section 6, third-party approvals, rights of way, and payments
          to affiliates under the OEB's Affiliate Relationships Code. Costs caused by the utility's negligence count;
          those caused by its gross negligence, fraud or wilful misconduct do not.
      average_local_producer_heat:
        text: >-
          **Average local producer heat (ALPH)**: the gross heat content, in GJ/10³m³ and averaged by volume, of all
          gas that Ontario's local producers deliver to the system. The utility sets it and may adjust it.
      business_day: {include: shipping_definitions.business}
      contract: {include: shipping_definitions.contract}
      contract_year: {include: shipping_definitions.year}
      cricondentherm_hydrocarbon_dewpoint: {include: shipping_definitions.cricondentherm}
      cubic_metre: {include: shipping_definitions.cubic_metre}
      dawn_quantity:
        text: >-
          **Dawn quantity**: the GJ delivered in a day at Dawn (Facilities), equal to the energy supplied that day at
          the receipt points: the produced volume times the ALPH.
      day: {include: shipping_definitions.day}
      delivery_point_defined:
        text: >-
          **Delivery point**: where the utility delivers the Dawn quantity or the market quantity, as Schedule 1 of
          the contract defines.
      distribution_demand:
        text: >-
          **Distribution demand**: the varying demand, as the utility determines it, of the users that its pipeline
          and distribution system serves.
      eastern_clock_time: {include: shipping_definitions.clock}
      firm: {include: shipping_definitions.firm}
      firm_daily_variability_demand:
        text: >-
          **Firm daily variability demand**: how far the Dawn quantity and the market quantity may differ, as set in
          Schedule 2 of the contract.
      gas: {include: shipping_definitions.gas}
      gross_heating_value: {include: shipping_definitions.heating}
      hydrocarbon_dewpoint: {include: shipping_definitions.dewpoint}
      interconnecting_pipeline:
        text: >-
          **Interconnecting pipeline**: one joined directly to the utility's pipeline and distribution system.
      interruptible_service_hub_contract: {include: shipping_definitions.hub}
      joule: {include: shipping_definitions.joule}
      maop:
        text: >-
          **MAOP**: the highest pressure at which the utility's pipeline and distribution system may be run, as
          Schedule 1 of the contract defines.
      market_quantity:
        text: >-
          **Market quantity**: the GJ that the shipper nominates for the day's name change service at Dawn
          (Facilities).
      maximum_daily_quantity:
        text: >-
          **Maximum daily quantity**: the most that the shipper may deliver at a receipt point in a day, as Schedule 1
          defines.
      month: {include: shipping_definitions.month}
      name_change_service:
        text: >-
          **Name change service**: an interruptible administrative service in which the utility records that title to
          gas has passed from the shipper to a third party at the delivery point.
      oeb: {include: shipping_definitions.oeb}
      pascal: {include: shipping_definitions.pascal}
      produced_volume:
        text: >-
          **Produced volume**: all that the shipper actually delivers at the receipt points in a day, in 10³m³.
      producer_balancing_account:
        text: >-
          **Producer balancing account**: the gas that the utility holds for the shipper, or is owed by it, at the
          delivery point. It is in credit at zero or above, and in debit below zero.
      producer_balancing_service:
        text: >-
          **Producer balancing service**: the Dawn quantity less the market quantity is credited to the producer
          balancing account if positive, and debited if negative. This is done after the fact, on the terms in
          Schedule 2 of the contract, which the utility may revise.
      receipt_point_defined:
        text: >-
          **Receipt point**: each place where the utility takes gas from the shipper.
      sales_agreement:
        text: >-
          **Sales agreement**: any Ontario Gas Purchase Agreement between the parties.
      shipper: {include: shipping_definitions.shipper}
      specific_gravity: {include: shipping_definitions.gravity}
      system_capacity:
        text: >-
          **System capacity**: the volume that the utility's pipeline and distribution system can accept at a given
          time. The utility determines it from the system's physical traits, local and total distribution demand, the
          storage available, and other gas bought or delivered into the system.
      taxes_defined: {include: shipping_definitions.taxes}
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
      quality_receipt:
        number: "4"
        title: Quality of gas received
        text: >-
          Gas at the receipt points must be merchantable and meet this article, but the utility makes reasonable
          efforts to take gas that departs from it.
      quality_dawn: {number: "5", include: shipping_terms.quality_dawn}
  measurements:
    number: III
    title: Measurements
    sections:
      units:
        number: "1"
        title: Units
        text: >-
          Gas that the utility receives is counted in 10³m³. Gas that it delivers is counted in MJ, GJ, m³ or 10³m³,
          as it chooses.
      determination: {number: "2", include: shipping_terms.determination}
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
      meter_station:
        number: "1"
        title: Meter station
        text: >-
          The utility provides the station that receives and measures the produced volume at each receipt point. On
          request, the shipper describes its present and expected operations in enough detail for the design.
      utility_duties:
        number: "2"
        title: The utility's obligations
        text: >-
          At each receipt point the utility buys, installs and maintains a meter, the recording gauges needed and,
          where it thinks one necessary, an odourant injection facility.
      utility_equipment:
        number: "3"
        title: The utility's equipment
        text: >-
          Equipment that the utility installs at a receipt point stays its own, even if fixed to the shipper's
          property. It may remove the equipment within 60 days after the contract ends. The shipper must secure its
          access for that purpose for 60 days after the contract or the sales agreement ends.
      shipper_duties:
        number: "4"
        title: The shipper's obligations
        text: |
          When the utility asks, the shipper must at its own cost:

          - obtain a registered lease or the freehold of each receipt point, giving the utility free and unbroken
            access to, from, under and above it for the contract's term and extensions plus 60 days, and supply a true
            copy of the lease before the station is built;
          - provide and maintain the pressure, volume and other controls that keep the utility's facilities from
            overpressure and hold daily flow to the maximum daily quantity;
          - cover each receipt point with gravel or cut stone and keep it safe and in good order; and
          - fence each one to the utility's satisfaction, so that its equipment is secure, and maintain the fence.
      station_costs:
        number: "5"
        title: Maintenance costs
        text: >-
          Within 30 days of an invoice's delivery, the shipper repays the utility's actual, reasonable cost to repair,
          replace, move or upgrade a meter station, where the shipper asks for the work or the law, a regulator or
          good engineering practice requires it. The utility pays to correct its own errors.
  equipment:
    number: VII
    title: Measuring equipment
    sections:
      metering: {number: "1", include: shipping_terms.metering}
      metering_transporter:
        number: "2"
        title: Metering by others
        text: >-
          Where an upstream or downstream transporter owns and runs the meter, whether or not it connects with the
          utility, both parties accept its readings. Measurement and tests then follow the general terms of that
          transporter's approved tariff.
      check_meters:
        number: "3"
        title: Check meters
        text: >-
          At its own cost, the shipper may install, maintain and run check meters at the receipt point. They must not
          disturb the utility's equipment there, and must meet the same standards.
      calibration: {number: "4", include: shipping_terms.calibration}
      records: {number: "5", include: shipping_terms.records}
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
          To settle the final quantities, the parties may amend their statements for as long as the companies that
          carry the gas for them may amend theirs, but not beyond three years after the contract ends.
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
          A party that is owed arrears under the contract may deduct them, or other debts, from what it owes the other
          under any contract. On 48 hours' spoken notice, confirmed in writing, the utility may also take the
          shipper's gas under the contract. That gas counts as assigned to the utility against the debt.
      connection_costs:
        number: "6"
        title: Station and connection costs
        text: >-
          If a meter station is needed, the shipper pays the share of its actual cost that the utility sets, and the
          actual cost of connecting it. The utility says whether one is needed and estimates the aid to construction.
          That covers pipe, fittings, materials, outside and direct labour, labour-saving devices, vehicles and mobile
          equipment, but not the price of the utility's pressure controls and meters.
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
          delivering its nomination, up to the firm daily variability demand. The month's charge falls by a daily rate
          times the gap between the good-faith nomination and the actual delivery. The daily rate is the monthly
          charge for that demand in Schedule 2 of the contract divided by the days in that month.
  default:
    number: XII
    title: Default and termination
    include: shipping_terms.default
    sections:
      default_account:
        text: >-
          After such a termination the contract binds the parties only for settling the quantity in the producer
          balancing account, subject to Article X, and for one year at most.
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
      After its initial term the contract renews by itself, one year at a time. Either party may end it by written
      notice at least three months before expiry.
  curtailment:
    number: XVIII
    title: Service curtailment
    sections:
      verbal_notice:
        number: "1"
        title: Spoken notice
        text: >-
          Except in an emergency, each party gives at least 24 hours' spoken notice of a planned curtailment, shutdown
          or start-up.
      emergency_plan:
        number: "2"
        title: Emergency plan
        text: >-
          The shipper keeps a plan of all its gas production facilities that shows every emergency shut-off valve and
          all emergency equipment, and supplies a copy on request. It gives the utility the names and telephone
          numbers of its emergency contacts.
      emergency_notice:
        number: "3"
        title: Emergency notice
        text: >-
          The utility tells the shipper or its representative at once on learning of an emergency that involves the
          shipper's production site, pipeline or equipment.
      modify:
        number: "4"
        title: Right to modify
        text: >-
          The utility may at any time rebuild or alter its system or its pressure, even if that reduces system
          capacity or the shipper's ability to deliver. If it expects a reduction, it gives six months' notice where
          it can, or else as much as is reasonably practical, and makes reasonable efforts to help the shipper meet
          its market quantity.
  warranties:
    number: XIX
    title: The shipper's representations and warranties
    sections:
      warranty: {number: "1", include: shipping_terms.warranty}
      financial: {number: "2", include: shipping_terms.financial_any}
      licence:
        number: "3"
        title: Licence
        text: The shipper warrants that it is licensed to produce gas in Ontario.
  miscellaneous:
    number: XX
    title: Miscellaneous provisions
    sections:
      assignment:
        number: "1"
        title: Assignment
        text: >-
          The shipper may assign the contract, up to the maximum daily quantity, with the utility's prior written
          consent and its release from the date of assignment. These are not to be unreasonably withheld, but depend
          among other things on the assignee's giving financial assurances under Article XXI. The assignee takes all
          the rights, duties and remaining term of that capacity.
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
          - (e) It has every internal and external approval needed to build any facilities, on conditions that satisfy
            it.
          - (f) Those facilities are complete and in service.
          - (g) The shipper has prepaid toward the aid to construction: once on signing, and again before the meter
            station is installed.

          Schedule 1 gives the prepayments for the first station; those for others are agreed in writing. If the
          actual cost is higher, the shipper pays the difference within 30 days of the delivery of an invoice that
          states it. If it is lower, the utility refunds the difference. A shipper that terminates before the utility
          has spent anything on the station gets its prepayments back, without interest, within 15 days of its notice.
          Costs incurred before the notice are deducted from the refund.
      shipper_conditions:
        number: "2"
        title: The shipper's conditions
        text: |
          The shipper is not bound until these conditions are met. They are for its benefit alone, and may be waived
          or extended as the contract provides.

          - (a) It has the contracts that the service needs, including upstream and downstream transportation and a
            valid facilitating agreement.
          - (b) It has every federal, state, provincial and third-party approval needed for its gas, satisfactory to
            it and with their conditions met.
          - (c) It has its internal approvals to sign.
          - (d) It has cancelled or renegotiated any sales agreement, on terms that satisfy the utility.
      satisfaction:
        number: "3"
        title: Meeting the conditions
        text: >-
          Both parties use due diligence and reasonable efforts to meet conditions 1(a) and (c) to (g), and 2(a), (b)
          and (d). Each tells the other at once, in writing, when a condition for its benefit is met or waived. A
          party that concludes it cannot meet such a condition may end the contract by written notice, which releases
          both from further obligations.
      unmet:
        number: "4"
        title: Conditions not met
        text: >-
          If a condition in section 1(c) or section 2 is neither met nor waived by the contract's conditions date, or
          a payment under section 1(g) is not made as required, either party may end the contract by written notice.
          Both are then released, except for earlier breaches and liabilities.
