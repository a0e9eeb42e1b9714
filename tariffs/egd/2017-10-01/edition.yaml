format: 1
order: EB-2017-0281
status: approved
effective: 2017-10-01
until: 2017-12-31
supersedes: {order: EB-2017-0181, effective: 2017-07-01}
note: The handbook as filed with the draft rate order in EB-2016-0300, which adds the cap-and-trade charges.
