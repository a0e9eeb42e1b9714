format: 1
order: EB-2011-0025
status: approved
effective: 2012-01-01
note: >-
  Order EB-2011-0382 superseded this edition on the day it took effect. Its rates come from the "before" column of that
  order, and its terms are taken from that order too. A rate that the column omits, and that no formula gives, is not on
  record. The days-use discounts are an exception: they are that order's, since it moves average interruptible prices by
  just as much as it moves the price bands. The late payment charge goes with the terms.
