"""The bridge file, with its shorthands, its criteria and its variations."""
