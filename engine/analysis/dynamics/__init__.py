"""Response to an earthquake: static, modal and in time."""
