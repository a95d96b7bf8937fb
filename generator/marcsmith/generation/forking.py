"""Runs jobs on several cores where a forked process can share the model for nothing."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from typing import Any, TypeVar

from marcsmith.support.errors import MarcsmithError

_Result = TypeVar("_Result")

# A worker's own copy of the jobs, which it inherits: they could not be pickled.
_inherited: Sequence[Callable[[], Any]] = ()


def run_all(jobs: Sequence[Callable[[], _Result]]) -> list[_Result]:
    workers = min(len(jobs), _cores_to_fork_for())
    if workers < 2:
        return [job() for job in jobs]
    context = multiprocessing.get_context("fork")
    try:
        with ProcessPoolExecutor(workers, context, _start_worker, (jobs,)) as pool:
            return list(pool.map(_run, range(len(jobs))))
    except BrokenExecutor:
        raise MarcsmithError("a process died while rendering; nothing was written") from None


def _cores_to_fork_for() -> int:
    """Elsewhere a new process would have to load the schema again, which costs what it saves."""
    if sys.platform != "linux":
        return 1
    is_safe = threading.active_count() == 1 and not multiprocessing.current_process().daemon
    return len(os.sched_getaffinity(0)) if is_safe else 1


def _start_worker(jobs: Sequence[Callable[[], Any]]) -> None:
    global _inherited
    _inherited = jobs
    # Ctrl-C then ends a worker without a traceback.
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def _run(number: int) -> Any:
    return _inherited[number]()
