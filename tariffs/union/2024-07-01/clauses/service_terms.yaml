title: Terms of service
source: Order EB-2024-0166, Rate Handbook, Rate T2
figures:
  noncompliance_price: {label: Non-compliance rate by energy, value: 60, unit: $/GJ}
sections:
  ceiling_prices:
    text: >-
      The rates shown are the most that the service costs, and they may change from time to time. A price negotiated for
      several years may be higher.
  special_rates:
    text: >-
      The utility, a customer or a prospective customer may ask the Ontario Energy Board to set other rates and charges,
      if that party thinks them necessary, desirable and in the public interest.
  contiguous_property:
    text: >-
      The rate class depends on all the gas used, or expected to be used, on the customer's contiguous property, however
      many meters it has.
  noncompliance:
    title: Overrun during an interruption
    text: >-
      Unauthorized overrun gas taken while a notice of interruption is in force is delivered at the non-compliance rate.
  balancing:
    title: Short-term storage and balancing service
    text: |
      The service is any one of these:

      - space in the utility's storage, short-term or off-peak, together with interruptible deliverability;
      - firm deliverability for a short term;
      - part of an operational balancing service.
