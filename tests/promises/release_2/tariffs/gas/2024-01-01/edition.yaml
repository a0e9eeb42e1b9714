format: 1
order: G-1
status: approved
effective: 2024-01-01
sheets: {issued: 2023-12-01, fields: {advice: 23-09}}
layers:
  supply.adjustment:
    - {starts: 2023-10-01, expires: 2024-09-30}
