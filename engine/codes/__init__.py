"""What a code is, and how it is loaded: its rules, its editions, its notation and its starters."""
