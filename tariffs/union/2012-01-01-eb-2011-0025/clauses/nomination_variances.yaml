title: Nomination variances
source: Order EB-2011-0382, Appendix B, Rates 20, 100, U5, U7 and U9
inputs:
  daily_nomination: {label: Gas nominated, kind: daily, unit: GJ}
  daily_energy: {label: Gas used, kind: daily, unit: GJ}
  nomination_variance:
    label: Nomination variance beyond the tolerance
    unit: GJ
    default: =sum_days(max(0, abs(daily_nomination - daily_energy) - tolerance)) if given(daily_nomination) else 0
  balancing_fee: {label: TransCanada's daily balancing fee, unit: $/GJ}
quantities:
  tolerance:
    label: Daily variance that is free
    unit: GJ
    formula: >-
      max(wide_share * daily_nomination, wide_quantity)
      if zone == "south" and month in ("dec", "jan", "may", "jun", "jul", "aug")
      else max(narrow_share * daily_nomination, narrow_quantity)
figures:
  fee_share: {label: Share of the daily balancing fee, value: 50, unit: '%'}
  narrow_share: {label: Narrow tolerance as a share of the nomination, value: 4, unit: '%'}
  narrow_quantity: {label: Least narrow tolerance, value: 150, unit: GJ}
  wide_share: {label: Wide tolerance as a share of the nomination, value: 8, unit: '%'}
  wide_quantity: {label: Least wide tolerance, value: 302, unit: GJ}
charges:
  variance:
    label: Unauthorized parking or drafting
    price: fee_share * balancing_fee
    unit: $/GJ
    line: other
    per: nomination_variance
    # Rates 20 and 100 charge it on unbundled service only.
    when: zone == "south" or storage_space > 0
    only: {service: [t_service]}
sections:
  fee:
    title: Nomination variances
    text: >-
      Gas parked or drafted without authorization, because use differed from the nomination, costs {{ fee_share }} of
      the daily balancing fee in Article XXII of TransCanada's transportation tariff.
  north:
    title: Nomination variances on unbundled service
    include: nomination_variances.fee
    text: A variance is free up to {{ narrow_share }} of the nomination or {{ narrow_quantity }}, whichever is greater.
  south:
    include: nomination_variances.fee
    text: >-
      From September 1 to November 30 and from February 1 to April 30, a variance is free up to {{ narrow_share }} of
      the nomination or {{ narrow_quantity }}, whichever is greater. At other times it is free up to the greater of
      {{ wide_share }} and {{ wide_quantity }}.
