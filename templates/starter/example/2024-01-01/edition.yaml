# yaml-language-server: $schema=../../../schema/edition.json
#
# A full edition: its documents are the files in schedules/, riders/ and terms/.
# A file's name is the document's id. The folder is named for the effective date.
format: 1
order: EX-2024-01
status: draft # or proposed; `tariff-pub approve` makes it approved, and seals it
effective: 2024-01-01
