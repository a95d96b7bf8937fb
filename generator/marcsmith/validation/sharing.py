"""Decides who does the work, and gives the results in the order of the files."""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from itertools import chain, islice
from typing import Protocol

from marcsmith.support.errors import MarcsmithError
from marcsmith.validation.batches import Batch, Step, steps
from marcsmith.validation.inputs import Input, total_size
from marcsmith.validation.work import Result, Worker

# Less than this is checked in about the time that a process takes to start.
BYTES_A_JOB = 4 << 20
# More would only wait for the process that reads the files and writes the report.
MAX_DEFAULT_JOBS = 12
# What a step counts for besides its records, so that a task of empty files is bounded too
_STEP_BYTES = 2048


class Crew(Protocol):
    """Workers in other processes."""

    task_bytes: int

    def capacity(self) -> int:
        """How many tasks to keep under way, so that no worker waits."""

    def start(self, task: list[Step]) -> Callable[[], list[Result]]:
        """Gives a function that waits for the results, or raises `CrewFailure`."""

    def close(self) -> None: ...


class CrewFailure(Exception):
    """The arguments are the key of a message, and its placeholders."""

    def __init__(self, key: str, details: dict[str, object] | None = None) -> None:
        super().__init__(key, details)
        self.key, self.details = key, details or {}


def results(
    inputs: list[Input], worker: Worker, jobs: int | None, scheduler: str | None
) -> Generator[Result, None, None]:
    """Raises `MarcsmithError` rather than leave any result out."""
    remaining: Iterator[Step] = chain.from_iterable(map(steps, inputs))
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
        with closing(_crew(worker, jobs, scheduler)) as crew:
            yield from _in_order(remaining, crew)
    except CrewFailure as failure:
        wording = worker.checker.wording
        details = {key: wording.visible(str(value)) for key, value in failure.details.items()}
        raise MarcsmithError(wording.say(f"jobs.{failure.key}", **details)) from None


def _crew(worker: Worker, jobs: int | None, scheduler: str | None) -> Crew:
    if scheduler is not None:
        from marcsmith.validation.cluster import Cluster

        return Cluster(worker.order(), scheduler)
    from marcsmith.validation.processes import Processes

    return Processes(worker.order(), jobs or 1)


def _in_order(remaining: Iterable[Step], crew: Crew) -> Iterator[Result]:
    under_way: deque[Callable[[], list[Result]]] = deque()
    for task in _tasks(remaining, crew.task_bytes):
        under_way.append(crew.start(task))
        while len(under_way) >= crew.capacity():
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
