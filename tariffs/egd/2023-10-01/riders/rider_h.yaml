code: H
title: Balancing service
source: Order EB-2023-0330, rate handbook, pages 65 to 66
charges:
  title_transfer: {label: "In-franchise title transfer, administration", rate: unknown, unit: $/transaction}
  enhanced_base: {label: "Enhanced title transfer, base charge", rate: unknown, unit: $/transaction}
  enhanced_commodity: {label: "Enhanced title transfer, commodity charge", rate: unknown, unit: $/10³m³}
  storage_transfer: {label: "Title transfer of gas in storage, administration", rate: unknown, unit: $/transaction}
sections:
  applicability:
    title: Applicability
    text: For customers with a gas delivery agreement under any schedule.
  in_franchise:
    title: In-franchise title transfer
    text: |
      To reduce an imbalance in its banked gas or cumulative imbalance account, a customer may move gas from one of its
      pools to another customer's pool. It must follow the company's policies and procedures for transaction requests
      under the agreement.

      There is no administration charge when both pools have the same kind of point of acceptance: Ontario, Western or
      Dawn. When they differ, the pool that gives up the gas pays it on each transaction.

      The average cost of transportation in {{ rider_a }} also applies to the volume moved. A Western or Dawn pool pays
      it on gas sent to an Ontario pool, and receives it on gas from one. Between a Western and a Dawn pool, the seller
      pays the cost that applies to it and the buyer receives the cost that applies to it.
    charges: [title_transfer]
  enhanced:
    title: Enhanced title transfer
    text: |
      To reduce an imbalance between its deliveries and its use in the franchise area, a customer may move gas at Dawn
      between the company and another utility that the OEB regulates. Except under Rates 125 and 300, operations may at
      times keep the company from accepting.

      Everyone pays the administration charge, made up of the base and commodity charges below. Customers on schedules
      other than Rates 125 and 300 also pay a bundled service charge. It is the gap between TransCanada's Eastern Zone
      and Southwest Zone firm tolls at a 100% load factor, as the National Energy Board approves them.

      A customer with a Western point of acceptance pays the average cost of transportation in {{ rider_a }} on gas sent
      to another party, and receives it on gas from one.
    charges: [enhanced_base, enhanced_commodity]
  in_storage:
    title: Title transfer of gas in storage
    text: |
      A storage customer under {{ rate_315 }} or {{ rate_316 }} may pass title to stored gas to another storage service
      of its own, or to another customer under those rates. The transfer is firm up to the tighter of the two parties'
      firm withdrawal and injection limits. Anything more is for the company to decide.

      Between like services, each party pays just the administration charge. Services are alike if both are firm or both
      interruptible, and their injection and deliverability rates match at the ratchet levels in force at the time of
      the request. Depending on operations, the company may, at its sole discretion, allow the same for a transfer from
      higher deliverability to lower. Any other transfer also bears the injection and withdrawal charges in the parties'
      contracts.
    charges: [storage_transfer]
