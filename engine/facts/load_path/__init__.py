"""The forces from the deck to the ground, and the resistances of the members that carry them."""
