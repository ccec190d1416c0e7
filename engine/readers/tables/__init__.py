"""Tables in text, workbooks and JSON, and the numbers and headings in them."""
