format: 1
method: qram
order: EB-2023-0330
note: >-
  The inputs are those of Exhibit E, each from its most precise printing. Three lines of the prospective recovery are given
  as that schedule prints them, because a sum of rounded months is less precise; the exhibit shows both.
