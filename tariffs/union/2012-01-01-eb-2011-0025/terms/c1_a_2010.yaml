name: Rate C1 Schedule A 2010
title: General terms and conditions
source: Order EB-2011-0382, Appendix B, Rate C1, Schedule A 2010
part: transport
position: 52
sections:
  definitions:
    number: I
    title: Definitions
    sections:
      introduction: {include: shipping_definitions.intro}
      authorized_overrun: {include: shipping_definitions.overrun}
      available_capacity: {include: shipping_definitions.available}
      contract: {include: shipping_definitions.contract}
      contract_year: {include: shipping_definitions.year}
      cubic_metre: {include: shipping_definitions.cubic_metre}
      day: {include: shipping_definitions.day}
      delivery: {include: shipping_definitions.delivery}
      eastern_clock_time: {include: shipping_definitions.clock}
      expansion_facilities: {include: shipping_definitions.expansion}
      firm: {include: shipping_definitions.firm}
      gas: {include: shipping_definitions.gas}
      gross_heating_value: {include: shipping_definitions.heating}
      interconnecting_pipeline: {include: shipping_definitions.pipeline}
      interruptible: {include: shipping_definitions.interruptible}
      interruptible_service_hub_contract: {include: shipping_definitions.hub}
      joule: {include: shipping_definitions.joule}
      limited_firm:
        text: >-
          **Limited firm**: open to interruption or curtailment on no more days than the contract states.
      loaned_quantities: {include: shipping_definitions.loaned}
      month: {include: shipping_definitions.month}
      naesb: {include: shipping_definitions.naesb}
      oeb: {include: shipping_definitions.oeb}
      open_season: {include: shipping_definitions.open_season}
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
      quality_received: {number: "4", include: shipping_terms.quality_received}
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
    include: shipping_terms.points
    sections:
      points_listed:
        text: The points are described in {{ c1_c_2010 }}.
  responsibility:
    number: V
    title: Possession of and responsibility for gas
    sections:
      possession: {number: "1", include: shipping_terms.possession}
      liability: {number: "2", include: shipping_terms.liability}
  facilities:
    number: VI
    title: Facilities on the shipper's property
    include: shipping_terms.facilities_scope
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
      meter_error: {number: "7", include: shipping_terms.meter_error}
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
      adjustments: {number: "3", include: shipping_terms.adjustments_six}
      taxes: {number: "4", include: shipping_terms.taxes}
      set_off: {number: "5", include: shipping_terms.set_off}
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
  allocation:
    number: XVI
    title: Allocation of capacity
    sections:
      requests:
        number: "1"
        title: Requests for service
        text: >-
          Anyone may ask for service at any time, giving its legal name, receipt and delivery points, commencement
          date, initial term, contract demand, proposed payment and the type of service wanted.
      new_capacity: {number: "2", include: shipping_terms.new_capacity}
      open_seasons:
        number: "3"
        title: Open seasons
        text: >-
          When long-term capacity coming free on existing facilities can meet requests for long-term service, it is
          allocated by open season, on its terms and these. Long-term means a year or more.
      awards: {number: "4", include: shipping_terms.awards}
      leftover: {number: "5", include: shipping_terms.leftover}
  renewals:
    number: XVII
    title: Renewals
    text: >-
      A contract with an initial term of five years or more renews by itself, one year at a time, if it runs from
      Parkway or Kirkwall to Dawn (Facilities), from Dawn (Facilities) to Parkway or Kirkwall, or from Parkway to
      Kirkwall. The shipper may end it by written notice at least two years before expiry. Any other contract ends
      with its initial term.
  curtailment:
    number: XVIII
    title: Service curtailment
    sections:
      curtail: {number: "1", include: shipping_terms.curtail}
      procedures: {number: "2", include: shipping_terms.procedures}
      maintenance: {number: "3", include: shipping_terms.maintenance}
  warranties:
    number: XIX
    title: The shipper's representations and warranties
    sections:
      warranty: {number: "1", include: shipping_terms.warranty}
      financial: {number: "2", include: shipping_terms.financial}
      consumption: {number: "3", include: shipping_terms.consumption}
      gst: {number: "4", include: shipping_terms.gst}
  miscellaneous:
    number: XX
    title: Miscellaneous provisions
    sections:
      assignment: {number: "1", include: shipping_terms.assignment}
      temporary_assignment: {number: "2", include: shipping_terms.temporary}
      title_to_gas: {number: "3", include: shipping_terms.title}
  preconditions:
    number: XXI
    title: Preconditions to service
    sections:
      utility_conditions: {number: "1", include: shipping_terms.utility_conditions}
      shipper_conditions: {number: "2", include: shipping_terms.shipper_conditions}
      satisfaction: {number: "3", include: shipping_terms.satisfaction}
      unmet: {number: "4", include: shipping_terms.unmet}
