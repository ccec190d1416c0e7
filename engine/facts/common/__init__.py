"""Facts that serve every code."""
