format: 1
method: quarterly
order: EX-3
note: A made-up quarter.
examples: [prices]
