format: 1
order: PG-24-101
status: approved
effective: 2025-01-01
