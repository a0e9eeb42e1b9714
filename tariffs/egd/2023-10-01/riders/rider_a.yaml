code: A
title: Transportation service
source: Order EB-2023-0330, rate handbook, pages 54 to 55
inputs:
  accounts: {label: Accounts in the direct purchase agreement, default: 1}
  switch_letters: {label: Notice of switch letters, default: 0}
charges:
  fixed:
    label: Direct purchase administration, fixed charge
    rate: unknown
    unit: $/month
    line: other
    only: {service: [western_t, ontario_t, dawn_t]}
    when: pays_administration
  account:
    label: Direct purchase administration, for each account
    rate: unknown
    unit: $/month
    line: other
    only: {service: [western_t, ontario_t, dawn_t]}
    when: pays_administration
    per: accounts
  switch_letter: {label: Notice of switch letter, rate: unknown, unit: $, line: other, per: switch_letters}
  transportation: {label: Average cost of transportation, rate: 4.3695, unit: ¢/m³}
  dawn_transportation: {label: Average cost of Dawn transportation, rate: 0.9681, unit: ¢/m³}
sections:
  applicability:
    title: Applicability
    text: For customers with a gas transportation agreement under any schedule but {{ rate_125 }} and {{ rate_300 }}.
  administration:
    title: Administration charges
    charges: [fixed, account, switch_letter]
  average_cost:
    title: Average cost of transportation
    text: >-
      For firm transportation under T-service and Dawn T-service, with the CDA or the EDA as the point of acceptance.
    charges: [transportation, dawn_transportation]
  turnback:
    title: Turning back TransCanada capacity
    text: |
      This section is for Ontario and Western T-service customers to whom the company has assigned, or will assign, firm
      transportation (FT) capacity on TransCanada PipeLines.

      1. The company grants a request to turn capacity back only on these conditions:
         - other contracted firm transportation of equal quality, primary or assigned, replaces it;
         - the amount may be cut to allow for stranded, transitional or extra gas costs from the storage transportation
           service (STS) capacity that is lost; and
         - the distribution system stays sound and reliable, and contracts are honoured.
      2. Requests go in writing to the company's Direct Purchase group.
      3. All requests are treated equitably.
      4. The percentage turned back is applied to each direct purchase agreement.
      5. The company must have written notice by the earlier of (a) 60 days before the current contract expires and (b)
         one week before the deadline in TransCanada's tariff for extending an FT contract.
  effective: {include: effective_date.delivered}
