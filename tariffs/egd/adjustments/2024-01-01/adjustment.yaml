format: 1
method: qram
order: EB-2023-0330
note: The inputs are those of Exhibit C, each from its most precise printing.
