format: 1
order: EB-2023-0211
status: approved
effective: 2023-10-01
