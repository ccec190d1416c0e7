"""The engineer's own demands, in place of those of the model."""
