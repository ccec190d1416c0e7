"""Checking many bridges, on this computer or on a cluster."""
