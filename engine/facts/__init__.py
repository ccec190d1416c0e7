"""Analysis as it is offered to rules and reports: what every code shares, by subject, and a package for each code."""
