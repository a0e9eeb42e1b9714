# yaml-language-server: $schema=../../../../schema/document.json
title: General terms

# Numbers that are no charge are typed once too, so that `diff` reports them.
figures:
  days_to_pay: {label: Time to pay, value: 20, unit: days}
  late_rate: {label: Late payment rate, value: 1.5, unit: "%"}

sections:
  payment:
    number: "1"
    title: Payment
    text: A bill is due {{ days_to_pay }} after it is issued. An overdue balance grows by {{ late_rate }} each month.
