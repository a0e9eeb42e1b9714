title: Average changes to interruptible contract prices
source: Order EB-2023-0330, Appendix C
part: general
position: 3
charges:
  monthly:
    label: Change in the monthly charge
    rate: unknown
    unit: $/month
    change: true
    only: {schedule: [rate_25, m4, m5a, m7]}
  rate_25_delivery:
    label: Change in Rate 25 delivery
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [rate_25]}
  m4_interruptible:
    label: Change in Rate M4 interruptible delivery
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [m4]}
  m5a_interruptible:
    label: Change in Rate M5A interruptible delivery
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [m5a]}
  m7_interruptible:
    label: Change in Rate M7 interruptible delivery
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [m7]}
  m7_seasonal:
    label: Change in Rate M7 seasonal delivery
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [m7]}
  t1_utility_fuel:
    label: Change in Rate T1 interruptible transportation with the utility's fuel
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [t1]}
  t1_customer_fuel:
    label: Change in Rate T1 interruptible transportation with the customer's fuel
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [t1]}
  t2_utility_fuel:
    label: Change in Rate T2 interruptible transportation with the utility's fuel
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [t2]}
  t2_customer_fuel:
    label: Change in Rate T2 interruptible transportation with the customer's fuel
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [t2]}
  federal_carbon:
    label: Change in the federal carbon charge
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [rate_25, m4, m5a, m7, t1, t2]}
  facility_carbon:
    label: Change in the facility carbon charge
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [rate_25, m4, m5a, m7, t1, t2]}
  rate_25_gas:
    label: Rate 25 gas commodity price adjustment
    rate: unknown
    unit: ¢/m³
    change: true
    only: {schedule: [rate_25], service: [sales]}
sections:
  rates:
    title: Changes
    text: >-
      The order moves individually agreed interruptible and seasonal prices by these average amounts. The changes in
      carbon charges apply to all six schedules. An agreed price given for a bill is taken to include them.
    charges: rest
  gas_adjustment:
    title: Gas commodity price adjustment
    charges: [rate_25_gas]
