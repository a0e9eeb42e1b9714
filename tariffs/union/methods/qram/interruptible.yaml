title: Changes to interruptible contract rates
# In the filing: Appendix C.
note: Negotiated rates move by these amounts.
columns:
  rate_25_delivery: Rate 25 delivery
  m4_interruptible: M4
  m5a_interruptible: M5A
  m7_interruptible: M7 interruptible
  m7_seasonal: M7 seasonal
  t1_utility_fuel: T1, utility's fuel
  t1_customer_fuel: T1, customer's fuel
  t2_utility_fuel: T2, utility's fuel
  t2_customer_fuel: T2, customer's fuel
  federal_carbon: Federal carbon
  facility_carbon: Facility carbon
lines:
  change:
    label: Change
    unit: ¢/m³
    places: 4
    formula:
      rate_25_delivery: delivery.change.rate_25
      m4_interruptible, m5a_interruptible: delivery.change.m5a
      m7_interruptible, m7_seasonal: delivery.change.m7
      t1_utility_fuel: new.t1.commodity.utility - old.t1.commodity.utility
      t1_customer_fuel: new.t1.commodity.customer - old.t1.commodity.customer
      t2_utility_fuel: new.t2.commodity.utility - old.t2.commodity.utility
      t2_customer_fuel: new.t2.commodity.customer - old.t2.commodity.customer
      federal_carbon: new.carbon.federal - old.carbon.federal
      facility_carbon: new.carbon.facility - old.carbon.facility
rates:
  interruptible_changes.column: change
