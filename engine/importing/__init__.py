"""Drafting a bridge file from the model of another program."""
