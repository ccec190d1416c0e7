"""Mechanics, in SI floats. Nothing here knows a code or a bridge file."""
