"""What the serializations that write a field on a line have in common."""
