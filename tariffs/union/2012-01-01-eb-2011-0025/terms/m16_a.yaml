name: Rate M16 Schedule A
title: General terms and conditions
source: Order EB-2011-0382, Appendix B, Rate M16, Schedule A
part: transport
position: 31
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
      firm: {include: shipping_definitions.firm_b}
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
      impurities_receipt: {number: "2", include: shipping_terms.impurities_receipt}
      processing: {number: "3", include: shipping_terms.processing}
      extraction: {number: "4", include: shipping_terms.extraction}
      field_tests: {number: "5", include: shipping_terms.field_tests}
      refusal: {number: "6", include: shipping_terms.refusal}
      impurities_dawn: {number: "7", include: shipping_terms.impurities_dawn_tcpl}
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
  responsibility:
    number: V
    title: Possession of and responsibility for gas
    text: Not applicable. # the scan has the heading alone; the 2024 printing reads N/A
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
      check_meters: {number: "3", include: shipping_terms.check_meters}
      meter_rights: {number: "4", include: shipping_terms.meter_rights}
      calibration: {number: "5", include: shipping_terms.calibration}
      records: {number: "6", include: shipping_terms.records}
  billing:
    number: VIII
    title: Billing
    sections:
      billing_date: {number: "1", include: shipping_terms.billing_date_a}
      examination: {number: "2", include: shipping_terms.examination}
  payments:
    number: IX
    title: Payments
    sections:
      payment: {number: "1", include: shipping_terms.payment}
      non_payment:
        number: "2"
        include: shipping_terms.non_payment_bond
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
