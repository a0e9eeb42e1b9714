title: Glossary
glossary: true
sections:
  contract_demand: {title: Contract demand, text: The most gas that a customer may take in a day.}
