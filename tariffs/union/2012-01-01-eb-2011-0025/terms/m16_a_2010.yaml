name: Rate M16 Schedule A 2010
title: General terms and conditions
source: Order EB-2011-0382, Appendix B, Rate M16, Schedule A 2010
part: transport
position: 32
sections:
  definitions:
    number: I
    title: Definitions
    sections:
      introduction: {include: shipping_definitions.intro}
      banking_day: {include: shipping_definitions.banking}
      business_day: {include: shipping_definitions.business_chatham}
      contract: {include: shipping_definitions.contract}
      contract_year: {include: shipping_definitions.year_agreed}
      cubic_metre: {include: shipping_definitions.cubic_metre}
      day: {include: shipping_definitions.day_central}
      firm:
        text: >-
          **Firm**: curtailed or interrupted only under Article VI of the contract and Article XII of the Rate C1
          schedule.
      gas: {include: shipping_definitions.gas_1980}
      gross_heating_value: {include: shipping_definitions.heating}
      interruptible: {include: shipping_definitions.interruptible}
      joule: {include: shipping_definitions.joule}
      month: {include: shipping_definitions.month_central}
      oeb: {include: shipping_definitions.oeb}
      pascal: {include: shipping_definitions.pascal}
      shipper: {include: shipping_definitions.shipper}
      subsidiary: {include: shipping_definitions.subsidiary}
      tcpl: {include: shipping_definitions.tcpl}
      short_names: {include: shipping_definitions.names}
  quality:
    number: II
    title: Gas quality
    sections:
      natural_gas: {number: "1", include: shipping_terms.natural_gas}
      impurities_receipt:
        number: "2"
        title: Objectionable matter
        text: |
          Gas delivered to the utility at a delivery location must be merchantable and commercially free of sand,
          dust, gums, crude or lubricating oils, liquids, and the chemicals used to produce, treat, compress or dry
          it. It may hold nothing else in amounts that make it toxic or unsaleable, or that harm or hinder pipes,
          regulators, meters or appliances. These limits also apply:

          | Property | Limit |
          |---|---|
          | Hydrogen sulphide | At most 7 mg/m³ |
          | Total sulphur | At most 100 mg/m³, by standard tests |
          | Mercaptan sulphur | At most 5 mg/m³ |
          | Carbon dioxide | At most 2.0 molar % by volume |
          | Oxygen | At most 0.4 molar % by volume |
          | Carbon monoxide | At most 0.5 molar % by volume |
          | Hydrogen | At most 4.0 molar % by volume |
          | Water | At most 65 mg/m³ |
          | Hydrocarbon dewpoint | At most −10 °C at 5,500 kPa |
          | Ethane | At least 1.0 molar % by volume |
          | Temperature | At most 43 °C |
          | Odourant added by the shipper | None |

          The gas must always be interchangeable with other pipeline gas: its yellow tipping, flashback and lifting
          factors must fall in the ranges of AGA Research Bulletin No. 36.
      processing: {number: "3", include: shipping_terms.processing}
      extraction: {number: "4", include: shipping_terms.extraction}
      field_tests: {number: "5", include: shipping_terms.field_tests}
      refusal: {number: "6", include: shipping_terms.refusal}
      impurities_dawn:
        number: "7"
        title: Objectionable matter at Dawn
        text: |
          Gas delivered by either party at Dawn (Facilities) must be commercially free of sand, dust, gums, crude or
          lubricating oils, liquids, and the chemicals used to produce, treat, compress or dry it. It may hold nothing
          else in amounts that make it toxic or unsaleable, or that harm or hinder pipes, regulators, meters or
          appliances. These limits also apply:

          | Property | Limit |
          |---|---|
          | Hydrogen sulphide | At most 7 mg/m³ |
          | Total sulphur | At most 460 mg/m³, by standard tests |
          | Mercaptan sulphur | At most 5 mg/m³ |
          | Carbon dioxide | At most 2.0 molar % by volume |
          | Oxygen | At most 0.4 molar % by volume |
          | Carbon monoxide | At most 0.5 molar % by volume |
          | Hydrogen | At most 4.0 molar % by volume |
          | Water vapour | At most 65 mg/m³ |
          | Hydrocarbon dewpoint | At most −10 °C at 5,500 kPa |
          | Ethane | At least 1.0 molar % by volume |

          The gas must always be interchangeable with other pipeline gas: its yellow tipping, flashback and lifting
          factors must fall in the ranges of AGA Research Bulletin No. 36.
  measurements:
    number: III
    title: Measurements
    sections:
      units: {number: "1", include: shipping_terms.units}
      determination: {number: "2", include: shipping_terms.determination_m16}
  points:
    number: IV
    title: Receipt and delivery points
    sections:
      receipt_point: {number: "1", include: shipping_terms.receipt_point}
      delivery_point: {number: "2", include: shipping_terms.delivery_point}
  equipment:
    number: V
    title: Measuring equipment
    sections:
      metering: {number: "1", include: shipping_terms.metering}
      metering_others: {number: "2", include: shipping_terms.metering_others}
      check_meters: {number: "3", include: shipping_terms.check_meters}
      meter_rights: {number: "4", include: shipping_terms.meter_rights}
      calibration: {number: "5", include: shipping_terms.calibration}
      records: {number: "6", include: shipping_terms.records}
  billing:
    number: VI
    title: Billing
    sections:
      billing_date: {number: "1", include: shipping_terms.billing_date_a}
      examination: {number: "2", include: shipping_terms.examination}
  payments:
    number: VII
    title: Payments
    sections:
      payment: {number: "1", include: shipping_terms.payment}
      non_payment:
        number: "2"
        include: shipping_terms.non_payment_bond
        sections:
          keep_delivering: {include: shipping_terms.keep_delivering}
      adjustments: {number: "3", include: shipping_terms.adjustments_six}
  arbitration: {number: VIII, title: Arbitration, include: shipping_terms.arbitration_a}
  laws: {number: IX, title: "Laws, regulations and orders", include: shipping_terms.laws}
