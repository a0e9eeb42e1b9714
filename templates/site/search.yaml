# What the search box knows of the gas trade's language. Add a book's own words under `synonyms` in its book.yaml.

# Each line lists ways to say one thing. Plurals and other word forms need no entry, and a caller may put
# question words inside a phrase ("cut me off"). Lines that share a phrase are joined.
synonyms:
  # Paying
  - [fee, charge, cost, price]
  - [bill, invoice]
  - [pay, paid, payment, payable]
  - [late payment, delayed payment, late fee, late charge, paid late, overdue, past due, arrears]
  - [non-payment, not paying, unpaid, not paid, failure to pay, don't pay, didn't pay, can't pay]
  - [returned payment, returned cheque, returned check, NSF, NSF cheque, NSF check, bounced, bounced cheque,
     bounced check, bounced payment, bad cheque, bad check, dishonoured, dishonored, insufficient funds,
     non-sufficient funds, payment refused, refused payment, payment declined, declined payment, failed payment]
  - [deposit, security deposit, money down, down payment]
  - [budget billing, equal billing, equal payment, levelized billing, budget plan, level pay, equal instalments,
     same amount, same every month, same each month, spread payments, spread bills, spread cost]
  - [payment arrangement, payment agreement, deferred payment, payment extension, more time]
  - [complaint, dispute, appeal, grievance, not satisfied, not happy, unhappy]
  - [pre-authorized payment, autopay, direct debit]
  - [statement of account, account history, billing history, duplicate bill, bill copy]
  - [minimum bill, minimum charge, take or pay]
  - [low income, energy assistance, hardship, bill assistance]
  - [senior, pensioner, elderly]
  - [discount, reduction]
  - [refund, reimburse, repay, money back, pay back]
  - [sales tax, HST, GST, VAT]
  # Starting and stopping
  - [reconnect, turn on, turn back on, back on, turn gas on, turn gas back on, restore service, unlock, reactivate,
     restore supply, restoration, resume service, reinstate, switch on, switch back on]
  - [disconnect, shut off, shutoff, cut off, cutoff, turn off, lock off, shut gas off, cut gas off,
     turn gas off, discontinue, discontinuance, suspend service]
  - [new account, open account, account setup, move in, moving in, start service, connection charge, hookup, hook up]
  - [terminate, cancel, close account, move out, move house, move home, move away, vacate, stop service,
     final bill]
  - [alteration, relocate, relocation]
  - [meter test, meter dispute, meter accuracy, meter error, faulty meter, meter wrong, meter broken,
     meter fast, meter check]
  - [access, entry, enter, come inside]
  - [gas leak, leak, gas escape, smell gas, gas smell, smell, odour, odor, rotten egg]
  - [group meters, combine meters, combined billing, several meters]
  - [expire, end, until]
  # Who is served
  - [residential, home, house, household, domestic, dwelling]
  - [commercial, business, non-residential, shop]
  - [applicability, eligibility, eligible, qualify, availability]
  - [direct purchase, marketer, broker, retailer, gas vendor, third party supplier, customer choice]
  - [enrol, enroll, opt in, sign up, take part, participate]
  - [resale, resell]
  # Charges
  - [monthly charge, customer charge, monthly fee, basic charge, fixed charge, standing charge]
  - [delivery, distribution]
  - [gas supply charge, cost of gas, price of gas, gas price, commodity charge, commodity price]
  - [gas cost adjustment, gas price adjustment, purchased gas adjustment, PGA, GCA]
  - [carbon charge, carbon tax, carbon levy, carbon price, carbon fee]
  - [renewable natural gas, renewable gas, RNG, biomethane, biogas, green gas]
  - [in all, all in, total rate, total price, total cost, altogether]
  - [overrun, over run, overage, over contract]
  - [curtail, interruption]
  - [contract demand, CD, maximum daily quantity, MDQ]
  - [force majeure, act of God]
  - [heat value, heating value, heat content, calorific value]
  - [consumption, usage, volume]
  # Spellings and short forms
  - [cubic metre, cubic meter, m3]
  - [gigajoule, GJ]
  - [licence, license]
  - [program, programme]
  - [instalment, installment]
  - [authorized, authorised]
  - [unauthorized, unauthorised]

# Words that only make a question of the others.
ignore: >-
  a about again all also am an and any anyone are as ask asked asking asks at be because been being but by call called
  caller calling came can cannot could d define definition did didn do does doesn doing don explain find for from get
  gets getting give go goes going got had happen happens has have he hello help her here hi him his how i if in info into
  is isn it its just know ll look looking m many may me mean meaning means might much must my need needed needs not now of
  on one or our out please re right s said say says she should show so some someone still t tell than thanks that the their
  them then there these they think this those to today told up us ve want wanted wants was we were what whats when where whether
  which who why will with won would yesterday you your
