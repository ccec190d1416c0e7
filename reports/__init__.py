"""A result as terminal text, HTML, PDF, a workbook or JUnit. A report computes nothing."""
