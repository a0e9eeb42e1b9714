format: 1
order: EB-2023-0330
status: approved
effective: 2024-01-01
until: 2024-03-31
amends: EB-2023-0211
changes:
