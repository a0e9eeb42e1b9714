# yaml-language-server: $schema=../../../schema/edition.json
#
# An amendment holds only what changed. `tariff-pub amend` writes one from a spreadsheet. To see this one:
#   tariff-pub diff example 2024-01-01 2024-04-01
format: 1
order: EX-2024-02
status: draft
effective: 2024-04-01
amends: EX-2024-01
reasons: # printed in customer notices
  - {line: gas_supply, en: The market price of gas fell., fr: Le prix du gaz sur le marché a baissé.}
changes: # `tariff-pub rates example --on 2024-01-01` lists the ids
  gas_supply.commodity: 13.2500
