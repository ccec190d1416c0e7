"""What the calculation says: its outline, calculations, mathematics, tables and words."""
