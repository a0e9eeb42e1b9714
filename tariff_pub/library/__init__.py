"""YAML in and out: read, resolve editions, check, seal, write a draft."""
