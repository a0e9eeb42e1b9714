title: General terms shared by the storage and transportation schedules
source: Order EB-2023-0330, Appendix B, annexes to the storage and transportation schedules
sections:
  natural_gas:
    title: Natural gas
    text: >-
      Gas delivered to or by the utility must have a gross heating value from 36 to 40.2 MJ/m³. Either party's gas may
      be a blend of its sources. Before delivery to the shipper, helium, natural gasoline, butane, propane and any
      hydrocarbon but methane may be taken out, and the utility may have the gas compressed, dried, cooled, cleaned or
      otherwise processed.
  impurities:
    title: Objectionable matter
    text: |
      Gas delivered to or by the utility must be commercially free of bacteria, sand, dust, gums, crude or lubricating
      oils, liquids, and the chemicals used to produce, treat, compress or dry it. It may hold nothing else in amounts
      that make it toxic or unsaleable, or that harm or hinder pipes, regulators, meters or appliances. These limits
      also apply:

      | Property | Limit |
      |---|---|
      | Hydrogen sulphide | At most 7 mg/m³ |
      | Total sulphur | At most 460 mg/m³ |
      | Mercaptan sulphur | At most 5 mg/m³ |
      | Carbon dioxide | At most 2.0 molar % by volume |
      | Oxygen | At most 0.4 molar % by volume |
      | Carbon monoxide | At most 0.5 molar % by volume |
      | Hydrogen | At most 4.0 molar % by volume |
      | Water vapour | At most 65 mg/m³ |
      | Cricondentherm hydrocarbon dewpoint | At most −8 °C |
      | Wobbe number | From 47.50 to 51.46 MJ/m³ |
      | Butane plus (C4+) | At most 1.5 mole % by volume |
      | Total inerts | At most 4.0 mole % by volume |

      The Wobbe, butane and inerts limits keep the gas interchangeable with that of interconnecting pipelines.
  impurities_receipt:
    title: Objectionable matter
    text: |
      Gas delivered to the utility at a receipt point must be commercially free of bacteria, sand, dust, gums, crude
      or lubricating oils, liquids, and the chemicals used to produce, treat, compress or dry it. It may hold nothing
      else in amounts that make it toxic or unsaleable, or that harm or hinder pipes, regulators, meters or
      appliances. These limits also apply:

      | Property | Limit |
      |---|---|
      | Hydrogen sulphide | At most 7 mg/m³ |
      | Total sulphur | At most 100 mg/m³ |
      | Mercaptan sulphur | At most 5 mg/m³ |
      | Carbon dioxide | At most 2.0 molar % by volume |
      | Oxygen | At most 0.4 molar % by volume |
      | Carbon monoxide | At most 0.5 molar % by volume |
      | Hydrogen | At most 4.0 molar % by volume |
      | Water vapour | At most 65 mg/m³ |
      | Cricondentherm hydrocarbon dewpoint | At most −8 °C |
      | Wobbe number | From 47.50 to 51.46 MJ/m³ |
      | Butane plus (C4+) | At most 1.5 mole % by volume |
      | Total inerts | At most 4.0 mole % by volume |
      | Temperature | At most 43 °C |
      | Odourant added by the shipper | None |

      The Wobbe, butane and inerts limits keep the gas interchangeable with that of interconnecting pipelines.
  nonconforming:
    title: Non-conforming gas
    text: >-
      Either party may refuse gas that fails any specification in this article, and keeps its other rights and
      remedies.
  quality_received:
    title: Quality of gas received
    text: >-
      Gas that the utility receives must be merchantable and meet this article's quality standards. The utility also
      takes gas of the quality set in an interconnecting pipeline's general terms, so long as every interconnecting
      pipeline accepts that quality. Either party may refuse gas that fails the specifications of the rate schedule,
      and keeps its other rights and remedies.
  field_tests:
    title: Testing of doubtful gas
    text: >-
      If the gas fails the specifications, or the utility reasonably suspects so, the utility may reasonably direct
      field tests. The shipper must run them at once, at its own cost, and hand over a certified copy. If it does not,
      the utility may test and recover all its costs.
  refusal:
    title: Refusal of gas
    text: >-
      While the shipper's gas fails this article, the utility may refuse it until the shipper puts it right, and keeps
      its other remedies. Each party reports a fault in quality to the other by word of mouth and then in writing.
  wet_gas:
    title: Water content
    text: >-
      Where a dehydration contract applies, the utility may take gas above the water vapour limit, subject to the
      shipper's duties under that contract.
  quality_receipt:
    title: Quality of gas received
    text: Gas at the receipt points must be merchantable and meet this article.
  quality_dawn:
    title: Quality of gas at Dawn
    text: >-
      Gas that either party delivers at Dawn (Facilities) must be merchantable and meet this article's quality and
      measurement standards, except that total sulphur may reach 460 mg/m³. Either party may refuse gas that fails
      them, and keeps its other rights and remedies.
  odourization:
    title: Odourization
    text: >-
      The utility may odourize the gas or deliver it odourized. On request, the shipper monitors the mercaptan sulphur
      in the gas that it delivers and gives the utility, free, a continuous reading in mg/m³.
  units:
    title: Units
    text: >-
      Gas that the utility receives, carries or stores is counted in MJ or GJ. Gas that it delivers is counted in MJ,
      GJ, m³ or 10³m³, as it chooses.
  determination:
    title: Volume and energy
    text: |
      Volume and energy are determined under Canada's Electricity and Gas Inspection Act (RSC 1985, c. E-4), its
      regulations (SOR 86/131) and the documents issued under them, all as amended.

      The utility chooses the source of the supercompressibility factor: the 1962 manual of PAR Project NX-19, or
      Report No. 8 (November 1992) of the American Gas Association's Transmission Measurement Committee, each as
      amended.

      Quantities are measured by the equipment named in the article on measuring equipment.
  upstream_measure:
    text: >-
      If the utility asks, the shipper obtains from the interconnecting pipeline a measurement of all the gas
      received, made by the practices established between that pipeline and the utility.
  receipt_point:
    title: Receipt point
    text: >-
      Unless the contract says otherwise, gas is received where the utility takes possession: at the outlet of the
      measuring station at or near each connection that the contract names.
  delivery_point:
    title: Delivery point
    text: >-
      Unless the contract says otherwise, gas is delivered where the shipper takes possession: at the outlet of the
      measuring station at or near each connection that the contract names.
  points:
    text: >-
      Unless the contract says otherwise, gas is received and delivered where possession changes: at the outlet of the
      measuring station at or near each connection that the contract names.
  points_contract:
    text: >-
      Gas is received and delivered where possession changes: at the outlet of the measuring station at or near each
      connection named in Schedule 1 of the contract.
  possession:
    title: Possession
    text: >-
      Between the parties, the utility controls, holds and answers for the gas from its entry into the system until
      its delivery to the shipper. It does not answer for gas before the receipt point or after the delivery point.
  liability:
    title: Liability
    text: >-
      The utility is neither a common carrier nor an insurer of the gas. It is liable to no one for gas lost in its
      hands, except so far as its own negligence or wilful misconduct is the whole cause.
  facilities_scope_a:
    text: >-
      This article does not apply to deliveries to TCPL (for TCPL or the shipper) at the utility's Parkway delivery
      point, to deliveries to an interconnecting pipeline, or where the contract says otherwise.
  facilities_scope:
    text: >-
      This article does not apply to deliveries to TCPL (for TCPL or the shipper) at Parkway (TCPL), to deliveries to
      an interconnecting pipeline, or where the contract says otherwise.
  construction:
    title: Construction and maintenance
    text: >-
      At its own cost, the utility may build, maintain and run a fully equipped measuring station at the delivery
      point on the shipper's land. The shipper grants the lease or rights of way needed to install it and join it to
      the pipeline.
  entry:
    title: Entry
    text: >-
      The utility's staff and agents may come onto the shipper's land at any reasonable time to build, maintain, run,
      repair or remove station equipment. Except in an emergency, they first notify the shipper or its authorized
      representative.
  property:
    title: Property
    text: >-
      The station and its equipment stay the utility's, though fixed to the shipper's land. When the contract ends the
      utility may remove them at its own cost, and must if the shipper asks.
  metering:
    title: Metering by the utility
    text: >-
      The utility installs and runs the meters and related equipment needed, in keeping with the Act and regulations
      named in Article III.
  metering_others:
    title: Metering by others
    text: >-
      Where an interconnecting pipeline owns and runs the meter, both parties accept its readings of volume and
      energy. Measurement and tests then follow the general terms of that pipeline's approved tariff.
  check_meters:
    title: Check meters
    text: >-
      At its own cost, the shipper may install, maintain and run check meters at the redelivery point. They must not
      disturb the utility's equipment there, and must meet the same standards.
  check_meters_pool:
    title: Check meters
    text: >-
      At its own cost, the shipper may install, maintain and run check meters at the custody transfer point. They must
      not disturb the utility's equipment there, and must meet the same standards.
  meter_rights:
    title: Rights of the parties
    text: >-
      Each party owns the measuring equipment that it installs, its housing and its records. The other may attend, and
      is given reasonable notice, whenever that equipment is installed, read, cleaned, changed, repaired, inspected,
      tested, calibrated or adjusted. On request each lends the other its records, charts and calculations, to be
      returned within 10 days of receipt.
  calibration:
    title: Calibration and tests
    text: |
      The utility verifies its measuring equipment at reasonable intervals, with the shipper present if it asks, but
      need not do so more than once in 30 days. If either party asks for a special test, both help to have it done
      promptly.

      An error of 2% or less leaves past readings standing: the equipment is adjusted at once, and a shipper that
      asked for the test pays for it. For a larger error, any financial adjustment follows the Act and regulations, as
      amended or replaced.
  records:
    title: Metering records
    text: Both parties keep all test data and related records for six years or more.
  meter_error:
    title: Meter error or failure
    text: >-
      If check measurement or any other method shows a meter error or failure, the shipper enforces its rights against
      the interconnecting pipeline to have it put right, including its rights to inspect and verify.
  billing_date:
    title: Monthly billing date
    text: >-
      The utility bills each month's service by the 10th of the next. It may use estimates if actual quantities come
      too late, and corrects them on a later bill without interest. A bill presented after the 10th extends the time
      to pay by as much, unless the shipper caused the delay.
  examination:
    title: Right of examination
    text: >-
      At any reasonable time, each party may examine the other's books, records and charts as far as is needed to
      verify a statement, chart or calculation under the contract.
  statements:
    title: Amendment of statements
    text: >-
      To settle the final quantities, the parties may amend their statements for as long as the interconnecting
      pipeline may amend its own, but not beyond three years after the contract ends.
  payment:
    title: Monthly payments
    text: >-
      The shipper pays into the bank account named on the invoice by the 20th of the month. If that is not a business
      day, the money must arrive on the last business day before it.
  non_payment:
    title: Non-payment
    text: |
      An overdue amount bears interest, from its due date until paid, at the minimum commercial lending rate of the
      utility's main bank. Once it is 30 days overdue, the utility may also suspend service until it is paid, and
      demand charges keep running meanwhile.

      A shipper that disputes a bill in good faith pays what it accepts. Within 20 days of a demand, it gives
      financial assurances, satisfactory to the utility, for whatever is finally found due by agreement, arbitration
      or a court. Service may then be suspended only if it defaults on those assurances or on another payment.
  keep_delivering:
    text: None of this frees the shipper from delivering any quantities that it has contracted to deliver.
  adjustments_six:
    title: Billing adjustments
    text: |
      If a paid bill proves too high, the utility refunds the excess with simple interest, from the day it was paid to
      the day of refund, at its main bank's minimum commercial lending rate for each day. If it proves too low, the
      shipper pays the rest without interest. An estimate is corrected, without interest, on the bill after actual
      measurement is known.

      The utility corrects an overcharge, undercharge or other error on the first bill issued 14 days or more after it
      is determined, provided that the claim is made within six years of the wrong bill. A refund made on a bill is
      dated from that bill's issue.
  adjustments:
    title: Billing adjustments
    text: |
      If a paid bill proves too high, the utility refunds the excess with simple interest, from the day it was paid to
      the day of refund, at its main bank's minimum commercial lending rate for each day. If it proves too low, the
      shipper pays the rest without interest. An estimate is corrected, without interest, on the bill after actual
      measurement is known.

      The utility corrects an overcharge, undercharge or other error on the first bill issued 14 days or more after it
      is determined, provided that the claim is made within three years of the wrong bill. A refund made on a bill is
      dated from that bill's issue.
  taxes:
    title: Taxes
    text: >-
      On top of the scheduled rates and prices, the shipper pays all taxes imposed now or after the contract is
      signed, and anything that the utility pays or owes in their place.
  set_off:
    title: Set-off
    text: >-
      A party that is owed arrears under the contract may deduct them, or other debts, from what it owes the other
      under any contract. On 48 hours' spoken notice, confirmed in writing, the utility may also take the shipper's
      gas under the contract or an enhancement of it. That gas counts as assigned to the utility against the debt.
  arbitration_a:
    text: >-
      A dispute about the contract goes to arbitration within 10 days of either party's written request. Each party
      names an arbitrator, those two name a third, and the majority's decision is final and binding. Otherwise
      Ontario's Arbitration Act applies, as amended or replaced. Operations go on meanwhile without prejudice, and the
      parties split the cost equally.
  arbitration:
    text: >-
      A dispute about the contract goes to arbitration within 10 days of either party's written request. Each party
      names an arbitrator, those two name a third, and the majority's decision is final and binding. Otherwise the
      Arbitration Act, 1991 applies, as amended or replaced. Operations go on meanwhile without prejudice, and the
      parties split the cost equally.
  force_majeure_meaning:
    title: Meaning
    text: |
      Force majeure is any of these:

      - an act of God, epidemic, landslide, lightning, earthquake, fire, storm, flood or washout;
      - a strike, lockout or other industrial disturbance;
      - enemy action, sabotage, war, blockade, insurrection, riot, civil disturbance, or arrest or restraint by a
        government or people;
      - an explosion, a break or accident in machinery or pipe, or frozen wells or pipe;
      - being unable to get materials, supplies, permits or labour;
      - a law, order, rule, regulation, act or restraint of a civil or military authority;
      - an act or omission excused by such an event, or one by someone outside the affected party's control;
      - any like cause that the party cannot control and cannot, with due diligence, prevent or overcome.
  force_majeure_notice:
    title: Notice
    text: >-
      A party that force majeure keeps from performing, wholly or partly, sends the other full written particulars as
      soon as possible, by hand, fax or other direct electronic means.
  force_majeure_exclusions:
    title: Exclusions
    text: |
      A party cannot rely on force majeure if:

      - its negligence or a lack of funds caused the failure;
      - it did not make every reasonable effort, short of litigation, to cure the condition;
      - it did not resume performance reasonably quickly; or
      - it did not give notice as soon as possible once it knew, or reasonably should have known, that force majeure
        would affect its performance.
  force_majeure_remedy:
    title: Notice of remedy
    text: >-
      The party also gives notice, as soon as possible, of how far the condition is cured and that it has resumed
      performance or is able to.
  force_majeure_performance:
    title: Obligation to perform
    text: >-
      Force majeure on the utility's system excuses its failure to take or deliver gas. To that extent and for that
      time, both parties are excused from every obligation except payment.
  force_majeure_upstream:
    title: Upstream or downstream events
    text: The shipper must still pay when force majeure strikes upstream or downstream of the utility's system.
  force_majeure_delay:
    title: Delayed service
    text: >-
      If force majeure on its system keeps the utility from delivering gas on the day that it took it, the utility
      makes every reasonable effort to deliver as soon as practicable, on days that the parties agree. Gas taken on
      that basis earns no demand charge relief.
  force_majeure_relief:
    title: Demand charge relief
    text: >-
      Relief is due for a day when force majeure on its system keeps the utility from taking the shipper's gas and
      delivering its nomination, up to the firm contract demand. The month's charge falls by a daily rate times the
      gap between the good-faith nomination and the actual delivery. The daily rate is the rate schedule's monthly
      demand charge, or its equivalent, divided by the days in that month.
  force_majeure_proration:
    title: Proration of firm service
    text: >-
      When force majeure impairs delivery capacity, the utility curtails receipts pro rata by the day's use. The
      shipper's share of the capacity left downstream of the impairment is its firm nomination over the total of all
      firm nominations and the planned use of in-franchise customers that day. Firm service here is all that the
      utility gives, in its franchise or outside it.
  default:
    text: >-
      If a party breaches the contract and the other has not waived the breach, the other may give written notice to
      cure it. A failure to take or deliver gas through force majeure is no breach. If the breach is not cured within
      30 days of receiving the notice, the other party may end the contract. Liabilities already incurred survive, as
      do all other rights and remedies at law or in equity.
  modification:
    text: >-
      A change to the contract must be in writing and signed by both parties. This is subject to Article XV, and to
      the utility's right to amend the rate schedule with the OEB's approval.
  amendment:
    text: >-
      A change to the contract must be in writing and signed by both parties. This is subject to Article XV, and to
      the utility's right to amend its rate and price schedules, with the OEB's approval where that is required.
  waiver:
    text: >-
      A waiver counts only if written and signed by the party that it would have protected, and only for the case and
      purpose given. Neither delay, nor a course of dealing, nor failure to use a right, power or remedy waives it.
  laws:
    text: >-
      The contract is subject to every valid law, order, rule and regulation, present or future, of a body with
      jurisdiction. It is amended to conform to any valid order or direction of a board, tribunal or agency that
      affects it.
  new_capacity:
    title: Expansion facilities
    text: >-
      When requests for firm service can be met only by building expansion facilities, the new capacity is allocated
      by open season, on its terms and these.
  awards:
    title: Awarding capacity
    text: >-
      Open season capacity goes first to the bids of highest economic value, and pro rata among independent bids of
      equal value. That value is the net present value (NPV) of the proposed unit rate over the proposed term,
      whatever the contract demand.
  leftover:
    title: Capacity left from an open season
    text: |
      The utility may answer any request with an open season. If capacity that an earlier open season left unawarded
      can meet a request, the request must follow section 1, and the capacity is allocated under this section, these
      terms and the standard contract.

      The utility may reject the request if:

      - available capacity cannot meet it in full (if that is the only reason, the utility must offer what there is);
      - the proposed monthly payment is below the monthly demand charge plus fuel;
      - other requests arrive before it is accepted and there is not enough for all;
      - the utility does not offer that type of service; or
      - a condition in Article XXI, section 1 or 2, is neither met nor waived.

      The utility accepts or rejects in writing within 5 calendar days of receiving the request, and gives its reasons
      for a rejection.

      If there is not enough for all pending requests, it may reject them all and hold an open season. Otherwise it
      tells every requester, gives each the same chance to revise, and awards the capacity to the highest NPV, pro
      rata in a tie.
  renewal:
    text: >-
      A contract with an initial term of five years or more renews by itself, one year at a time. The shipper may
      reduce its contract demand or end the contract by written notice at least two years before expiry.
  curtail:
    title: Right to curtail
    text: |
      The utility may at any time curtail or decline to schedule service, on any part of its system, for force
      majeure. It may also do so when it alone, acting reasonably, finds that capacity or operating conditions require
      it, or that changes or repairs are needed or desirable. It gives whatever notice is reasonable. If for any cause
      it cannot take or deliver what is requested, it curtails all affected shippers as far as needed.

      Its priority of service policy weighs access to core services, customer commitment, sound contracting,
      materiality, price and term, and support for in-franchise use. Across storage, transmission and distribution,
      services rank as follows; the first is the last to be interrupted.

      1. Firm in-franchise transportation and distribution, and firm ex-franchise services
      2. Interruptible in-franchise distribution
      3. C1/M12 interruptible transport and exchanges at take-or-pay rates
      4. Hub balancing up to 100 GJ a day, direct purchase balancing up to 500 GJ a day, and authorized overrun of
         in-franchise distribution
      5. C1/M12 interruptible transport and exchanges at premium rates
      6. C1/M12 overrun up to 20% of contract demand
      7. Direct purchase balancing above 500 GJ a day
      8. Hub balancing above 100 GJ a day, and C1/M12 interruptible transport and exchanges
      9. C1/M12 overrun above 20% of contract demand
      10. C1/M12 interruptible transport and exchanges at a discount
      11. Late nominations

      A nominated service that misses the NAESB timely cycle counts as late, and so is interruptible. Interruptible
      service bought at competitive market prices may be given higher value or reliability by its contract. Rank 4
      covers most customers that use direct purchase balancing, and rank 6 most that use overrun.
  procedures:
    title: Capacity procedures
    text: The utility may change how it shares interruptible capacity, on two months' notice.
  maintenance:
    title: Maintenance
    text: |
      Except in an emergency, the utility gives at least 10 days' notice of maintenance or construction that it alone,
      acting reasonably, thinks may affect the shipper's service. Such an effect is no breach and gives no right to
      damages. So far as receipts or deliveries are impaired, the monthly demand charge is reduced under Article XI,
      section 8, and capacity is shared under section 9.

      The utility makes reasonable efforts to agree on the timing and to keep the impairment small and short. It tries
      to do such work between April 1 and November 1.
  warranty:
    title: The shipper's warranty
    text: >-
      The shipper will keep, or have kept for it, every federal, state or provincial approval and permit that its gas
      needs, including those for import and export. It will also keep the facilitating agreements in force.
  financial:
    title: Financial representations
    text: |
      Unless the parties agree otherwise, the shipper keeps any financial assurances, including the initial ones and
      any security, in place for the whole term, and reports any change in them.

      The utility may call for security if it has reasonable grounds to think that the shipper cannot perform because
      of one of these material events:

      - the shipper is in uncured default of the contract, or in default of another material contract with anyone;
      - a nationally recognized agency rates it or its debt below investment grade;
      - such an agency stops rating it; or
      - it has gone over the credit that the utility allows it.

      Within 14 days of receiving written notice the shipper must give a letter of credit or other security, in the
      form and amount that the utility reasonably requires, or it may be held in default under Article XII. The
      security and the initial assurances together are capped at 12 months of demand charges on the contract demand.

      A shipper that reasonably and in good faith thinks its security too high may ask for a reduction. So far as the
      material event has eased or ended, the utility returns the security within 14 business days of receiving the
      request.
  financial_any:
    title: Financial representations
    text: |
      Unless the parties agree otherwise, the shipper keeps any financial assurances, including the initial ones and
      any security, in place for the whole term, and reports any change in them.

      The utility may call for security if it has reasonable grounds to think that the shipper cannot perform, for any
      reason (a material event). Within 14 days of receiving written notice the shipper must give a letter of credit
      or other security, in the form and amount that the utility reasonably requires, or it may be held in default
      under Article XII.

      A shipper that reasonably and in good faith thinks its security too high may ask for a reduction. So far as the
      material event has eased or ended, the utility returns the security within 14 business days of receiving the
      request.
  assignment:
    title: Permanent assignment
    text: >-
      The shipper may assign the contract, up to the contract demand, with the utility's prior written consent and its
      release from the date of assignment. These are not to be unreasonably withheld, but depend among other things on
      the assignee's giving financial assurances under Article XXI. The assignee takes all the rights, duties and
      remaining term of that capacity.
  temporary:
    title: Temporary assignment
    text: >-
      On notice, the shipper may assign some or all of its service, with the matching rights and duties, for one
      calendar month or longer. This is not to be unreasonably refused, but the assignee must sign a facilitating
      agreement. The shipper stays liable for whatever the assignee fails to do.
  title:
    title: Title to gas
    text: >-
      The shipper warrants that it has good, marketable title to all the gas that it delivers, or legal authority to
      deliver it. It indemnifies the utility against every suit, debt, damage, cost and loss that comes of third-party
      claims to the gas, or of taxes or other charges on it.
  utility_conditions:
    title: The utility's conditions
    text: |
      The utility need not serve until these conditions are met. They are for its benefit alone, and may be waived or
      extended as the contract provides.

      - (a) It has every government, regulatory and third-party approval needed for the service, satisfactory to it
        and with their conditions met.
      - (b) It has its internal approvals.
      - (c) It has the initial financial assurances reasonably needed from the shipper, which it alone determines.
      - (d) The parties have signed an Interruptible Service HUB Contract or its equivalent (the facilitating
        agreement).
  shipper_conditions:
    title: The shipper's conditions
    text: |
      The shipper is not bound until these conditions are met. They are for its benefit alone, and may be waived or
      extended as the contract provides.

      - (a) It has the contracts that the service needs, including upstream and downstream transportation and a valid
        facilitating agreement, and any contracts needed to buy the gas.
      - (b) It has every federal, state, provincial and third-party approval needed for its gas, satisfactory to it
        and with their conditions met.
      - (c) It has its internal approvals to sign.
  satisfaction:
    title: Meeting the conditions
    text: >-
      Both parties use due diligence and reasonable efforts to meet conditions 1(a), (c) and (d), and 2(a) and (b).
      Each tells the other at once, in writing, when a condition for its benefit is met or waived. A party that
      concludes it cannot meet such a condition may end the contract by written notice, which releases both from
      further obligations.
  unmet:
    title: Conditions not met
    text: >-
      If a condition in section 1(c) or section 2 is neither met nor waived by the contract's conditions date, either
      party may end the contract by written notice. Both are then released, except for earlier breaches and
      liabilities.
  pressures:
    title: Pressures
    text: >-
      Gas is tendered at each receipt and delivery point at the utility's prevailing pressure there, or at the
      pressure set in its agreements with the interconnecting pipeline, as amended. The utility need never receive or
      deliver above the maximum operating pressure that regulations allow, or beyond what its existing facilities can
      handle.
