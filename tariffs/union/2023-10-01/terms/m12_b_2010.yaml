name: Rate M12 Schedule B 2010
title: Nominations
source: Order EB-2023-0330, Appendix B, Rate M12, Schedule B 2010
part: transport
position: 14
sections:
  content: {number: "1", include: shipping_nominations.content}
  cycles: {number: "2", include: shipping_nominations.cycles}
  scheduling: {number: "3", include: shipping_nominations.scheduling}
  all_day: {number: "4", include: shipping_nominations.all_day}
  fuel: {number: "5", include: shipping_nominations.fuel}
  rollover: {number: "6", include: shipping_nominations.rollover}
  late: {number: "7", include: shipping_nominations.late}
  whole: {number: "8", include: shipping_nominations.whole}
  confirmation: {number: "9", include: shipping_nominations.confirmation}
  scheduled: {number: "10", include: shipping_nominations.scheduled}
  unauthorized: {number: "11", include: shipping_nominations.unauthorized}
  flow: {number: "12", include: shipping_nominations.flow}
  imbalances: {number: "13", include: shipping_nominations.imbalances}
  agent: {number: "14", include: shipping_nominations.agent}
