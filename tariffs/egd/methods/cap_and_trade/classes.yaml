title: Unit rates by class
# In the filing: Appendix A, Table 4.
note: Exempt customers pay the facility-related rate alone.
columns:
  rate_1: Rate 1
  rate_6: Rate 6
  rate_9: Rate 9
  rate_100: Rate 100
  rate_110: Rate 110
  rate_115: Rate 115
  rate_125: Rate 125
  dedicated: Rate 125 dedicated
  rate_135: Rate 135
  rate_145: Rate 145
  rate_170: Rate 170
  rate_200: Rate 200
  rate_300: Rate 300
  rate_315: Rate 315
  rate_316: Rate 316
  rate_320: Rate 320
  rate_325: Rate 325
  rate_330: Rate 330
  rate_331: Rate 331
  rate_332: Rate 332
lines:
  total:
    label: Unless exempt
    unit: ¢/m³
    places: 4
    formula: {dedicated: new.cap_and_trade.dedicated_total, other: new.cap_and_trade.total.column}
  exempt:
    label: If exempt
    unit: ¢/m³
    places: 4
    formula: {dedicated: new.cap_and_trade.dedicated_facility, other: new.cap_and_trade.facility.column}
