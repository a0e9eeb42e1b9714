title: Terms common to the North and the South
source: Order EB-2011-0382, Appendix B
sections:
  maximum_prices:
    text: >-
      Apart from any gas supply charges, the rates shown are the most that the service costs, and they may change from
      time to time. A price negotiated for several years may be higher.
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
  balancing:
    title: Short-term storage and balancing service
    text: |
      The service is any one of these:

      - space in the utility's storage, short-term or off-peak, together with interruptible deliverability;
      - firm deliverability for a short term;
      - part of an operational balancing service.
  balancing_price:
    text: >-
      Its price is negotiated. The parties weigh, among other things, the least storage that the customer will commit
      to, whether service is firm or interruptible and peak or off-peak, the use of facilities, and competition.
