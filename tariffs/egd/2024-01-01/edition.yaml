format: 1
order: EB-2023-0330
status: approved
effective: 2024-01-01
until: 2024-03-31
amends: EB-2023-0211
reasons:
  - line: load_balancing
    en: It costs more to match the supply of gas to its use through the year.
    fr: Il en coûte plus d’équilibrer l’offre et la consommation au fil de l’année.
  - line: delivery
    en: Gas lost from our pipes costs less, and the carbon charge on our own sites is up a little.
    fr: Le gaz perdu dans le réseau coûte moins cher, et la redevance carbone de nos installations monte un peu.
  - line: transportation
    en: >-
      Gas from western Canada fell in price more than our supply as a whole. This charge covers part of that gap, which
      is now wider.
    fr: >-
      Le prix du gaz a plus baissé dans l’Ouest canadien que pour l’ensemble de nos achats. Ces frais couvrent une partie
      de cet écart, qui s’est creusé.
  - line: gas_supply
    en: Gas should cost less than we forecast in October. Mild weather has left more gas than usual in storage.
    fr: Le gaz devrait coûter moins cher que prévu en octobre. Le temps doux a laissé plus de gaz que d’habitude en stock.
  - line: supply_adjustment
    en: The balance of past gas costs has moved in your favour.
    fr: Le solde des coûts passés du gaz a évolué en votre faveur.
  - line: transportation_adjustment
    en: There is more to collect for past pipeline costs.
    fr: Il y a plus à récupérer pour le transport.
  - line: delivery_adjustment
    en: The refund of past costs of matching supply to use is smaller.
    fr: Le remboursement lié à l’équilibrage diminue.
layers:
  rider_c.commodity:
    - {starts: 2022-04-01, expires: 2024-03-31}
    - {starts: 2023-04-01, expires: 2024-03-31}
    - {starts: 2023-07-01, expires: 2024-06-30}
    - {starts: 2023-10-01, expires: 2024-09-30}
    - {starts: 2024-01-01, expires: 2024-12-31}
  rider_c.transportation:
    - {starts: 2023-04-01, expires: 2024-03-31}
    - {starts: 2023-07-01, expires: 2024-06-30}
    - {starts: 2023-10-01, expires: 2024-09-30}
    - {starts: 2024-01-01, expires: 2024-12-31}
  rider_c.load_balancing:
    - {starts: 2023-04-01, expires: 2024-03-31}
    - {starts: 2023-07-01, expires: 2024-06-30}
    - {starts: 2023-10-01, expires: 2024-09-30}
    - {starts: 2024-01-01, expires: 2024-12-31}
changes:
  rate_1.distribution[1]: 10.4961
  rate_1.distribution[2]: 9.8245
  rate_1.distribution[3]: 9.2985
  rate_1.distribution[4]: 8.9065
  rate_1.load_balancing: 1.6271
  rate_1.gas_supply: 11.7575
  rate_6.distribution[1]: 9.8363
  rate_6.distribution[2]: 7.5142
  rate_6.distribution[3]: 5.8881
  rate_6.distribution[4]: 4.8434
  rate_6.distribution[5]: 4.3792
  rate_6.distribution[6]: 4.2626
  rate_6.load_balancing: 1.5076
  rate_6.gas_supply: 11.7808
  rate_9.distribution[1]: 12.3006
  rate_9.distribution[2]: 11.5133
  rate_9.load_balancing: 0.0207
  rate_9.gas_supply: 11.7193
  rate_100.delivery: 0.1792
  rate_100.load_balancing: 1.5076
  rate_100.gas_supply: 11.7808
  rate_110.delivery[1]: 0.9477
  rate_110.delivery[2]: 0.7797
  rate_110.load_balancing: 0.3144
  rate_110.gas_supply: 11.7194
  rate_115.delivery[1]: 0.5869
  rate_115.delivery[2]: 0.4844
  rate_115.load_balancing: 0.1138
  rate_115.gas_supply: 11.7194
  rate_135.delivery[1].winter: 8.6245
  rate_135.delivery[2].winter: 7.1481
  rate_135.delivery[3].winter: 6.5630
  rate_135.delivery[1].summer: 2.9360
  rate_135.delivery[2].summer: 2.1008
  rate_135.delivery[3].summer: 1.8450
  rate_135.dawn_transportation: =rider_a.dawn_transportation
  rate_135.gas_supply: 11.7271
  rate_145.delivery[1]: 7.3949
  rate_145.delivery[2]: 6.0206
  rate_145.delivery[3]: 5.4552
  rate_145.load_balancing: 0.6995
  rate_145.gas_supply: 11.7234
  rate_170.delivery[1]: 0.5132
  rate_170.delivery[2]: 0.3092
  rate_170.load_balancing: 0.3057
  rate_170.gas_supply: 11.7194
  rate_200.delivery: 1.2588
  rate_200.load_balancing: 1.4160
  rate_200.gas_supply: 11.7193
  rate_200.buy_sell_supply: 11.6973
  rate_315.demand: 22.8779
  rate_315.injection: 0.2741
  rate_316.injection: 0.1050
  rate_320.gas_supply: 17.0755
  rate_325.transmission_commodity: 0.9229
  rate_325.pool_commodity: 0.1449
  rate_330.commodity.short.min: 0.3992
  rate_330.commodity.short.max: 41.8679
  rider_a.transportation: 4.7411
  rider_a.dawn_transportation: 0.9239
  rider_c.starts: 2024-01-01
  rider_c.expires: 2024-12-31
  rider_c.commodity.rate_1: 2.0308
  rider_c.commodity.rate_6: 2.0001
  rider_c.commodity.rate_110: -0.5064
  rider_c.commodity.rate_115: -0.8460
  rider_c.commodity.rate_135: -0.8460
  rider_c.commodity.rate_145: 1.4256
  rider_c.commodity.rate_170: 1.1421
  rider_c.commodity.rate_200: 2.3952
  rider_c.transportation: 0.1660
  rider_c.load_balancing.rate_1: -0.5624
  rider_c.load_balancing.rate_6: -0.5210
  rider_c.load_balancing.rate_110: -0.1233
  rider_c.load_balancing.rate_115: -0.0352
  rider_c.load_balancing.rate_145: -0.2629
  rider_c.load_balancing.rate_170: -0.1178
  rider_c.load_balancing.rate_200: -0.5152
  rider_j.facility.rate_1: 0.0157
  # Not on record for October, so these may or may not be changes.
  rate_110.deficiency: 5.9723
  rate_115.deficiency: 5.4110
  rate_135.deficiency: 9.5424
  rate_145.deficiency: 12.8046
  rate_170.deficiency: 5.5292
  rate_200.monthly.max: 2000.00
  rate_200.deficiency: 7.3851
  rate_125.tier_1: 0.8879
  rate_125.tier_2: 1.0655
  rate_125.cumulative: 1.0759
  rate_300.penalty: 18.00
  rate_300.cumulative: 0.7406
  rider_a.fixed: 82.12
  rider_a.account: 0.23
  rider_a.switch_letter: 2.19
  rider_c.commodity.rate_9: =commodity.rate_6
  rider_c.load_balancing.rate_9: =load_balancing.rate_6
  rider_e.bundled.rate_6: 0.0000
  rider_e.bundled.rate_9: 0.0000
  rider_e.bundled.rate_100: 0.0000
  rider_e.bundled.rate_110: 0.0000
  rider_e.bundled.rate_115: 0.0000
  rider_e.bundled.rate_135: 0.0000
  rider_e.bundled.rate_145: 0.0000
  rider_e.bundled.rate_170: 0.0000
  rider_e.bundled.rate_200: 0.0000
  rider_e.unbundled.rate_125: 0.0000
  rider_e.unbundled.rate_300: 0.0000
  rider_e.interruptible: 0.0000
  rider_g.new_account: 25.00
  rider_g.activation: 70.00
  rider_g.unlock: 70.00
  rider_g.lawyer_letter: 15.00
  rider_g.statement: 10.00
  rider_g.returned_cheque: 20.00
  rider_g.red_lock: 70.00
  rider_g.meter_removal: 280.00
  rider_g.cut_off: 1300.00
  rider_g.valve_lock: 135.00
  rider_g.crew_valve_lock: 280.00
  rider_g.inspection: 70.00
  rider_g.inspection_reject: 70.00
  rider_g.meter_test: 105.00
  rider_g.street_service: 32.00
  rider_g.ngv_cylinder: 12.00
  rider_g.labour: 140.00
  rider_g.meter_move: 280.00
  rider_g.call_report: 30.00
  rider_g.temporary_removal: 280.00
  rider_g.damaged_meter: 380.00
  rider_h.title_transfer: 169.00
  rider_h.enhanced_base: 50.00
  rider_h.enhanced_commodity: 0.5339
  rider_h.storage_transfer: 25.00
  rider_i.expansion: 0.23
  rider_i.connection: 0.23
  rider_l.monthly: 2.00
  rider_m.credit.rate_1: 20.00
  rider_m.credit.rate_6: 175.00
