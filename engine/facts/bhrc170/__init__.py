"""What BHRC Publication 170 adds: its keys of the bridge file, and its analysis."""
