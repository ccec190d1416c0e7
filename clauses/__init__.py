"""The codes as data: one folder a code, one rule file a topic."""
