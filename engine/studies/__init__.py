"""Work beyond one check: other abutments, sections, records, fixes, revisions and inventories."""
