"""Compressed files and archives. They are read from start to end, and never unpacked to disk."""
