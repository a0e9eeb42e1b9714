format: 1
order: P-1
status: approved
effective: 2024-01-01
sheets: {issued: 2023-12-01}
