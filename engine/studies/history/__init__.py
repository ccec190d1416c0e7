"""The nonlinear response history of a bridge under a suite of records."""
