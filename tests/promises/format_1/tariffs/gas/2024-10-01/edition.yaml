format: 1
order: EX-4
status: proposed
effective: 2024-10-01
extract: true
missing: {supply: Rider S}
