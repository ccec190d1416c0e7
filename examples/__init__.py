"""Bridges to start from."""
