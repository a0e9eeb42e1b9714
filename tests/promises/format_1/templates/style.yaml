paper: a4
colour: "#204020"
footer: Example Gas, 1 Main Street
symbols:
  increase: {symbol: U, meaning: Up}
