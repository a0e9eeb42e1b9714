format: 1
order: EB-2011-0025
status: approved
effective: 2012-01-01
