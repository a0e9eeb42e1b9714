format: 1
order: EX-1
status: approved
effective: 2024-01-01
implemented: 2024-01-15
supersedes: {order: EX-0, effective: 2023-10-01}
note: The first edition on record.
