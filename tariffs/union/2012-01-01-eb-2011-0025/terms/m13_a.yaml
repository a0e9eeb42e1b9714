name: Rate M13 Schedule A
title: General terms and conditions
source: Order EB-2011-0382, Appendix B, Rate M13, Schedule A
part: transport
position: 21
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
      units:
        number: "1"
        title: Units
        text: >-
          Gas that the utility receives is counted in 10³m³. Gas that it delivers is counted in MJ, GJ, m³ or 10³m³,
          as it chooses.
      # The scan numbers the regulations "1986-16" here. Article VI and the other schedules have 1986-116.
      determination:
        number: "2"
        title: Volume and energy
        text: |
          Volume and energy are determined under Canada's Electricity and Gas Inspection Act (assented to March 31,
          1982), its regulations (P.C. 1986-116, January 16, 1986) and the documents issued under them, all as
          amended.

          Gross heating value is measured at each receipt or delivery point by an FMCCA-approved energy device, or by
          another method that all parties agree on. Quantities are measured by the equipment named in the article on
          measuring equipment.

          Metered quantities are corrected for Charles's law, Boyle's law and deviation from Boyle's law. For the
          deviation, the utility chooses between the American Gas Association's 1962 manual (PAR Project NX-19) and
          its Transmission Measurement Committee's Report No. 8, and tells the shipper which. Unless the meter is an
          orifice meter, that factor is squared.

          Atmospheric pressure is taken to be a constant 99.285 kPa.
  points:
    number: IV
    title: Receipt and delivery points
    sections:
      receipt_point: {number: "1", include: shipping_terms.receipt_point}
      delivery_point: {number: "2", include: shipping_terms.delivery_point}
  facilities:
    number: V
    title: Facilities on the shipper's property
    text: Not applicable.
  equipment:
    number: VI
    title: Measuring equipment
    sections:
      metering:
        number: "1"
        title: Custody transfer meters
        text: >-
          Any meter that measures the gas (positive displacement, orifice, turbine or other, with its gauges and
          instruments) is installed and run in keeping with the Act and regulations named in Article III, as amended.
        sections:
          metering_transporter:
            title: Metering by others
            text: >-
              Where an upstream or downstream transporter owns and runs the meter, whether or not it connects with the
              utility, both parties accept its readings. Measurement and tests then follow the general terms of that
              transporter's approved tariff.
      calibration:
        number: "2"
        title: Calibration and tests
        text: |
          The utility verifies its measuring equipment at reasonable intervals, with the shipper present if it asks,
          but need not do so more than once in 30 days. If either party asks for a special test, both help to have it
          done promptly.

          An error of 2% or less leaves past readings standing: the equipment is adjusted at once, and a shipper that
          asked for the test pays for it. For a larger error, any financial adjustment follows the Act and
          regulations, as amended or replaced. A special test may also be sought for other equipment at a delivery
          location.
      records: {number: "3", include: shipping_terms.records}
  billing:
    number: VII
    title: Billing
    sections:
      billing_date: {number: "1", include: shipping_terms.billing_date_a}
      examination: {number: "2", include: shipping_terms.examination}
  payments:
    number: VIII
    title: Payments
    sections:
      payment: {number: "1", include: shipping_terms.payment}
      non_payment: {number: "2", include: shipping_terms.non_payment_bond}
      adjustments: {number: "3", include: shipping_terms.adjustments_six}
  arbitration: {number: IX, title: Arbitration, include: shipping_terms.arbitration_a}
  force_majeure:
    number: X
    title: Force majeure
    text: Not applicable.
  default:
    number: XI
    title: Default and termination
    text: Not applicable.
  amendment:
    number: XII
    title: Amendment
    text: Not applicable.
  waiver:
    number: XIII
    title: Non-waiver and future default
    text: Not applicable.
  laws: {number: XIV, title: "Laws, regulations and orders", include: shipping_terms.laws}
