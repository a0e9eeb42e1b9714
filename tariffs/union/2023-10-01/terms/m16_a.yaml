name: Rate M16 Schedule A
title: General terms and conditions
source: Order EB-2023-0330, Appendix B, Rate M16, Schedule A
part: transport
position: 31
sections:
  definitions:
    number: I
    title: Definitions
    sections:
      introduction: {include: shipping_definitions.intro}
      banking_day:
        text: >-
          **Banking day**: a day when the Canadian Imperial Bank of Commerce's general offices at 99 King St. W.,
          Chatham, Ontario are open.
      business_day:
        text: >-
          **Business day**: a day when the utility's general offices in Chatham, Ontario are open.
      contract: {include: shipping_definitions.contract}
      contract_year:
        text: >-
          **Contract year**: 365 days in a row (366 if they hold February 29) from the day agreed in the contract, or
          from its anniversary.
      cricondentherm_hydrocarbon_dewpoint: {include: shipping_definitions.cricondentherm}
      cubic_metre: {include: shipping_definitions.cubic_metre}
      day: {include: shipping_definitions.day_central}
      firm:
        text: >-
          **Firm**: curtailed or interrupted only under Articles XI and XII of "this Schedule B", as the filed text
          has it.
      gas:
        text: >-
          **Gas**: as defined by the Ontario Energy Board Act (R.S.O. 1980, c. 332), with any later changes or
          re-enactment.
      gross_heating_value: {include: shipping_definitions.heating}
      hydrocarbon_dewpoint: {include: shipping_definitions.dewpoint}
      interruptible: {include: shipping_definitions.interruptible}
      joule: {include: shipping_definitions.joule}
      month: {include: shipping_definitions.month_central}
      oeb: {include: shipping_definitions.oeb}
      pascal: {include: shipping_definitions.pascal}
      shipper: {include: shipping_definitions.shipper}
      specific_gravity: {include: shipping_definitions.gravity}
      subsidiary:
        text: >-
          **Subsidiary**: a company with over 50% of its issued, fully voting shares owned or controlled, directly or
          not, by another company, by that company's subsidiaries, or by both together.
      tcpl: {include: shipping_definitions.tcpl}
      utility: {include: shipping_definitions.utility}
      wobbe_number: {include: shipping_definitions.wobbe}
      short_names:
        text: |
          Other short names:

          | Name | Stands for |
          |---|---|
          | CMS | CMS Gas Transmission and Storage Company |
          | Consumers | The Consumers' Gas Company, Limited |
          | GLGT | Great Lakes Gas Transmission Company |
          | MichCon | Michigan Consolidated Gas Company |
          | NEB | National Energy Board (Canada) |
          | NOVA | NOVA Gas Transmission Ltd. |
          | Panhandle | CMS Panhandle Eastern Pipeline Company |
          | SCPL | St. Clair Pipelines (1996) Ltd. |
  quality:
    number: II
    title: Gas quality
    sections:
      natural_gas: {number: "1", include: shipping_terms.natural_gas}
      impurities_receipt:
        number: "2"
        title: Objectionable matter
        text: |
          Gas delivered to the utility at a receipt point must be commercially free of bacteria, sand, dust, gums,
          crude or lubricating oils, liquids, and the chemicals used to produce, treat, compress or dry it. It may
          hold nothing else in amounts that make it toxic or unsaleable, or that harm or hinder pipes, regulators,
          meters or appliances. These limits also apply:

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
          | Wobbe number | From 47.50 to 51.4 MJ/m³ |
          | Butane plus (C4+) | At most 1.5 mole % by volume |
          | Total inerts | At most 4.0 mole % by volume |
          | Temperature | At most 43 °C |
          | Odourant added by the shipper | None |

          The Wobbe, butane and inerts limits keep the gas interchangeable with that of interconnecting pipelines.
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
  points:
    number: IV
    title: Receipt and delivery points
    sections:
      receipt_point: {number: "1", include: shipping_terms.receipt_point}
      delivery_point: {number: "2", include: shipping_terms.delivery_point}
  responsibility:
    number: V
    title: Possession of and responsibility for gas
    text: Not applicable.
  facilities:
    number: VI
    title: Facilities on the shipper's property
    text: Not applicable.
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
      billing_date:
        number: "1"
        title: Monthly billing date
        text: >-
          The utility bills each month's service by the 10th of the next. It may use estimates if actual quantities
          come too late, and corrects them on a later bill. A bill presented after the 10th extends the time to pay by
          as much, unless the shipper caused the delay.
      examination: {number: "2", include: shipping_terms.examination}
  payments:
    number: IX
    title: Payments
    sections:
      payment: {number: "1", include: shipping_terms.payment}
      non_payment:
        number: "2"
        title: Non-payment
        text: |
          An overdue amount bears interest, from its due date until paid, at the minimum commercial lending rate of
          the utility's main bank. Once it is 30 days overdue, the utility may also suspend service until it is paid.

          A shipper that disputes a bill in good faith pays what it accepts. Within 20 days of a demand, it gives a
          surety bond, satisfactory to the utility, for whatever is finally found due by agreement, arbitration or a
          court. Service may then be suspended only if it defaults on the bond or on payment for further service.
        sections:
          keep_delivering: {include: shipping_terms.keep_delivering}
      adjustments: {number: "3", include: shipping_terms.adjustments_six}
  arbitration: {number: X, title: Arbitration, include: shipping_terms.arbitration_a}
  force_majeure:
    number: XI
    title: Force majeure
    text: Not applicable.
  default:
    number: XII
    title: Default and termination
    text: Not applicable.
  amendment:
    number: XIII
    title: Amendment
    text: Not applicable.
  waiver:
    number: XIV
    title: Non-waiver and future default
    text: Not applicable.
  laws: {number: XV, title: "Laws, regulations and orders", include: shipping_terms.laws}
