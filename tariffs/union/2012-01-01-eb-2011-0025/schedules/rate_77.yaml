code: "77"
title: Wholesale transportation service
source: Order EB-2011-0382, Appendix B, Rate 77
part: north
position: 6
zones: [fort_frances, western, northern, eastern]
services: [t_service]
uses: [delayed_payment]
limits:
  distributor: {is: true}
charges:
  monthly: {label: Monthly charge, rate: 144.48, unit: $/month, line: customer}
  demand: {label: Monthly demand charge, rate: 28.5741, unit: ¢/m³, line: demand, per: contract_demand}
sections:
  availability: {include: north_terms.availability}
  eligibility:
    title: Eligibility
    text: For a gas distributor who uses the utility's system to carry gas to customers outside the utility's franchise area.
  transportation:
    title: Transportation service
    text: >-
      The utility continuously delivers the customer's own gas from the receipt point on TransCanada's system to the
      customer's distribution system. The customer obtains the regulatory approvals needed to supply that gas and bring
      it to the utility's system.
  rates:
    title: Monthly rates and charges
    text: These apply in every zone.
    charges: rest
  bill: {title: The bill, text: The bill is the monthly charges and taxes.}
  delayed_payment: {include: delayed_payment.clause}
  agreement: {include: north_terms.agreement}
  terms:
    title: Terms and conditions of service
    sections:
      one_year: {number: "1", include: north_terms.one_year}
      agreement_first: {number: "2", include: north_terms.agreement_first}
      maximum_prices: {number: "3", include: service_terms.maximum_prices}
