name: Appendix A
title: Areas of capacity constraint
part: appendices
source: Order EB-2023-0330, rate handbook, page 53
sections:
  areas:
    text: |
      To protect the distribution system, the company may curtail customers on these piping networks, or on piping that
      they feed:

      - the Town of Collingwood;
      - the Town of Midland.
