name: Rate M17 Schedule B
title: Nominations
source: Order EB-2023-0330, Appendix B, Rate M17, Schedule B
part: transport
position: 42
sections:
  content: {number: "1", include: shipping_nominations.content}
  cycles: {number: "2", include: shipping_nominations.cycles}
  scheduling: {number: "3", include: shipping_nominations.scheduling}
  fuel: {number: "4", include: shipping_nominations.fuel}
  rollover: {number: "5", include: shipping_nominations.rollover}
  late: {number: "6", include: shipping_nominations.late}
  whole: {number: "7", include: shipping_nominations.whole}
  confirmation: {number: "8", include: shipping_nominations.confirmation}
  flow: {number: "9", include: shipping_nominations.flow}
  imbalances:
    number: "10"
    title: Imbalances
    text: >-
      A day's receipts and deliveries may not match exactly, so the parties work together to bring them as close as
      they can. Any imbalance goes to the Limited Balancing Agreement, bears its terms and charges, and is cleared in
      good time.
  agent: {number: "11", include: shipping_nominations.agent}
