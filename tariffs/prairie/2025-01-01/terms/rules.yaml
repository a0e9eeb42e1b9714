title: General rules
figures:
  due_days: {label: Days to pay, value: 21, unit: days}
  deposit_months: {label: Largest deposit, value: 2, unit: months}
  notice_days: {label: Notice of disconnection, value: 10, unit: days}
charges:
  reconnection: {label: Reconnection charge, rate: 35.00, unit: $}
  returned_payment: {label: Returned payment charge, rate: 20.00, unit: $}
  late_payment: {label: Late payment charge, rate: 1.0, unit: '%/month'}
sections:
  area:
    number: "1"
    title: Service area
    text: >-
      {{ book.issuer }} serves two zones, the Plains and the Hills. The zone of a meter sets the baseline allowance
      under {{ r }}.
  metering:
    number: "2"
    title: Metering
    text: >-
      Meters count gas in hundreds of cubic feet (ccf). That count is multiplied by the meter's pressure factor and by
      the month's therm factor, and the result is rounded to whole therms. Each bill shows both factors.
  periods:
    number: "3"
    title: Billing periods
    text: |
      Monthly charges and blocks are stated for 30 days.

      - A period of 27 to 33 days is billed as one month.
      - For a shorter or longer period, they are multiplied by the days and divided by 30.
      - When rates change during a period, each set of rates applies to its own days.
  payment:
    number: "4"
    title: Payment
    text: >-
      A bill is due {{ due_days }} after it is sent. What is unpaid after that bears {{ late_payment }}. The company may
      ask for a deposit of up to the bills of the {{ deposit_months }} of highest use.
  disconnection:
    number: "5"
    title: Disconnection
    text: >-
      Service may be stopped for an unpaid bill after {{ notice_days }} of written notice. It is restored within one
      working day of payment.
  fees:
    number: "6"
    title: Service charges
    charges: [reconnection, returned_payment, late_payment]
  taxes:
    number: "7"
    title: Taxes
    text: Taxes that a town or the state levies on gas service are added to the bill, each on a line of its own.
