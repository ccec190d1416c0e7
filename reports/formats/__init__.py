"""The files that a report is written as: HTML, PDF, Word, workbooks and JUnit."""
