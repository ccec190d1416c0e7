"""Analysis as it is offered to rules and reports: a package for each code, and `common` for what they share."""
