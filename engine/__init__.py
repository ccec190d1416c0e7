"""The bridge model, its analysis, and the evaluation of clauses against it."""
