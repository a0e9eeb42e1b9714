name: Part IV
title: Terms and conditions for direct purchase
position: 4
source: Order EB-2023-0330, rate handbook, pages 8 to 10
figures:
  tolerance: {label: Banked gas tolerance, value: 5.5, unit: "%"}
  debit_price: {label: "Price of a debit balance, as a share of the index", value: 120, unit: "%"}
  credit_price: {label: "Price of a credit balance, as a share of the index", value: 80, unit: "%"}
sections:
  scope:
    text: |
      When applying for service, a customer may choose to deliver its own gas for the term of the service contract. The
      company then delivers to the terminal location as needed, under the schedule and the contract. With buy/sell and
      bundled T-service, the customer delivers at its estimated mean daily rate of use.

      The company backstops a transportation customer's supply under {{ rate_320 }}, as far as reasonable commercial
      efforts allow. A gas purchase agreement for buy/sell states the company's remedies if the customer fails to
      deliver.

      The sections below cover transportation service and gas purchase agreements only.
  nominations:
    number: A
    title: Nominations
    text: |
      A customer that delivers gas must tell the company each day's volume, by the procedure in its contract. The first
      nomination is due by the contract's deadline before deliveries begin. Once accepted, a nomination stands for every
      later day of the term until it is changed in writing.

      The contract may say what follows if the customer fails to revise a nomination or to deliver what it nominated. A
      nomination above the contract's maximum daily volume is refused unless a contract expressly allows it.
  obligation_to_deliver:
    number: B
    title: Obligation to deliver
    text: |
      | Customer | Must deliver |
      |---|---|
      | Bundled interruptible transportation, with its own supply | The mean daily volume on each day that the company orders it to curtail or stop |
      | Large volume contract rate, with a gas delivery agreement | The mean daily volume, unless it gives two business days' notice of delivering less for a stated period |
      | {{ rate_135 }}, option (a) | The mean daily volume from December to March |
      | {{ rate_135 }}, option (b) | The modified mean daily volume in December |
      | General service, with a direct purchase agreement | The mean daily volume on every day of the agreement |
  diversion:
    number: C
    title: Diversion rights
    text: >-
      A customer whose transportation agreements cover several terminal locations may divert deliveries among those that
      the contracts name. It may do so only on the agreement's terms, and must comply with all required orders.
  banked_gas_account:
    number: D
    title: Banked gas account
    text: >-
      For each T-service customer the company records the gas delivered for a terminal location as credits, and the gas
      taken there as debits. Gas that the company sells to the customer is not debited. The company reports the net
      balance from time to time.
  balances:
    number: E
    title: Settling banked gas balances
    sections:
      bundled:
        number: A
        title: Bundled T-service
        text: >-
          Below, the *index* is the contract year's average of the published monthly AECO/NIT price, adjusted for Nova's
          tolls from AECO to Empress and for compressor fuel. A *transportation cost* is the company's average cost to
          its franchise area over the contract year.
        sections:
          debit:
            number: (a)
            title: Debit balance at the end of a contract year
            text: |
              The customer may choose to return gas in kind, up to a tolerance of {{ tolerance }} of its mean daily
              volume deliveries for the contract term. It has 180 days from the year's end, and does so by delivering
              more than any mean daily volume on agreed days. Returned gas is not credited to the next year's account.

              Any debit that is not both chosen for return and actually returned counts as sold to the customer, who
              must pay within 10 days of being billed:

              | Bundled service | Price |
              |---|---|
              | Western | {{ debit_price }} of the index |
              | Dawn | {{ debit_price }} of the index, plus the transportation cost, less the Dawn T-service transportation cost |
              | Ontario | {{ debit_price }} of the index, plus the transportation cost |
          credit:
            number: (b)
            title: Credit balance at the end of a contract year
            text: |
              A credit must be cleared in one or both of these ways.

              **(i) Carrying it forward.** Subject to (ii), a customer that goes on delivering gas under contract may
              carry into the next year up to a tolerance of {{ tolerance }} of its mean daily volume deliveries for the
              contract year. Whatever is within the tolerance is carried forward. That gas must be worked off in the 180
              days after the year's end (the adjustment period), and only by delivering less than the mean daily volume
              on agreed days. On each such day the credit falls by the mean daily volume less the greater of the gas
              delivered and the accepted nomination.

              **(ii) Selling it.** The company buys whatever cannot be carried forward, and whatever the customer
              chooses to sell by written notice within 30 days of the year's end. That gas leaves the account, at this
              price per m³:

              | Bundled service | Price |
              |---|---|
              | Western | {{ credit_price }} of the index, less the transportation cost |
              | Dawn | {{ credit_price }} of the index, less the Dawn T-service transportation cost |
              | Ontario | {{ credit_price }} of the index |

              The company makes reasonable efforts to accept reduced deliveries in the adjustment period. Any credit
              left when the period ends is forfeited to the company and debited to the account.

              Where it can, the company tries to allow adjustments to a balance at times and in ways that both sides
              agree.
      unbundled:
        number: B
        title: Unbundled service
        text: The service contract says how a cumulative imbalance account is settled.
