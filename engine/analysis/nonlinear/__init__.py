"""Response history of a linear frame with a few nonlinear links."""
