format: 1
order: EB-2011-0382
status: approved
effective: 2012-01-01
until: 2012-03-31
amends: EB-2011-0025
changes:
