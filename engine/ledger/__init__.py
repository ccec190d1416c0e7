"""The elements of a bridge, the facts about them, and the trace of each."""
