"""Aleph sequential: each line starts with its record's number, as in `000000001 24510 L $$aTitle`."""
