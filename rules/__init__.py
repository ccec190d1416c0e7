"""The rule language: units, expressions, rule objects and their outcomes. It knows no bridges."""
