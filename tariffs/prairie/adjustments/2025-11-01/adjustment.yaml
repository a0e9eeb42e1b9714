format: 1
method: cost_of_gas
order: PG-25-062
note: The inputs are made up, as the utility is.
