"""The tariff-pub command."""
