"""Publish a gas utility's tariff from YAML."""
