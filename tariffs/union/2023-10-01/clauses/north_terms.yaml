title: Terms common to Union North
source: Order EB-2023-0330, Appendix B, Rates 01 to 100
sections:
  availability:
    title: Availability
    text: Offered in the North West and North East zones.
  sales:
    title: Sales service
    text: >-
      The utility supplies gas continuously, with the transportation and storage that it takes to meet the customer's
      needs. The monthly, delivery and gas supply charges apply, with any carbon charges.
  general_transportation:
    title: Transportation service
    text: >-
      The utility continuously delivers the customer's own gas from the receipt point on TransCanada's system to the
      customer's premises. TransCanada must carry that gas under a firm service tariff or an equivalent order of the
      National Energy Board. The monthly and delivery charges apply, with any carbon charges.
  contract_transportation:
    title: Transportation service
    text: >-
      The utility continuously delivers the customer's own gas from the receipt point on TransCanada's system to the
      customer's premises. The customer obtains the regulatory approvals needed to supply that gas and bring it to the
      distribution system. The monthly, delivery, transportation account and diversion charges apply, with any carbon
      charges.
  assignment:
    text: >-
      A customer who moves to this service from sales or bundled transportation service takes over some of the utility's
      upstream pipeline capacity, unless the utility waives this.
  turnback:
    text: The capacity assigned may be reduced as the utility's Turnback Policy allows.
  dawn_transportation:
    text: >-
      In the North East zone, a customer on this service may also contract to have gas carried from Dawn to its delivery
      area. It then pays the firm Dawn to Parkway rate and fuel of {{ c1 }}, and all that TransCanada or other third
      parties charge from Parkway onward.
  general_bundled:
    title: Bundled transportation service
    text: >-
      The utility continuously delivers the customer's own gas, with the transportation and storage that it takes to
      meet the customer's needs. The monthly and delivery charges apply, with any carbon charges, and so do the storage
      and transportation parts of the gas supply charge.
  contract_bundled:
    title: Bundled transportation service
    text: >-
      The utility continuously delivers the customer's own gas, with the transportation and storage that it takes to
      meet the customer's needs. The monthly, delivery, gas supply demand and commodity transportation charges apply,
      with any carbon charges.
  storage:
    title: Storage service
    text: >-
      Transportation service customers may balance their load with bundled or unbundled storage, delivery and
      redelivery, if the utility alone judges supplies adequate. Bundled storage is charged on top of transportation
      service.
  intermittent_supply:
    text: Customers who qualify may also buy short-term, intermittent gas under {{ rate_30 }}.
  special_rates:
    include: service_terms.special_rates
    text: Such an application may also cover the terms and conditions that go with those rates.
  gas_supply:
    title: Gas supply charges
    text: >-
      Sales customers also pay for transportation and for commodity and fuel, at the rates in {{ gas_supply_north }}.
  bill:
    title: The bill
    text: >-
      The bill adds the monthly charges of each service taken, its rates times the quantities of gas, and taxes. A
      customer who transports its own gas does not pay the gas supply charge of sales service.
  general_minimum:
    title: Minimum bill
    text: No month's bill is less than the monthly charge.
  contract_minimum:
    title: Minimum bill
    text: No bill is less than the monthly charge plus any transportation account charge and demand charges.
  agreement:
    title: Service agreement
    text: Every customer signs a service agreement with the utility before taking this service.
  one_year:
    text: The term of service is at least one year.
  end_users:
    text: >-
      Where a customer serves several end users, each location is billed on its own. It has its own
      monthly, delivery and transportation account charges, any carbon charges, and any other charge that is specific to it.
      The utility will put the bills on one invoice or statement if asked.
      It will not pool quantities or demands to reach another rate class, or to bill less than the separate bills add up to.
  contract_end_users:
    text: >-
      Where a customer serves several end users, each location is billed on its own. It has its own
      monthly, delivery and transportation account charges, any carbon charges, and any other charge that is specific to it.
      The utility will put the bills on one invoice or statement if asked, and may charge a fee for it.
      It will not pool quantities or demands to reach another rate class, or to bill less than the separate bills add up to.
  end_users_fee:
    text: >-
      Where a customer serves several end users, each location is billed on its own. It has its own
      monthly and delivery charges, any carbon charges, and any other charge that is specific to it.
      The utility will put the bills on one invoice or statement if asked, and may charge a fee for it.
      It will not pool quantities or demands to reach another rate class, or to bill less than the separate bills add up to.
  agreement_first:
    text: Service begins only once a service agreement is signed.
