title: Miscellaneous non-energy charges
source: Order EB-2023-0330, Appendix D
part: general
position: 2
charges:
  residential_connection: {label: Residential connection, rate: unknown, unit: $}
  residential_seal_off: {label: Residential seasonal turn-off, rate: unknown, unit: $}
  residential_seal_on: {label: Residential seasonal turn-on, rate: unknown, unit: $}
  residential_landlord: {label: Residential landlord turn-on, rate: unknown, unit: $}
  residential_reconnection: {label: Residential disconnection and reconnection for non-payment, rate: unknown, unit: $}
  business_connection: {label: Commercial or industrial connection, rate: unknown, unit: $}
  business_seal_off: {label: Commercial or industrial seasonal turn-off, rate: unknown, unit: $}
  business_seal_on: {label: Commercial or industrial seasonal turn-on, rate: unknown, unit: $}
  business_landlord: {label: Commercial or industrial landlord turn-on, rate: unknown, unit: $}
  business_reconnection: {label: Commercial or industrial disconnection and reconnection for non-payment, rate: unknown, unit: $}
  recent_history: {label: History statement for the previous year, rate: unknown, unit: $/statement}
  older_history: {label: History statement for earlier years, rate: unknown, unit: $/hour}
  system_duplicate: {label: Duplicate bill made by the billing system, rate: unknown, unit: $/statement}
  manual_duplicate: {label: Duplicate bill made by hand, rate: unknown, unit: $/statement}
  residential_meter_test: {label: Removal and test of a residential meter, rate: unknown, unit: $}
  business_meter_test: {label: Test of a commercial or industrial meter, rate: {see: Actual cost by the hour}, unit: $}
  contract_fee: {label: Direct purchase fee for each contract, rate: unknown, unit: $/month}
  customer_fee: {label: Direct purchase fee for each customer, rate: unknown, unit: $/month}
  consolidated_billing: {label: Distributor consolidated billing for each customer, rate: unknown, unit: $/month}
  vendor_adjustment: {label: Invoice vendor adjustment successfully submitted, rate: unknown, unit: $/transaction}
  switch_letter: {label: Notice of switch letter, rate: unknown, unit: $}
sections:
  residential:
    title: Residential service
    charges: [residential_connection, residential_seal_off, residential_seal_on, residential_landlord, residential_reconnection]
  business:
    title: Commercial and industrial service
    charges: [business_connection, business_seal_off, business_seal_on, business_landlord, business_reconnection]
  statements:
    title: Statements
    text: A duplicate is charged only to a customer who wants two copies. A lost bill from the last period is replaced free.
    charges: [recent_history, older_history, system_duplicate, manual_duplicate]
  meters:
    title: Disputed meters
    charges: [residential_meter_test, business_meter_test]
  direct_purchase:
    title: Direct purchase administration
    text: These are billed only where they apply.
    charges: [contract_fee, customer_fee, consolidated_billing, vendor_adjustment, switch_letter]
