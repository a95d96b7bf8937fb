"""What changed between two resolved schemas, as a cataloguer would say it."""
