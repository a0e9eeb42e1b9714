format: 1
title: Quarterly cost of gas
worksheets: [purchases, commodity]
