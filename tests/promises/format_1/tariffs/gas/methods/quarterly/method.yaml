format: 1
title: Quarterly adjustment
worksheets: [prices, recovery]
months_apart: 3
columns:
  zones: {west: West, east: East}
renews: {supply: 12}
