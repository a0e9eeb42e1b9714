format: 1
order: P-2
status: draft
effective: 2024-07-01
amends: P-1
sheets: {issued: 2024-06-01}
