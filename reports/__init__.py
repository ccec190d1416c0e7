"""Results as text, JSON and HTML. A report computes nothing."""
