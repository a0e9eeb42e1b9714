name: Rate C1 Schedule B
title: Nominations
source: Order EB-2011-0382, Appendix B, Rate C1, Schedule B
part: transport
position: 53
sections:
  making: {number: "(a)", include: shipping_nominations.making}
  acceptance: {number: "(b)", include: shipping_nominations.acceptance}
  authorized: {number: "(c)", include: shipping_nominations.authorized}
  unauthorized: {number: "(d)", include: shipping_nominations.unauthorized}
  flow: {number: "(e)", include: shipping_nominations.flow}
  standing: {number: "(f)", include: shipping_nominations.standing}
  matching: {number: "(g)", include: shipping_nominations.matching}
