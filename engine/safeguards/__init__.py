"""What a pass must rest on: no contradiction, no unread key, a current signature, and an estimate by hand."""
