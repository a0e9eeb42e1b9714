format: 1
order: EB-2023-0211
status: approved
effective: 2023-10-01
note: >-
  The rates of this edition come from the "before" columns of order EB-2023-0330, and its terms are taken from that order.
  A rate that those columns omit, and that no formula gives, is not on record.
