name: Appendix A
title: Areas of capacity constraint
part: appendices
source: Order EB-2017-0281, rate handbook, page 52
sections:
  areas:
    text: |
      To protect the distribution system, the company may curtail customers on these piping networks, or on piping that
      they feed:

      - the Town of Collingwood;
      - the Town of Midland.
