"""Decides who does the work, and gives the results in the order of the files."""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from itertools import chain, islice

from marcsmith.running.batches import Batch, Step, steps
from marcsmith.running.inputs import Input, total_size
from marcsmith.running.work import Result, Worker, WorkerFailure, Workers
from marcsmith.support.errors import MarcsmithError

# Less than this is checked in about the time that a process takes to start.
BYTES_A_JOB = 4 << 20
# More would only wait for the process that reads the files and writes the report.
MAX_DEFAULT_JOBS = 12
# What a step counts for besides its records, so that a task of empty files is bounded too
_STEP_BYTES = 2048


def results(
    inputs: list[Input], worker: Worker, jobs: int | None, scheduler: str | None
) -> Generator[Result, None, None]:
    """Raises `MarcsmithError` rather than leave any result out."""
    remaining: Iterator[Step] = chain.from_iterable(
        steps(each, worker.checker.standard) for each in inputs
    )
    if jobs is None and scheduler is None:
        jobs = min(_cores(), MAX_DEFAULT_JOBS)
        size = total_size(inputs)
        if size is None:
            # A pipe shows that it is large only by going on.
            yield from worker.results(*islice(_tasks(remaining, 2 * BYTES_A_JOB), 1))
        else:
            jobs = min(jobs, max(size // BYTES_A_JOB, 1))
    if jobs == 1:
        yield from worker.results(remaining)
        return
    try:
        with closing(_workers(worker, jobs, scheduler)) as workers:
            yield from _in_order(remaining, workers)
    except WorkerFailure as failure:
        wording = worker.checker.wording
        details = {key: wording.visible(str(value)) for key, value in failure.details.items()}
        raise MarcsmithError(wording.say(f"jobs.{failure.key}", **details)) from None


def _workers(worker: Worker, jobs: int | None, scheduler: str | None) -> Workers:
    if scheduler is not None:
        from marcsmith.running.cluster import Cluster

        return Cluster(worker.setup(), scheduler)
    from marcsmith.running.processes import Processes

    return Processes(worker.setup(), jobs or 1)


def _in_order(remaining: Iterable[Step], workers: Workers) -> Iterator[Result]:
    under_way: deque[Callable[[], list[Result]]] = deque()
    for task in _tasks(remaining, workers.task_bytes):
        under_way.append(workers.start(task))
        while len(under_way) >= workers.capacity():
            yield from under_way.popleft()()
    while under_way:
        yield from under_way.popleft()()


def _tasks(remaining: Iterable[Step], least_bytes: int) -> Iterator[list[Step]]:
    """Small files are sent together."""
    task: list[Step] = []
    size = 0
    for step in remaining:
        task.append(step)
        size += _STEP_BYTES + (step.size if isinstance(step, Batch) else 0)
        if size >= least_bytes:
            yield task
            task, size = [], 0
    if task:
        yield task


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
