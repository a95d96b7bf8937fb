"""Holds back the freeing of memory. The cycle collector takes a third of the time of a load."""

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


def keep_freed_memory() -> None:
    """Linux's C library otherwise gives each batch's memory back, and must ask for it again.

    It keeps twice as much as the largest block that was freed. This one is never touched.
    """
    bytes(1 << 24)
