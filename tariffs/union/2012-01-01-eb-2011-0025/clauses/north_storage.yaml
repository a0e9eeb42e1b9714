title: Unbundled storage in the North
source: Order EB-2011-0382, Appendix B, Rates 20, 100 and S1
zones: [fort_frances, western, northern, eastern]
inputs:
  delivery_demand: {label: Contracted delivery to storage, unit: GJ/day, default: 0}
  redelivery_demand: {label: Contracted redelivery from storage, unit: GJ/day, default: 0}
quantities:
  unbundled: {label: Storage is unbundled, formula: schedule == "s1" or storage_space > 0}
charges:
  # Rate 20's page also shows a stray 0.034. Rates 100 and S1 confirm 0.031.
  space:
    label: Unbundled storage space
    unit: $/GJ/month
    line: storage
    per: storage_space
    only: {service: [t_service]}
    rate: unknown
  commodity:
    label: Unbundled injection or withdrawal commodity charge
    unit: $/GJ
    line: storage
    per: injected + withdrawn
    when: unbundled
    only: {service: [t_service]}
    rate: unknown
  storage_fuel:
    label: Unbundled injection and withdrawal fuel ratio
    unit: '%'
    line: fuel
    per: injected + withdrawn
    when: unbundled
    only: {service: [t_service]}
    rate: unknown
  overrun:
    label: Authorized unbundled storage overrun
    unit: $/GJ
    line: overrun
    per: authorized_storage_overrun
    when: unbundled
    only: {service: [t_service]}
    rate: unknown
  overrun_fuel:
    label: Unbundled storage overrun fuel ratio
    unit: '%'
    line: fuel
    per: authorized_storage_overrun
    when: unbundled
    only: {service: [t_service]}
    formula: u2.storage_overrun_fuel
  winter_unauthorized:
    label: Unauthorized storage overrun, November 1 to April 15
    unit: $/GJ
    line: overrun
    per: winter_overrun
    only: {service: [t_service]}
    formula: u2.winter_unauthorized
  summer_unauthorized:
    label: Unauthorized storage overrun, April 16 to October 31
    unit: $/GJ
    line: overrun
    per: unauthorized_storage_overrun - winter_overrun
    only: {service: [t_service]}
    formula: u2.summer_unauthorized
  to_storage_demand:
    label: Delivery to storage demand charge
    unit: $/GJ/month
    line: transportation
    per: delivery_demand
    only: {service: [t_service]}
    by: zone
    rate: {fort_frances: {see: Not offered}, western: unknown, northern: unknown, eastern: unknown}
  to_storage:
    label: Delivery to storage commodity charge
    unit: $/GJ
    line: transportation
    per: injected
    when: unbundled
    only: {service: [t_service]}
    by: zone
    rate: {western: unknown, northern: unknown, eastern: unknown}
  from_storage_demand:
    label: Redelivery from storage demand charge
    unit: $/GJ/month
    line: transportation
    per: redelivery_demand
    only: {service: [t_service]}
    by: zone
    rate: {fort_frances: unknown, western: unknown, northern: unknown, eastern: unknown}
  from_storage:
    label: Redelivery from storage commodity charge
    unit: $/GJ
    line: transportation
    per: withdrawn
    when: unbundled
    only: {service: [t_service]}
    by: zone
    rate: {western: unknown, northern: unknown, eastern: unknown}
sections:
  service:
    title: Unbundled storage service
    text: >-
      It is charged on top of transportation service, and always with delivery to and redelivery from storage. The space
      charge is on the contracted maximum. Fuel is delivered in kind.
    charges: [space, commodity, storage_fuel]
    sections:
      overrun:
        include: unbundled_storage.overrun
        charges: [overrun, overrun_fuel, winter_unauthorized, summer_unauthorized]
        sections:
          authorized: {include: unbundled_storage.authorized_overrun}
      carriage:
        title: Delivery to and from storage
        charges: [to_storage_demand, to_storage, from_storage_demand, from_storage]
        columns: zone
        sections:
          sault_ste_marie:
            number: "1"
            text: Delivery to storage is not offered in Fort Frances, or in the Northern zone's Sault Ste. Marie delivery area.
          daily_rights: {number: "2", include: unbundled_storage.daily_rights}
          no_assignment: {number: "3", include: unbundled_storage.no_assignment}
