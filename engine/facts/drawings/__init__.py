"""Drawings to scale, and the charts that every code has."""
