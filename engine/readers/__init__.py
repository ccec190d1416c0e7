"""Readers of all that a user supplies: text, YAML, tables, records, spectra and other programs' models."""
