# Follows the draft rate order in EB-2016-0300, Appendices A and B.
format: 1
title: Cap-and-trade unit rates, EGD rate zone
months_apart: 12
worksheets: [customer, facility, classes, deferral]
