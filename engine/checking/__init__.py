"""Running a check, from a validated bridge to its result."""
