format: 1
order: EB-2011-0025
status: approved
effective: 2012-01-01
note: >-
  Order EB-2011-0382 superseded this edition on the day it took effect. Its rates come from the "before" column of that
  order, and its terms and formulas are taken from that order too. A rate that the column omits, and that no formula
  gives, is not on record. The days-use discounts are an exception: they are that order's, since it moves Rate M5A's
  average price by just as much as it moves the price bands of Rates M5A and U5. The late payment charge, the premium on
  spot prices, the share of TransCanada's balancing fee and the factors of Rate M12's yearly fuel formula go with the terms.
