"""Records and the generated rules to findings."""
