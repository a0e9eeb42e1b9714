title: When a schedule takes effect
# The dates stand at the foot of each page, so that these clauses do not change with every order.
sections:
  consumed:  # untitled: it closes a bundled schedule's terms
    text: For gas consumed from the effective date on, these rates replace the earlier ones.
  delivered:
    title: Effective date
    text: For gas delivered from the effective date on, these rates replace the earlier ones.
