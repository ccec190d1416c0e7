"""YAML and JSON: reading them with their lines, and editing them with their comments."""
