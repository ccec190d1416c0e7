"""What Caltrans SDC 1.2 adds: its keys of the bridge file, and its analysis."""
