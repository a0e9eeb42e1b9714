"""The tariff site: an MkDocs project, and its pages as built."""
