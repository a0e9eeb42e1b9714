code: "316"
title: Gas storage service at Dawn  # both scans have lost the title; this one describes the service
source: Order EB-2023-0330, rate handbook, pages 43 to 44
riders: [rider_j]
uses: [part_3, storage]
charges:
  monthly: {label: Monthly customer charge, rate: 164.09, unit: $/month, line: customer}
  space:
    label: Storage space demand charge
    rate: 0.0537
    unit: ¢/m³/month
    line: storage
    per: storage_space
  demand:
    label: Storage deliverability demand charge
    rate: 5.5775
    unit: ¢/m³/month
    line: storage
    per: deliverability
  injection: {label: Injection and withdrawal charge, rate: 0.1075, unit: ¢/m³, line: storage}
  fuel: {label: Storage fuel, formula: storage.fuel_ratio, unit: "%", line: storage, per: volume, show: false}
sections:
  applicability:
    include: storage.applicability
    text: >-
      The customer must always keep gas in storage, and must arrange pipeline delivery from Dawn to its primary delivery
      area. The service does not include delivery, and is available only when the pipeline confirms it.
  allocation: {include: storage.allocation}
  character: {include: storage.character}
  rates:
    include: storage.rates
    text: The injection and withdrawal charge applies to the quantities nominated each day.
    charges: rest
  carbon: {include: bundled.carbon}
  fuel_terms: {include: storage.fuel}
  terms:
    title: Terms and conditions of service
    sections:
      nominated:
        title: Nominated storage service
        text: >-
          The customer nominates injections and withdrawals daily, and may change them in the intraday windows of its
          contract with Union Gas Limited and TransCanada PipeLines. It may nominate any part of its available
          withdrawal capacity to its primary delivery area, and may transfer title to gas in storage.
        sections:
          limitations: {include: storage.limitations}
      unused_space: {include: storage.unused_space}
      term: {include: storage.term}
  effective: {include: effective_date.delivered}
