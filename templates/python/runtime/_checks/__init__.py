"""The plain path: judges one record, however damaged, and gives its faults."""
