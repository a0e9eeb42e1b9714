title: Yearly bills of general service customers
# In the filing: Tab 2, Schedule 5.
note: >-
  The comparison is with October 2011, so it includes the changes of EB-2011-0025. October's bills are inputs, since the
  filing does not give all of its rates. Nor does it give monthly volumes, so January's delivery is the filed amount,
  moved by any change in the rate.
columns:
  m1: M1
  m2: M2
  fort_frances_01: Rate 01, Fort Frances
  western_01: Rate 01, Western
  northern_01: Rate 01, Northern
  eastern_01: Rate 01, Eastern
  fort_frances_10: Rate 10, Fort Frances
  western_10: Rate 10, Western
  northern_10: Rate 10, Northern
  eastern_10: Rate 10, Eastern
lines:
  volume: {label: Yearly volume, unit: m³, exact: true, carry: true}

  old_monthly: {label: Monthly charge, unit: $, places: 2, carry: monthly, group: Last quarter}
  old_delivery: {label: Delivery, unit: $, places: 2, carry: delivery}
  old_adjustment: {label: Delivery or transportation price adjustment, unit: $, places: 2, carry: adjustment}
  old_storage: {label: Storage, unit: $, places: 2, carry: storage}
  old_transportation: {label: Transportation, unit: $, places: 2, carry: transportation}
  old_commodity: {label: Commodity and fuel, unit: $, places: 2, carry: commodity}
  old_commodity_adjustment: {label: Commodity and fuel price adjustment, unit: $, places: 2, carry: commodity_adjustment}
  old_direct:
    label: Total for direct purchase
    unit: $
    places: 2
    formula:
      m1, m2: old_monthly + old_delivery + old_adjustment + old_storage
      other: old_monthly + old_delivery + old_adjustment + old_storage + old_transportation
  old_total:
    label: Total for sales service
    unit: $
    places: 2
    formula: >-
      old_monthly + old_delivery + old_adjustment + old_storage + old_transportation + old_commodity
      + old_commodity_adjustment

  filed_delivery: {label: Delivery as filed, unit: $, places: 2, group: Basis of the new delivery charge}
  filed_rate: {label: First block's rate as filed, unit: ¢/m³, places: 4}

  monthly:
    label: Monthly charge
    unit: $
    places: 2
    round: true
    group: New rates
    formula:
      m1: new.m1.monthly * 12
      m2: new.m2.monthly * 12
      fort_frances_01, western_01, northern_01, eastern_01: new.rate_01.monthly * 12
      fort_frances_10, western_10, northern_10, eastern_10: new.rate_10.monthly * 12
  delivery:
    label: Delivery
    unit: $
    places: 2
    round: true
    formula:
      m1: filed_delivery + volume * (new.m1.delivery[1] - filed_rate) / 100
      m2: filed_delivery + volume * (new.m2.delivery[1] - filed_rate) / 100
      fort_frances_01, western_01, northern_01, eastern_01: filed_delivery + volume * (new.rate_01.delivery[1] - filed_rate) / 100
      fort_frances_10, western_10, northern_10, eastern_10: filed_delivery + volume * (new.rate_10.delivery[1] - filed_rate) / 100
  adjustment:
    label: Delivery or transportation price adjustment
    unit: $
    places: 2
    round: true
    formula:
      m1: volume * new.m1.delivery_adjustment / 100
      m2: volume * new.m2.delivery_adjustment / 100
      fort_frances_01: volume * new.gas_supply_north.transportation_adjustment.rate_01.fort_frances / 100
      western_01: volume * new.gas_supply_north.transportation_adjustment.rate_01.western / 100
      northern_01: volume * new.gas_supply_north.transportation_adjustment.rate_01.northern / 100
      eastern_01: volume * new.gas_supply_north.transportation_adjustment.rate_01.eastern / 100
      fort_frances_10: volume * new.gas_supply_north.transportation_adjustment.rate_10.fort_frances / 100
      western_10: volume * new.gas_supply_north.transportation_adjustment.rate_10.western / 100
      northern_10: volume * new.gas_supply_north.transportation_adjustment.rate_10.northern / 100
      eastern_10: volume * new.gas_supply_north.transportation_adjustment.rate_10.eastern / 100
  storage:
    label: Storage
    unit: $
    places: 2
    round: true
    formula:
      m1: volume * new.m1.storage / 100
      m2: volume * new.m2.storage / 100
      fort_frances_01: volume * new.gas_supply_north.storage.rate_01.fort_frances / 100
      western_01: volume * new.gas_supply_north.storage.rate_01.western / 100
      northern_01: volume * new.gas_supply_north.storage.rate_01.northern / 100
      eastern_01: volume * new.gas_supply_north.storage.rate_01.eastern / 100
      fort_frances_10: volume * new.gas_supply_north.storage.rate_10.fort_frances / 100
      western_10: volume * new.gas_supply_north.storage.rate_10.western / 100
      northern_10: volume * new.gas_supply_north.storage.rate_10.northern / 100
      eastern_10: volume * new.gas_supply_north.storage.rate_10.eastern / 100
  transportation:
    label: Transportation
    unit: $
    places: 2
    round: true
    formula:
      m1: volume * new.gas_supply_south.transportation / 100
      m2: volume * new.gas_supply_south.transportation / 100
      fort_frances_01: volume * new.gas_supply_north.transportation.rate_01.fort_frances / 100
      western_01: volume * new.gas_supply_north.transportation.rate_01.western / 100
      northern_01: volume * new.gas_supply_north.transportation.rate_01.northern / 100
      eastern_01: volume * new.gas_supply_north.transportation.rate_01.eastern / 100
      fort_frances_10: volume * new.gas_supply_north.transportation.rate_10.fort_frances / 100
      western_10: volume * new.gas_supply_north.transportation.rate_10.western / 100
      northern_10: volume * new.gas_supply_north.transportation.rate_10.northern / 100
      eastern_10: volume * new.gas_supply_north.transportation.rate_10.eastern / 100
  commodity:
    label: Commodity and fuel
    unit: $
    places: 2
    round: true
    formula:
      m1: volume * new.gas_supply_south.commodity / 100
      m2: volume * new.gas_supply_south.commodity / 100
      fort_frances_01: volume * new.gas_supply_north.commodity.rate_01.fort_frances / 100
      western_01: volume * new.gas_supply_north.commodity.rate_01.western / 100
      northern_01: volume * new.gas_supply_north.commodity.rate_01.northern / 100
      eastern_01: volume * new.gas_supply_north.commodity.rate_01.eastern / 100
      fort_frances_10: volume * new.gas_supply_north.commodity.rate_10.fort_frances / 100
      western_10: volume * new.gas_supply_north.commodity.rate_10.western / 100
      northern_10: volume * new.gas_supply_north.commodity.rate_10.northern / 100
      eastern_10: volume * new.gas_supply_north.commodity.rate_10.eastern / 100
  commodity_adjustment:
    label: Commodity and fuel price adjustment
    unit: $
    places: 2
    round: true
    formula:
      m1: volume * new.gas_supply_south.commodity_adjustment / 100
      m2: volume * new.gas_supply_south.commodity_adjustment / 100
      fort_frances_01: volume * new.gas_supply_north.commodity_adjustment.rate_01.fort_frances / 100
      western_01: volume * new.gas_supply_north.commodity_adjustment.rate_01.western / 100
      northern_01: volume * new.gas_supply_north.commodity_adjustment.rate_01.northern / 100
      eastern_01: volume * new.gas_supply_north.commodity_adjustment.rate_01.eastern / 100
      fort_frances_10: volume * new.gas_supply_north.commodity_adjustment.rate_10.fort_frances / 100
      western_10: volume * new.gas_supply_north.commodity_adjustment.rate_10.western / 100
      northern_10: volume * new.gas_supply_north.commodity_adjustment.rate_10.northern / 100
      eastern_10: volume * new.gas_supply_north.commodity_adjustment.rate_10.eastern / 100
  direct:
    label: Total for direct purchase
    unit: $
    places: 2
    formula:
      m1, m2: monthly + delivery + adjustment + storage
      other: monthly + delivery + adjustment + storage + transportation
  total:
    label: Total for sales service
    unit: $
    places: 2
    formula: monthly + delivery + adjustment + storage + transportation + commodity + commodity_adjustment

  change: {label: Sales service, unit: $, places: 2, group: Change in the bill, formula: total - old_total}
  direct_change: {label: Direct purchase, unit: $, places: 2, formula: direct - old_direct}
