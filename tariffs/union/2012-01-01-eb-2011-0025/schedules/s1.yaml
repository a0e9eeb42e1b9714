code: S1
title: General firm service storage
source: Order EB-2011-0382, Appendix B, Rate S1
part: north
position: 8
zones: [fort_frances, western, northern, eastern]
services: [t_service]
uses: [unbundled_storage, north_storage, delayed_payment]
inputs:
  diversions: {label: Diversions provided, default: 0}
charges:
  diversion:
    label: Diversion transaction charge
    formula: rate_20.diversion
    unit: $/transaction
    line: other
    per: diversions
sections:
  availability: {include: north_terms.availability}
  eligibility:
    title: Eligibility
    text: For a customer or agent authorized to serve an end user who pays for delivery under {{ rate_01 }} or {{ rate_10 }}.
  services:
    title: Services
    sections:
      transportation:
        number: (a)
        title: Transportation service
        text: >-
          The customer arranges all of the end user's gas supply, with the regulatory approvals needed to supply that
          gas and bring it to the distribution system. The diversion charge applies.
        sections:
          assignment: {include: north_terms.assignment}
      storage:
        number: (b)
        title: Storage service
        text: >-
          Transportation service customers may balance their load with unbundled storage, delivery and redelivery, if
          the utility alone judges supplies adequate.
  unbundled: {include: north_storage.service}
  diversion:
    title: Diversions
    text: The customer who receives diverted gas pays this each time it asks for a diversion and gets one.
    charges: [diversion]
  bill:
    title: The bill
    text: The bill adds the monthly charges of each service taken, its rates times the quantities of gas, and taxes.
  delayed_payment: {include: delayed_payment.clause}
  terms:
    title: Terms and conditions of service
    sections:
      agreement_first: {number: "1", include: north_terms.agreement_first}
      maximum_prices: {number: "2", include: service_terms.ceiling_prices}
