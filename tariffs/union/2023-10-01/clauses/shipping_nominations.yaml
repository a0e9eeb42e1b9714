title: Nomination rules shared by the storage and transportation schedules
source: Order EB-2023-0330, Appendix B, annexes to the storage and transportation schedules
sections:
  making:
    title: Making a nomination
    text: |
      These rules cover services under this rate schedule or referred to it.

      For each day of service the shipper nominates the quantity for each receipt and delivery point, with any other
      details that the utility needs.

      Nominations are sent electronically through Unionline; the utility may change that system or its procedures at
      any time. They must arrive by the utility's deadlines, which follow the NAESB standard cycles, and are accepted
      in every cycle. A late one is accepted only if the utility so chooses. The cycle times are on the utility's
      website and the deadlines are in Unionline.

      Nominations for firm all day service go to Gas Management Services as the F24-T agreement provides.
  acceptance:
    title: Acceptance
    text: >-
      The utility decides how much of a nomination to accept. If not all, it tells the shipper the quantity available
      at each point, as each cycle provides. No later than half an hour after the cycle's deadline for that advice,
      the shipper sends a revised nomination for no more than that quantity. A revision that is late or too high is
      taken to be the quantity available; a timely, lower one stands.
  authorized:
    title: Authorized quantity
    text: >-
      The part of a nomination or revised nomination that the utility accepts is the shipper's authorized quantity.
  scheduled:
    title: Authorized quantity
    text: >-
      The part of a nomination or revised nomination that the utility schedules is the shipper's authorized quantity.
  unauthorized:
    title: Unauthorized overrun
    text: >-
      Gas handled on a day above the authorized quantity for a service is unauthorized overrun, if the cause is the
      shipper's wrong nomination or its delivering or taking too much.
  flow:
    title: Rate of flow
    text: >-
      The shipper delivers as evenly as it can. The utility makes reasonable efforts to take up to 1/20 of the day's
      quantity in an hour. It may limit a service when the running hourly imbalance between receipts and deliveries
      passes 1/20 of that service's quantity for the day.
  standing:
    title: Standing nominations
    text: >-
      A daily nomination carries on until the shipper sends a new one, or the utility gives written notice that it is
      unacceptable under (a) or (b).
  matching:
    title: Matching quantities
    text: >-
      Except while balancing under the contract, the shipper nominates the same quantity for delivery to the utility
      as for redelivery to itself or its account.
  content:
    title: Making a nomination
    text: >-
      For each day of service the shipper nominates the quantity for each receipt and delivery point, with any other
      details that the utility needs.
  cycles:
    title: Nomination cycles
    text: >-
      Nominations are sent electronically through Unionline; the utility may change that system or its procedures at
      any time. They must arrive by the utility's deadlines, which follow the NAESB standard cycles, and are accepted
      in every cycle. A late one is accepted only if the utility so chooses. The cycle times are on the utility's
      website and the deadlines are in Unionline.
  scheduling:
    title: Scheduling
    text: >-
      In each cycle the utility decides how much of a nomination to schedule. If not all, it tells the shipper the
      quantities available at each point. No later than half an hour after the cycle's deadline for that advice, the
      shipper sends a revised nomination for no more than those quantities. A revision that is late or too high is
      taken to be the quantities available; a timely, lower one stands.
  all_day:
    title: Firm all day service
    text: Nominations for firm all day service go to Gas Management Services as the F24-T agreement provides.
  fuel:
    title: Fuel in kind
    text: Fuel that the shipper supplies in kind is nominated to the nearest whole GJ.
  rollover:
    title: Rollover
    text: A timely nomination may run for days, months or years, if it starts and ends within the agreement's term.
  late:
    title: Late nominations
    text: A late nomination, if accepted, is scheduled behind those that came on time.
  whole:
    title: Whole gigajoules
    text: Every service is nominated in whole GJ.
  confirmation:
    title: Confirmation
    text: >-
      If wrong, late or incomplete data involving an interconnecting pipeline holds up a confirmation, the utility
      makes reasonable, even-handed efforts to confirm it. It goes on until the parties have verified the transaction,
      or until it finds the nomination invalid and rejects it.
  imbalances:
    title: Imbalances
    text: >-
      A day's receipts and deliveries may not match exactly, so the parties work together to bring them as close as
      they can. Any imbalance goes to the facilitating agreement, bears its terms and charges, and is cleared in good
      time.
  agent:
    title: Agents
    text: >-
      Using the Unionline access request form, the shipper may name an agent to make nominations and handle their
      notices; the utility then takes nominations from the agent alone. If the utility accepts the designation, it
      holds from when the notice has been received and processed until the shipper revokes it in writing.
