title: Average changes to interruptible contract prices
source: Order EB-2011-0382, Appendix C
part: general
position: 3
charges:
  rate_25_delivery:
    label: Change in Rate 25 delivery
    rate: unknown
    unit: ¢/m³
    only: {schedule: [rate_25]}
  m5a_interruptible:
    label: Change in Rate M5A interruptible delivery
    rate: unknown
    unit: ¢/m³
    only: {schedule: [m5a]}
  m7_interruptible:
    label: Change in Rate M7 interruptible delivery
    rate: unknown
    unit: ¢/m³
    only: {schedule: [m7]}
  m7_seasonal:
    label: Change in Rate M7 seasonal delivery
    rate: unknown
    unit: ¢/m³
    only: {schedule: [m7]}
  t1_utility_fuel:
    label: Change in Rate T1 interruptible transportation with the utility's fuel
    rate: unknown
    unit: ¢/m³
    only: {schedule: [t1]}
  t1_customer_fuel:
    label: Change in Rate T1 interruptible transportation with the customer's fuel
    rate: unknown
    unit: ¢/m³
    only: {schedule: [t1]}
  price_adjustment:
    label: Change in the Rate M5A and M7 delivery price adjustment
    rate: unknown
    unit: ¢/m³
    only: {schedule: [m5a, m7]}
sections:
  rates:
    title: Changes
    text: >-
      The order moves individually agreed interruptible and seasonal prices by these average amounts. An agreed price
      given for a bill is taken to include them.
    charges: rest
