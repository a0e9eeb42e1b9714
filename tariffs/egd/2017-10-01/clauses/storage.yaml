title: Clauses and storage rules that Rates 315 and 316 share
inputs:
  storage_space: {label: Contracted storage space, unit: m³, default: 0}
  deliverability: {label: Contracted deliverability, unit: m³/day, default: 0}
  winter_demand: {label: Average daily demand in winter, unit: m³/day}
  average_demand: {label: Average daily demand over the year, unit: m³/day}
  hourly_demand: {label: Greatest demand in an hour, unit: m³}
quantities:
  seasonal_space:
    label: Storage space by the winter demand method
    unit: m³
    formula: max(0, winter_demand - average_demand) * winter_days
    report: true
  peak_space:
    label: Storage space by the hourly demand method
    unit: m³
    formula: peak_hours * hourly_demand / peak_divisor * peak_factor
    report: true
limits:
  storage_customer: {is: true}
  deliverability: {max: =deliverability_share * storage_space}
figures:
  winter_days: {label: Days in the winter demand method, value: 151}
  peak_hours: {label: Multiple in the hourly demand method, value: 17}
  peak_divisor: {label: Divisor in the hourly demand method, value: 0.1}
  peak_factor: {label: Factor in the hourly demand method, value: 0.57}
  deliverability_share: {label: "Greatest deliverability, as a share of storage space", value: 1.2, unit: "%"}
  fuel_ratio: {label: Storage fuel ratio, value: 0.35, unit: "%"}
sections:
  applicability:
    title: Applicability
    text: >-
      For customers of {{ rate_125 }} and {{ rate_300 }}, under a service contract that states the storage space and
      deliverability they need. An hour's injection or withdrawal is limited to 1/24 of the daily storage demand.
  allocation:
    title: Space and deliverability
    text: |
      The customer chooses whichever of two methods of allocating space suits it better:

      ```formula
      space = (average winter demand − average annual demand) × {{ winter_days }}
      ```

      ```formula
      space = ({{ peak_hours }} × maximum hourly demand / {{ peak_divisor }}) × {{ peak_factor }}
      ```

      Deliverability is at most {{ deliverability_share }} of the contracted space. Injections and withdrawals depend on
      the gas in storage, the contract's limits, and the storage ratchets that the company sets and posts from time to
      time.
  character:
    title: Character of service
    text: >-
      Storage is firm alongside firm distribution service and interruptible alongside interruptible service. It is
      always subject to the contract and to force majeure. It is nominated daily, within the capacity available, the gas
      in storage and the contracted daily deliverability.
  rates:
    title: Rates
    text: >-
      These apply to all gas that the company puts into or takes out of storage for the customer. The space and
      deliverability charges are monthly; with the customer charge, they make up the minimum monthly bill.
  fuel:
    title: Fuel
    text: Each unit of gas injected or withdrawn bears fuel of {{ fuel_ratio }}, in kind.
  limitations:
    text: |
      In some situations, such as major maintenance or construction, the company may limit every storage customer's
      injections and withdrawals and cut nominations further than the ratchets do. It gives a week's notice, with its
      best estimate of how long and how deep the limits will be.

      The deliverability charge then falls in proportion, according to the days affected and the gap between the
      deliverability or injection demand (after ratchets) and the gas actually delivered or injected.
  unused_space:
    title: Other provisions
    text: >-
      The company may put its own gas into contracted space that the customer leaves empty. This must not lessen the
      customer's right to withdraw all its gas on any day of the withdrawal season, or to schedule its full injections
      in the injection season.
  term:
    title: Term of contract
    text: >-
      At least one year. The company may require longer if it has acquired or built something extra for the customer.
