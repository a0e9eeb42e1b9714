name: Rate C1 Schedule A
title: General terms and conditions
source: Order EB-2011-0382, Appendix B, Rate C1, Schedule A
part: transport
position: 51
sections:
  definitions:
    number: I
    title: Definitions
    sections:
      introduction: {include: shipping_definitions.intro}
      contract: {include: shipping_definitions.contract}
      cubic_metre: {include: shipping_definitions.cubic_metre}
      day: {include: shipping_definitions.day_central}
      delivery: {include: shipping_definitions.delivery}
      firm: {include: shipping_definitions.firm_a}
      gas: {include: shipping_definitions.gas}
      gross_heating_value: {include: shipping_definitions.heating}
      interconnecting_pipeline: {include: shipping_definitions.pipeline}
      interruptible: {include: shipping_definitions.interruptible}
      joule: {include: shipping_definitions.joule}
      limited_interruptible_service: {include: shipping_definitions.limited}
      month: {include: shipping_definitions.month_central}
      oeb: {include: shipping_definitions.oeb}
      pascal: {include: shipping_definitions.pascal}
      receipt: {include: shipping_definitions.receipt}
      shipper: {include: shipping_definitions.shipper}
      tcpl: {include: shipping_definitions.tcpl}
  quality:
    number: II
    title: Gas quality
    sections:
      natural_gas: {number: "1", include: shipping_terms.natural_gas}
      impurities: {number: "2", include: shipping_terms.impurities}
      nonconforming: {number: "3", include: shipping_terms.nonconforming}
  measurements:
    number: III
    title: Measurements
    sections:
      units: {number: "1", include: shipping_terms.units}
      determination: {number: "2", include: shipping_terms.determination}
  points:
    number: IV
    title: Receipt and delivery points
    sections:
      receipt_point: {number: "1", include: shipping_terms.receipt_point}
      delivery_point: {number: "2", include: shipping_terms.delivery_point}
  responsibility:
    number: V
    title: Possession of and responsibility for gas
    text: This article is left blank.
  facilities:
    number: VI
    title: Facilities on the shipper's property
    include: shipping_terms.facilities_scope_a
    sections:
      construction: {number: "1", include: shipping_terms.construction}
      entry: {number: "2", include: shipping_terms.entry}
      property: {number: "3", include: shipping_terms.property}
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
      billing_date: {number: "1", include: shipping_terms.billing_date}
      examination: {number: "2", include: shipping_terms.examination}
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
      adjustments: {number: "3", include: shipping_terms.adjustments_six}
  arbitration: {number: X, title: Arbitration, include: shipping_terms.arbitration_a}
  force_majeure:
    number: XI
    title: Force majeure
    sections:
      force_majeure_meaning: {number: "1", include: shipping_terms.force_majeure_meaning}
      force_majeure_notice: {number: "2", include: shipping_terms.force_majeure_notice}
      force_majeure_exclusions: {number: "3", include: shipping_terms.force_majeure_exclusions}
      force_majeure_remedy: {number: "4", include: shipping_terms.force_majeure_remedy}
  default: {number: XII, title: Default and termination, include: shipping_terms.default}
  amendment: {number: XIII, title: Amendment, include: shipping_terms.modification}
  waiver:
    number: XIV
    title: Non-waiver and future default
    text: This article is left blank.
  laws: {number: XV, title: "Laws, regulations and orders", include: shipping_terms.laws}
