title: Definitions shared by the storage and transportation schedules
source: Order EB-2011-0382, Appendix B, annexes to the storage and transportation schedules
sections:
  intro:
    text: >-
      In these general terms, and in any contract that takes them in, words have the meanings below unless the context
      clearly calls for another.
  overrun:
    text: >-
      **Authorized overrun**: the shipper's authorized quantity above its contract demand.
  available:
    text: >-
      **Available capacity**: the capacity that the utility has left for transportation service at a given time.
  banking:
    text: >-
      **Banking day**: a day when the Canadian Imperial Bank of Commerce's general offices at 99 King St. W., Chatham,
      Ontario are open.
  business_chatham:
    text: >-
      **Business day**: a day when the utility's general offices in Chatham, Ontario are open.
  contract:
    text: >-
      **Contract**: the contract that these general terms govern and form part of.
  year:
    text: >-
      **Contract year**: 365 days in a row (366 if they hold February 29) from November 1. The first runs from the
      commencement date to the next October 31.
  year_agreed:
    text: >-
      **Contract year**: 365 days in a row (366 if they hold February 29) from the day agreed in the contract, or from
      its anniversary.
  cubic_metre:
    text: >-
      **Cubic metre (m³)**: the gas that fills one cubic metre at 15 °C and 101.325 kPa absolute. 10³m³ is 1,000 cubic
      metres.
  day_central:
    text: >-
      **Day**: 24 hours from 9:00 a.m. Central Standard Time, dated by the calendar day on which they start.
  day:
    text: >-
      **Day**: 24 hours from 10:00 a.m. Eastern Clock Time, dated by the calendar day on which they start.
  delivery:
    text: >-
      **Delivery**: gas that the utility hands over to the shipper or its agent.
  clock:
    text: >-
      **Eastern Clock Time**: local time on the day in the Eastern time zone.
  expansion:
    text: >-
      **Expansion facilities**: new facilities that the utility must build to provide transportation service.
  firm_a:
    text: >-
      **Firm**: curtailed or interrupted only under Articles XI and XII.
  firm_b:
    text: >-
      **Firm**: curtailed or interrupted only under Articles XI and XII of "this Schedule B", as the filed text has
      it.
  firm:
    text: >-
      **Firm**: curtailed or interrupted only under Articles XI, XII and XVIII.
  gas:
    text: >-
      **Gas**: as defined by the Ontario Energy Board Act, 1998 (S.O. 1998, c. 15, Sch. B), with any later changes or
      re-enactment.
  gas_1980:
    text: >-
      **Gas**: as defined by the Ontario Energy Board Act (R.S.O. 1980, c. 332), with any later changes or
      re-enactment.
  heating:
    text: >-
      **Gross heating value**: the heat, in MJ/m³, from fully burning one cubic metre of dry gas in air at constant
      pressure. Gas, air and combustion products are at standard temperature, and the water formed is condensed.
  pipeline:
    text: >-
      **Interconnecting pipeline**: one joined directly to the utility's pipeline system.
  interruptible:
    text: >-
      **Interruptible**: open to curtailment or interruption at any time, on notice.
  hub:
    text: >-
      **Interruptible Service HUB Contract**: the parties' contract for interruptible HUB service.
  joule:
    text: >-
      **Joule (J)**: the work of a force of one newton acting through one metre. A megajoule (MJ) is 1,000,000 joules
      and a gigajoule (GJ) is 1,000,000,000.
  limited:
    text: >-
      **Limited interruptible service**: open to interruption or curtailment on no more days than the contract states.
  loaned:
    text: >-
      **Loaned quantities**: gas lent to the shipper under the facilitating agreement.
  month_central:
    text: >-
      **Month**: from 9:00 a.m. Central Standard Time on the first of a calendar month to that hour on the first of
      the next.
  month:
    text: >-
      **Month**: from 10:00 a.m. Eastern Clock Time on the first of a calendar month to that hour on the first of the
      next.
  naesb:
    text: >-
      **NAESB**: the North American Energy Standards Board.
  oeb:
    text: >-
      **OEB**: the Ontario Energy Board.
  open_season:
    text: >-
      **Open season**: an auction or bidding process, open to all, by which the utility allocates capacity.
  pascal:
    text: >-
      **Pascal (Pa)**: the pressure of one newton on one square metre. A kilopascal (kPa) is 1,000 pascals.
  receipt:
    text: >-
      **Receipt**: gas handed over to the utility or its agent.
  shipper:
    text: >-
      **Shipper**: the party so named in the contract, and its agents.
  subsidiary:
    text: >-
      **Subsidiary**: a company with over 50% of its issued, fully voting shares owned or controlled, directly or not,
      by another company, by that company's subsidiaries, or by both together.
  tcpl:
    text: >-
      **TCPL**: TransCanada PipeLines Limited.
  names:
    text: |
      Other short names:

      | Name | Stands for |
      |---|---|
      | CMS | CMS Gas Transmission and Storage Company |
      | Consumers | The Consumers' Gas Company, Limited |
      | GLGT | Great Lakes Gas Transmission Company |
      | MichCon | Michigan Consolidated Gas Company |
      | NEB | National Energy Board (Canada) |
      | NOVA | NOVA Gas Transmission Ltd. |
      | Panhandle | CMS Panhandle Eastern Pipeline Company |
      | SCPL | St. Clair Pipelines (1996) Ltd. |
