"""Holds back the cycle collector, which otherwise takes a third of the time to load a schema."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            # Freezing and thawing moves all that was made to the oldest generation. Left in the
            # youngest, it would be walked at once, and twice more.
            if not gc.get_freeze_count():
                gc.freeze()
                gc.unfreeze()
            gc.enable()


def spare_the_last_collection() -> None:
    """As a process ends, Python walks all that is left, only to free what the system would."""
    atexit.register(gc.freeze)
