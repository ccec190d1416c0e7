"""Changes to a design that clear its failures."""
