"""Frames of beams: the solver, the spine model of a bridge, and its pushover."""
