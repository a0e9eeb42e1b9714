format: 1
order: EB-2023-0330
status: approved
effective: 2024-01-01
implemented: 2024-01-01
until: 2024-03-31
amends: EB-2023-0211
reasons:
  - line: gas_supply
    en: The market price of gas for the next twelve months should be lower than we forecast in October.
    fr: Le prix du gaz prévu sur le marché pour les douze prochains mois a baissé depuis octobre.
  - line: supply_adjustment
    en: >-
      This settles the gap between what gas cost and what customers paid for it. The amounts added a year ago have
      ended. New ones reflect the latest costs.
    fr: >-
      Ce montant règle l’écart entre le coût du gaz et ce que les clients ont payé. Les montants ajoutés il y a un an
      ont pris fin. Les nouveaux tiennent compte des derniers coûts.
  - line: transportation
    en: Tolls on the TransCanada pipeline are lower, and so is the cost of the fuel that moves the gas.
    fr: >-
      Les droits du gazoduc de TransCanada ont baissé, tout comme le coût du combustible qui sert à acheminer le gaz.
  - line: transportation_adjustment
    en: This reflects the latest costs of pipeline tolls and fuel.
    fr: Ce montant tient compte des derniers coûts en droits de gazoduc et en combustible.
  - line: storage
    en: It costs less in pipeline tolls and fuel to move gas into and out of storage.
    fr: Il en coûte moins cher, en droits de gazoduc et en combustible, pour entreposer le gaz et le retirer.
  - line: delivery
    en: The gas used to run our system costs less. The carbon charge on our own sites is a little lower.
    fr: >-
      Le gaz qui sert à exploiter le réseau coûte moins cher. La redevance sur le carbone de nos installations baisse
      un peu.
layers:
  gas_supply_south.commodity_adjustment:
    - {starts: 2022-04-01, expires: 2024-03-31}
    - {starts: 2022-07-01, expires: 2024-03-31}
    - {starts: 2023-04-01, expires: 2024-03-31}
    - {starts: 2023-07-01, expires: 2024-06-30}
    - {starts: 2023-10-01, expires: 2024-09-30}
    - {starts: 2024-01-01, expires: 2024-12-31}
  gas_supply_north.commodity_adjustment:
    - {starts: 2022-04-01, expires: 2024-03-31}
    - {starts: 2022-07-01, expires: 2024-03-31}
    - {starts: 2023-04-01, expires: 2024-03-31}
    - {starts: 2023-07-01, expires: 2024-06-30}
    - {starts: 2023-10-01, expires: 2024-09-30}
    - {starts: 2024-01-01, expires: 2024-12-31}
  gas_supply_north.transportation_adjustment:
    - {starts: 2023-04-01, expires: 2024-03-31}
    - {starts: 2023-07-01, expires: 2024-06-30}
    - {starts: 2023-10-01, expires: 2024-09-30}
    - {starts: 2024-01-01, expires: 2024-12-31}
changes:
  carbon.facility: 0.0157
  rate_01.delivery[1]: 10.9895
  rate_01.delivery[2]: 10.7122
  rate_01.delivery[3]: 10.2725
  rate_01.delivery[4]: 9.8692
  rate_01.delivery[5]: 9.5356
  rate_10.delivery[1]: 10.0439
  rate_10.delivery[2]: 8.1828
  rate_10.delivery[3]: 7.1041
  rate_10.delivery[4]: 6.4269
  rate_10.delivery[5]: 3.8609
  rate_20.delivery[1]: 0.7526
  rate_20.delivery[2]: 0.5432
  rate_20.storage_demand: 17.948
  rate_20.storage_commodity: 0.230
  rate_25.delivery.max: 6.5776
  gas_supply_north.storage.rate_01.north_west: 2.1999
  gas_supply_north.storage.rate_01.north_east: 5.8752
  gas_supply_north.storage.rate_10.north_west: 1.7400
  gas_supply_north.storage.rate_10.north_east: 4.3920
  gas_supply_north.commodity.rate_01.north_west: 12.1436
  gas_supply_north.commodity.rate_01.north_east: 15.6846
  gas_supply_north.commodity.rate_20.north_west: 11.7536
  gas_supply_north.commodity.rate_20.north_east: 15.1788
  gas_supply_north.commodity_adjustment.rate_01.north_west: -0.6446
  gas_supply_north.commodity_adjustment.rate_01.north_east: 2.6071
  gas_supply_north.transportation.rate_01.north_west: 3.3226
  gas_supply_north.transportation.rate_01.north_east: 1.9418
  gas_supply_north.transportation.rate_10.north_west: 2.9055
  gas_supply_north.transportation.rate_10.north_east: 1.7814
  gas_supply_north.transportation_adjustment.rate_01.north_west: 0.4279
  gas_supply_north.transportation_adjustment.rate_01.north_east: -0.0484
  gas_supply_north.demand.rate_20.north_west: 33.3215
  gas_supply_north.demand.rate_20.north_east: 39.0972
  gas_supply_north.demand.rate_100.north_west: 54.8971
  gas_supply_north.demand.rate_100.north_east: 87.1663
  gas_supply_north.transportation_1.rate_20.north_west: 1.9068
  gas_supply_north.transportation_1.rate_20.north_east: 1.3989
  gas_supply_north.transportation_1.rate_100.north_west: 3.0795
  gas_supply_north.transportation_1.rate_100.north_east: 4.9848
  gas_supply_south.dawn_price: 3.951
  gas_supply_south.commodity: 15.4022
  gas_supply_south.commodity_adjustment: 3.8484
  gas_supply_south.firm_supply: 31.318
  m1.delivery[1]: 6.4817
  m1.delivery[2]: 6.1693
  m1.delivery[3]: 5.3628
  m2.delivery[1]: 6.1929
  m2.delivery[2]: 6.0840
  m2.delivery[3]: 5.7121
  m2.delivery[4]: 5.3242
  m4.delivery[1]: 1.9531
  m4.delivery[3]: 0.8138
  m5a.delivery[1]: 3.5463
  m5a.delivery[2]: 3.4164
  m5a.delivery[3]: 3.3481
  m5a.delivery[4]: 3.3002
  m5a.firm_delivery: 2.8687
  m7.delivery: 0.3981
  m7.interruptible.max: 7.0472
  m7.seasonal.max: 6.8031
  m9.delivery: 0.2854
  m10.delivery: 8.6049
  # Not on record for October 2023.
  rate_20.account: 248.07
  rate_20.diversion: 10.00
  rate_30.margin: 5.00
  gas_supply_north.rng_program: 2.00
  expansion.connection: 23.0000
  service_terms.noncompliance_price: 60
  south_terms.overrun_premium: 7
  m7.commissioning: {value: 5.0524, note: As printed. The order derives it from a load factor that it shows rounded.}
  m9.overrun_unauthorized: 36.0000
  t1.balancing.max: 6.000
  t1.space_unauthorized: 6.000
  t2.nomination_windows: 0.077
  u2.winter_unauthorized: 60.00
  seasonal_overrun.winter: 50
  seasonal_overrun.summer: 9.373
  non_energy.residential_connection: 35
  non_energy.residential_seal_off: 22
  non_energy.residential_seal_on: 35
  non_energy.residential_landlord: 35
  non_energy.residential_reconnection: 65
  non_energy.business_connection: 38
  non_energy.business_seal_off: 22
  non_energy.business_seal_on: 38
  non_energy.business_landlord: 38
  non_energy.business_reconnection: 65
  non_energy.recent_history: 15
  non_energy.older_history: 40
  non_energy.system_duplicate: nil
  non_energy.manual_duplicate: 15
  non_energy.residential_meter_test: 50
  non_energy.contract_fee: 82.14
  non_energy.customer_fee: 0.21
  non_energy.consolidated_billing: 0.62
  non_energy.vendor_adjustment: 1.19
  non_energy.switch_letter: 2.19
  interruptible_changes.monthly: nil
  interruptible_changes.rate_25_delivery: nil
  interruptible_changes.m4_interruptible: -0.0051
  interruptible_changes.m5a_interruptible: -0.0051
  interruptible_changes.m7_interruptible: -0.0060
  interruptible_changes.m7_seasonal: -0.0060
  interruptible_changes.t1_utility_fuel: -0.0012
  interruptible_changes.t1_customer_fuel: nil
  interruptible_changes.t2_utility_fuel: -0.0010
  interruptible_changes.t2_customer_fuel: nil
  interruptible_changes.federal_carbon: nil
  interruptible_changes.facility_carbon: -0.0005
  interruptible_changes.rate_25_gas: -0.2720
  m12_c.fuel_rate.dawn_parkway.apr: 0.038
  m12_c.fuel_rate.dawn_parkway.may: 0.026
  m12_c.fuel_rate.dawn_parkway.jun: 0.023
  m12_c.fuel_rate.dawn_parkway.jul: 0.022
  m12_c.fuel_rate.dawn_parkway.aug: 0.017
  m12_c.fuel_rate.dawn_parkway.sep: 0.017
  m12_c.fuel_rate.dawn_parkway.oct: 0.031
  m12_c.fuel_rate.dawn_parkway.nov: 0.038
  m12_c.fuel_rate.dawn_parkway.dec: 0.043
  m12_c.fuel_rate.dawn_parkway.jan: 0.049
  m12_c.fuel_rate.dawn_parkway.feb: 0.047
  m12_c.fuel_rate.dawn_parkway.mar: 0.045
  m12_c.fuel_rate.dawn_kirkwall.apr: 0.024
  m12_c.fuel_rate.dawn_kirkwall.may: 0.016
  m12_c.fuel_rate.dawn_kirkwall.jun: 0.012
  m12_c.fuel_rate.dawn_kirkwall.jul: 0.011
  m12_c.fuel_rate.dawn_kirkwall.aug: 0.007
  m12_c.fuel_rate.dawn_kirkwall.sep: 0.007
  m12_c.fuel_rate.dawn_kirkwall.oct: 0.020
  m12_c.fuel_rate.dawn_kirkwall.nov: 0.026
  m12_c.fuel_rate.dawn_kirkwall.dec: 0.032
  m12_c.fuel_rate.dawn_kirkwall.jan: 0.038
  m12_c.fuel_rate.dawn_kirkwall.feb: 0.036
  m12_c.fuel_rate.dawn_kirkwall.mar: 0.032
  m12_c.fuel_rate.kirkwall_dawn.apr: 0.006
  m12_c.fuel_rate.kirkwall_dawn.may: 0.006
  m12_c.fuel_rate.kirkwall_dawn.jun: 0.006
  m12_c.fuel_rate.kirkwall_dawn.jul: 0.006
  m12_c.fuel_rate.kirkwall_dawn.aug: 0.006
  m12_c.fuel_rate.kirkwall_dawn.sep: 0.006
  m12_c.fuel_rate.kirkwall_dawn.oct: 0.006
  m12_c.fuel_rate.kirkwall_dawn.nov: 0.006
  m12_c.fuel_rate.kirkwall_dawn.dec: 0.006
  m12_c.fuel_rate.kirkwall_dawn.jan: 0.006
  m12_c.fuel_rate.kirkwall_dawn.feb: 0.006
  m12_c.fuel_rate.kirkwall_dawn.mar: 0.006
  m12_c.fuel_rate.kirkwall_parkway.apr: 0.021
  m12_c.fuel_rate.kirkwall_parkway.may: 0.017
  m12_c.fuel_rate.kirkwall_parkway.jun: 0.017
  m12_c.fuel_rate.kirkwall_parkway.jul: 0.018
  m12_c.fuel_rate.kirkwall_parkway.aug: 0.018
  m12_c.fuel_rate.kirkwall_parkway.sep: 0.018
  m12_c.fuel_rate.kirkwall_parkway.oct: 0.020
  m12_c.fuel_rate.kirkwall_parkway.nov: 0.019
  m12_c.fuel_rate.kirkwall_parkway.dec: 0.019
  m12_c.fuel_rate.kirkwall_parkway.jan: 0.019
  m12_c.fuel_rate.kirkwall_parkway.feb: 0.019
  m12_c.fuel_rate.kirkwall_parkway.mar: 0.020
  m12_c.fuel_rate.kirkwall_lisgar.apr: 0.006
  m12_c.fuel_rate.kirkwall_lisgar.may: 0.006
  m12_c.fuel_rate.kirkwall_lisgar.jun: 0.006
  m12_c.fuel_rate.kirkwall_lisgar.jul: 0.006
  m12_c.fuel_rate.kirkwall_lisgar.aug: 0.006
  m12_c.fuel_rate.kirkwall_lisgar.sep: 0.006
  m12_c.fuel_rate.kirkwall_lisgar.oct: 0.006
  m12_c.fuel_rate.kirkwall_lisgar.nov: 0.006
  m12_c.fuel_rate.kirkwall_lisgar.dec: 0.006
  m12_c.fuel_rate.kirkwall_lisgar.jan: 0.006
  m12_c.fuel_rate.kirkwall_lisgar.feb: 0.006
  m12_c.fuel_rate.kirkwall_lisgar.mar: 0.006
  m12_c.fuel_rate.parkway_dawn.apr: 0.012
  m12_c.fuel_rate.parkway_dawn.may: 0.012
  m12_c.fuel_rate.parkway_dawn.jun: 0.012
  m12_c.fuel_rate.parkway_dawn.jul: 0.012
  m12_c.fuel_rate.parkway_dawn.aug: 0.012
  m12_c.fuel_rate.parkway_dawn.sep: 0.012
  m12_c.fuel_rate.parkway_dawn.oct: 0.012
  m12_c.fuel_rate.parkway_dawn.nov: 0.006
  m12_c.fuel_rate.parkway_dawn.dec: 0.006
  m12_c.fuel_rate.parkway_dawn.jan: 0.006
  m12_c.fuel_rate.parkway_dawn.feb: 0.006
  m12_c.fuel_rate.parkway_dawn.mar: 0.006
  m12_c.overrun_fuel_rate.dawn_parkway.apr: 0.189
  m12_c.overrun_fuel_rate.dawn_parkway.may: 0.178
  m12_c.overrun_fuel_rate.dawn_parkway.jun: 0.173
  m12_c.overrun_fuel_rate.dawn_parkway.jul: 0.172
  m12_c.overrun_fuel_rate.dawn_parkway.aug: 0.168
  m12_c.overrun_fuel_rate.dawn_parkway.sep: 0.169
  m12_c.overrun_fuel_rate.dawn_parkway.oct: 0.182
  m12_c.overrun_fuel_rate.dawn_parkway.nov: 0.190
  m12_c.overrun_fuel_rate.dawn_parkway.dec: 0.195
  m12_c.overrun_fuel_rate.dawn_parkway.jan: 0.201
  m12_c.overrun_fuel_rate.dawn_parkway.feb: 0.198
  m12_c.overrun_fuel_rate.dawn_parkway.mar: 0.195
  m12_c.overrun_fuel_rate.dawn_kirkwall.apr: 0.173
  m12_c.overrun_fuel_rate.dawn_kirkwall.may: 0.165
  m12_c.overrun_fuel_rate.dawn_kirkwall.jun: 0.161
  m12_c.overrun_fuel_rate.dawn_kirkwall.jul: 0.161
  m12_c.overrun_fuel_rate.dawn_kirkwall.aug: 0.156
  m12_c.overrun_fuel_rate.dawn_kirkwall.sep: 0.156
  m12_c.overrun_fuel_rate.dawn_kirkwall.oct: 0.172
  m12_c.overrun_fuel_rate.dawn_kirkwall.nov: 0.178
  m12_c.overrun_fuel_rate.dawn_kirkwall.dec: 0.183
  m12_c.overrun_fuel_rate.dawn_kirkwall.jan: 0.190
  m12_c.overrun_fuel_rate.dawn_kirkwall.feb: 0.186
  m12_c.overrun_fuel_rate.dawn_kirkwall.mar: 0.183
  m12_c.overrun_fuel_rate.kirkwall_dawn.apr: 0.185
  m12_c.overrun_fuel_rate.kirkwall_dawn.may: 0.185
  m12_c.overrun_fuel_rate.kirkwall_dawn.jun: 0.185
  m12_c.overrun_fuel_rate.kirkwall_dawn.jul: 0.185
  m12_c.overrun_fuel_rate.kirkwall_dawn.aug: 0.185
  m12_c.overrun_fuel_rate.kirkwall_dawn.sep: 0.185
  m12_c.overrun_fuel_rate.kirkwall_dawn.oct: 0.185
  m12_c.overrun_fuel_rate.kirkwall_dawn.nov: 0.185
  m12_c.overrun_fuel_rate.kirkwall_dawn.dec: 0.185
  m12_c.overrun_fuel_rate.kirkwall_dawn.jan: 0.185
  m12_c.overrun_fuel_rate.kirkwall_dawn.feb: 0.185
  m12_c.overrun_fuel_rate.kirkwall_dawn.mar: 0.185
  m12_c.overrun_fuel_rate.kirkwall_parkway.apr: 0.200
  m12_c.overrun_fuel_rate.kirkwall_parkway.may: 0.198
  m12_c.overrun_fuel_rate.kirkwall_parkway.jun: 0.197
  m12_c.overrun_fuel_rate.kirkwall_parkway.jul: 0.197
  m12_c.overrun_fuel_rate.kirkwall_parkway.aug: 0.197
  m12_c.overrun_fuel_rate.kirkwall_parkway.sep: 0.198
  m12_c.overrun_fuel_rate.kirkwall_parkway.oct: 0.199
  m12_c.overrun_fuel_rate.kirkwall_parkway.nov: 0.198
  m12_c.overrun_fuel_rate.kirkwall_parkway.dec: 0.199
  m12_c.overrun_fuel_rate.kirkwall_parkway.jan: 0.199
  m12_c.overrun_fuel_rate.kirkwall_parkway.feb: 0.199
  m12_c.overrun_fuel_rate.kirkwall_parkway.mar: 0.199
  m12_c.overrun_fuel_rate.kirkwall_lisgar.apr: 0.185
  m12_c.overrun_fuel_rate.kirkwall_lisgar.may: 0.185
  m12_c.overrun_fuel_rate.kirkwall_lisgar.jun: 0.185
  m12_c.overrun_fuel_rate.kirkwall_lisgar.jul: 0.185
  m12_c.overrun_fuel_rate.kirkwall_lisgar.aug: 0.185
  m12_c.overrun_fuel_rate.kirkwall_lisgar.sep: 0.185
  m12_c.overrun_fuel_rate.kirkwall_lisgar.oct: 0.185
  m12_c.overrun_fuel_rate.kirkwall_lisgar.nov: 0.185
  m12_c.overrun_fuel_rate.kirkwall_lisgar.dec: 0.185
  m12_c.overrun_fuel_rate.kirkwall_lisgar.jan: 0.185
  m12_c.overrun_fuel_rate.kirkwall_lisgar.feb: 0.185
  m12_c.overrun_fuel_rate.kirkwall_lisgar.mar: 0.185
  m12_c.overrun_fuel_rate.parkway_dawn.apr: 0.192
  m12_c.overrun_fuel_rate.parkway_dawn.may: 0.192
  m12_c.overrun_fuel_rate.parkway_dawn.jun: 0.192
  m12_c.overrun_fuel_rate.parkway_dawn.jul: 0.192
  m12_c.overrun_fuel_rate.parkway_dawn.aug: 0.192
  m12_c.overrun_fuel_rate.parkway_dawn.sep: 0.192
  m12_c.overrun_fuel_rate.parkway_dawn.oct: 0.192
  m12_c.overrun_fuel_rate.parkway_dawn.nov: 0.185
  m12_c.overrun_fuel_rate.parkway_dawn.dec: 0.185
  m12_c.overrun_fuel_rate.parkway_dawn.jan: 0.185
  m12_c.overrun_fuel_rate.parkway_dawn.feb: 0.185
  m12_c.overrun_fuel_rate.parkway_dawn.mar: 0.185
