name: Part III
title: Terms and conditions for all services
position: 3
source: Order EB-2023-0330, rate handbook, pages 5 to 8
inputs:
  arrears: {label: "Unpaid charges, with tax", unit: $, default: 0}
figures:
  energy_content: {label: Energy content assumed in the rates, value: 38.53, unit: MJ/m³}
  least_annual_volume: {label: Lowest minimum annual volume, value: 340000, unit: m³}
  overrun_premium: {label: "Price of unauthorized overrun gas, as a share of the index", value: 150, unit: "%"}
charges:
  late_payment: {label: Late payment charge, rate: 1.5, unit: "%", per: arrears, line: other, show: false}
sections:
  scope:
    text: This part covers sales service and transportation service, and nothing else.
  availability:
    number: A
    title: Availability
    text: |
      Rates and services are offered across the EGD rate zone unless a schedule says otherwise. Service depends on the
      network having the capacity for it. Where the company is to supply the gas, it must also have enough to do so
      without putting existing customers' supply at risk.

      Service begins once the company accepts an application for the terminal location.
  energy:
    number: B
    title: Energy content
    text: >-
      Gas is priced as if each cubic metre held the energy that the schedules state. If suppliers deliver gas with more
      or less, the difference in cost is recorded and later bills are adjusted, following practices that the OEB
      approves.
  substitution:
    number: C
    title: Substitution
    text: The company may supply gas from standby equipment if it is reasonably equivalent to the usual gas.
  bills:
    number: D
    title: Bills
    text: >-
      Bills are mailed or delivered monthly, or as often as the service contract says. Consumption comes from a meter
      reading, or from the company's estimate when there is none. A whole billing month is priced at the rates of the
      calendar month in which its last day falls.
  minimum_bills:
    number: E
    title: Minimum bills
    text: |
      The least that a month costs is the schedule's customer charge, plus whichever of these apply under it: contract
      demand charges for delivery, load balancing and gas supply, and the direct purchase administration charge.

      Each large volume distribution contract rate also has a minimum annual volume. It is the contract demand times a
      multiple that the contract states, and never less than {{ least_annual_volume }}. A customer who takes less in a
      contract year pays the schedule's minimum bill charge on the shortfall (the annual volume deficiency), on top of
      the monthly minimums.

      For each day on which the customer curtailed or stopped as the company ordered, the minimum annual volume falls by
      the contract demand less the gas delivered that day.
  payment:
    number: F
    title: Payment
    text: >-
      Charges fall due when the bill is received, which is taken to be three days after it is rendered, or as the
      service contract says. On the 17th day after the due date, a late payment charge of {{ late_payment }} a month (an
      effective 19.56% a year) is added on all the company's unpaid charges, federal and provincial taxes included.
  term:
    number: G
    title: Term of arrangement
    text: |
      A written agreement sets its own term. Without one, service runs for a year and renews a year at a time, unless
      the customer gives reasonable notice before the term ends, in a way that the company accepts.

      A customer with no written agreement who suspends service during a term, and does not pay the minimum bills for
      that time, owes them when service resumes.
  resale:
    number: H
    title: Resale
    text: >-
      Gas taken at a terminal location may be resold only as allowed by all the laws, regulations and orders that apply,
      whether of the OEB or of another government authority with jurisdiction.
  measurement:
    number: I
    title: Measurement
    text: >-
      The company installs, runs and maintains suitable metering at each terminal location. Any special conditions are
      in the general terms and conditions of the large volume distribution contract.
  rates_in_contracts:
    number: J
    title: Rates in contracts
    text: From its effective date, and for as long as it applies, a schedule's rates override any in a service contract.
  curtailment_advice:
    number: K
    title: Advice on curtailment
    text: >-
      On request, the company gives an interruptible customer its estimate of next winter's curtailment, as a guide to
      arranging other fuel. Unusual weather or other surprises may make the real curtailment larger or smaller.
  daily_delivered_volumes:
    number: L
    title: Daily delivered volumes
    text: >-
      For daily overrun and other purposes, a day's delivery to the company is the gas delivered under (a) Intra-Alberta
      transportation arrangements plus (b) FT arrangements.
  authorized_overrun:
    number: M
    title: Authorized overrun gas
    text: >-
      Gas above a day's authorized volume is authorized overrun gas if the customer asked for it and was given
      permission. The company sells it under {{ rate_320 }} as in force that day or, if the company alone so decides,
      under the schedule that the customer was already buying on. A customer with its own supply may ask to have it
      debited to the banked gas account instead, which is also the company's decision alone.
  unauthorized_overrun:
    number: N
    title: Unauthorized supply overrun gas
    text: |
      **General service rates.** When a transportation customer delivers less than its mean daily volume on a day, the
      shortfall is unauthorized supply overrun gas, treated as taken and bought that day. It costs {{ overrun_premium }}
      of the highest price that Gas Daily publishes for each day of the calendar month with an overrun: at Niagara for
      the Central Delivery Area (CDA), and at Iroquois for the Eastern Delivery Area (EDA).

      **Large volume distribution contract rates.** A day's unauthorized supply overrun gas is the sum of:

      - (a) any excess of the daily gas quantity over the authorized volume; and
      - (b) on the days named below, any shortfall of the daily delivered volume against the contract's mean daily
        volume, treated as taken and bought that day.

      Item (b) applies from December to March under option (a) of {{ rate_135 }}, and in December under option (b). It
      also applies on any day for which a customer whose contract is wholly or partly for interruptible transportation
      was asked, under that contract, to curtail or stop.

      A large volume customer with a gas delivery agreement must give two business days' notice before delivering less
      than its mean daily volume for a stated period. Without proper notice, the shortfall is unauthorized supply
      overrun gas.

      **Unbundled rates.** {{ rate_125 }} and {{ rate_300 }} have their own rules for measuring this gas.

      Large volume and unbundled customers pay for it at the rate in the schedule that their contract comes under.
  liability:
    number: O
    title: Company responsibility and liability
    text: |
      This section covers only distribution under Rates 1, 6 and 9, and does not override a service contract.

      The company makes reasonable efforts to keep gas flowing, but gives no guarantee. At its sole discretion it may
      end or interrupt service:

      - (a) to keep its facilities safe and reliable, or to build, install, maintain, repair, replace or inspect them;
        or
      - (b) because of danger, hazard, emergency or force majeure.

      The company is not liable for any loss, injury, damage, expense or other cost, whether direct, indirect, special
      or consequential, linked to a failure, defect, fluctuation or interruption of service. The one exception is direct
      physical loss, injury or damage to a customer or its property through the negligence of the company, its employees
      or its agents.
  large_customer_information:
    number: P
    title: Information from large customers
    text: >-
      Each year, a customer that uses more than 1,000,000 m³ a year must give the company its expected annual
      consumption, its peak demand and its emergency contacts.
