code: E
title: Revenue adjustment
source: Order EB-2017-0281, rate handbook, page 60
sections:
  none:
    text: The filed page shows no adjustment.
