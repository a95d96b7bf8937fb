"""The fast path: clears what is sound in many records at once, and leaves the rest to `_checks`."""
