"""The ways in: for programs, and for `marcsmith` itself."""
