"""Mends what the checks have found, by the repairs of the schema."""
