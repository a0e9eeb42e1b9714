format: 1
order: G-X
status: proposed
effective: 2024-06-01
amends: G-2
changes: {r.balancing: 0.03000}
sheets: {issued: 2024-05-01, fields: {advice: 24-02}}
