"""The members that a file draws besides its columns, for every code: their resistances, and the forces in them."""
