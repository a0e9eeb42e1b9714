name: Part II
title: Rates and services available
position: 2
source: Order EB-2023-0330, rate handbook, pages 4 to 5
sections:
  scope:
    text: >-
      This part is a general outline of the company's services in the EGD rate zone and related matters. It is neither
      final nor complete, and the company may change it at any time without notice.
  introduction:
    number: A
    title: Introduction
    sections:
      in_franchise:
        number: "1"
        title: In-franchise services
        text: |
          The company carries gas from where it receives it to the terminal location. The gas may belong to the customer
          or to the company; the company's gas is sold at the outlet of the terminal location's meter.

          A customer may take all the agreed services as one package, or pick only the amounts it needs from Rate 125
          and the 300 series.

          | Kind | Rates | Provided |
          |---|---|---|
          | General service | 1, 6 and 9 | All-inclusive |
          | Large volume service | 100, 110, 115, 135, 145 and 170 | All-inclusive |
          | Unbundled service | 125, 300, 315 and 316 | Individually |

          Homes are served under {{ rate_1 }}. The company may interrupt service under {{ rate_145 }} and
          {{ rate_170 }}, which cost less than the same service on a firm schedule. All other schedules give firm
          service, on demand.
      ex_franchise:
        number: "2"
        title: Ex-franchise services
        text: |
          Under {{ rate_200 }} the company carries gas across its system to another distributor's. This is bundled
          transportation, and the gas may belong to the company, the distributor or the distributor's customers.

          In this handbook the distributor counts as the applicant for its customers' gas, and has every transportation
          obligation that an owner would have. Each nomination must say whether it displaces firm demand, interruptible
          demand or general service.

          Compression, storage and transmission on the Tecumseh system come under {{ rate_325 }}, {{ rate_330 }} and
          {{ rate_331 }}.
  direct_purchase:
    number: B
    title: Direct purchase arrangements
    text: >-
      A customer who buys gas from someone else, or an end user's broker or agent, has four ways to move it on the
      network: a Western buy/sell arrangement, Ontario delivery (bundled or unbundled), bundled Western delivery, or
      bundled Dawn delivery. Transportation service and buy/sell arrangements both need written agreements with the
      company first.
    sections:
      western_buy_sell:
        number: A
        title: Western Canada buy/sell
        text: >-
          The customer delivers gas to a connection with TransCanada PipeLines Limited in Western Canada, and the
          company buys it there. The price is the one in {{ rider_b }}, less the cost of transmission from there to
          where the network meets a transmission system in Ontario. No new arrangement is made after April 1, 1999.
      ontario_delivery:
        number: B
        title: Ontario delivery T-service
        text: >-
          The customer delivers gas to the Ontario point of acceptance in its contract. From the direct interconnection
          with the network to the terminal location, it may use a bundled or an unbundled schedule.
        sections:
          bundled:
            number: (i)
            title: Bundled T-service
            text: >-
              The schedule's prices cover both delivery and load balancing. The customer delivers its mean daily volume
              every day, and the company balances the swings in demand at the terminal location.
          unbundled:
            number: (ii)
            title: Unbundled T-service
            text: >-
              The customer contracts only for the services it chooses. One that needs less than the average customer of
              a schedule may pay less than it would for bundled T-service.
      western_delivery:
        number: C
        title: Western delivery T-service
        text: >-
          Every day the customer delivers its mean daily volume, plus fuel gas, to the TransCanada system in Western
          Canada. The company takes it to the terminal location over its own TransCanada capacity and its network. This
          option cannot be combined with unbundled T-service in Ontario.
      dawn_delivery:
        number: D
        title: Dawn delivery T-service
        text: >-
          Every day the customer delivers its mean daily volume to the Dawn hub, the point of acceptance. The company
          takes it to the terminal location over upstream capacity and its network.
