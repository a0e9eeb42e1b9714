title: Rules
sections:
  payment: {title: Payment, text: A bill is due when it is sent.}
  deposit: {title: Deposits, text: A deposit earns interest.}
