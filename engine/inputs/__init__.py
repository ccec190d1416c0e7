"""The bridge file: its models, and the readers of all that a user supplies."""
