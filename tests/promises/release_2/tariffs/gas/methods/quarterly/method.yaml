format: 1
title: Quarterly adjustment
worksheets: [history, prices, revenue]
hidden_decimals: true
