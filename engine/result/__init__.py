"""What a check gives: the result with its tables, its figures, and its response history."""
