"""Results as text, for the command line."""
