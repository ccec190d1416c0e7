"""The models and the results of other programs."""
