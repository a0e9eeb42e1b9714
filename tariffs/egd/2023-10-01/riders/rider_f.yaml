code: F
title: Atmospheric pressure factors
source: Order EB-2023-0330, rate handbook, page 62
volume_factor: factor if given(elevation_zone) else 1
inputs:
  elevation_zone:
    label: Elevation zone
    options:
      1: Zone 1
      2: Zone 2
      3: Zone 3
      4: Zone 4
      5: Zone 5
      6: Zone 6
      7: Zone 7
      8: Zone 8
      9: Zone 9
      10: Zone 10
      11: Zone 11
      12: Zone 12
      13: Zone 13
      14: Zone 14
      15: Zone 15
      16: Zone 16
      17: Zone 17
      18: Zone 18
      19: Zone 19
      20: Zone 20
      21: Zone 21
      22: Zone 22
      23: Zone 23
      24: Zone 24
      25: Zone 25
      26: Zone 26
      27: Zone 27
      28: Zone 28
      29: Zone 29
      30: Zone 30
      31: Zone 31
      32: Zone 32
      33: Zone 33
      34: Zone 34
      35: Zone 35
      36: Zone 36
      37: Zone 37
      38: Zone 38
figures:
  factor:
    label: Elevation factor
    by: elevation_zone
    value:
      1: 0.9644
      2: 0.9652
      3: 0.9669
      4: 0.9678
      5: 0.9686
      6: 0.9703
      7: 0.9728
      8: 0.9745
      9: 0.9762
      10: 0.9771
      11: 0.9839
      12: 0.9847
      13: 0.9856
      14: 0.9864
      15: 0.9873
      16: 0.9881
      17: 0.9890
      18: 0.9898
      19: 0.9907
      20: 0.9915
      21: 0.9932
      22: 0.9941
      23: 0.9949
      24: 0.9958
      25: 0.9960
      26: 0.9966
      27: 0.9975
      28: 0.9981
      29: 0.9983
      30: 0.9992
      31: 0.9997
      32: 1.0000
      33: 1.0017
      34: 1.0025
      35: 1.0034
      36: 1.0051
      37: 1.0059
      38: 1.0170
sections:
  factors:
    text: >-
      Where a meter does not correct for atmospheric pressure, its volumes are multiplied by the factor for its zone.
    charges: [factor]
