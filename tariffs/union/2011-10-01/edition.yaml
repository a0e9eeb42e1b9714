format: 1
order: EB-2011-0297
status: approved
effective: 2011-10-01
until: 2011-12-31
extract: true
note: >-
  Only the figures with which order EB-2011-0382 makes its comparisons are on record: the reference prices, the commodity
  rates, the price adjustments, the South's transportation rate and the general service monthly charges, which are a
  twelfth of the filed yearly amounts. The delivery, storage and northern transportation rates are not, nor are any terms.
