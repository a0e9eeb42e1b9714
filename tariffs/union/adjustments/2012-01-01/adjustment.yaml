format: 1
method: qram_2012
order: EB-2011-0382
note: >-
  The inputs are those of Tabs 1 and 2 and the working papers, each from its most precise printing. Three lines of the
  prospective recovery are given as that schedule prints them, because a sum of rounded months is less precise; the exhibit
  shows both.
