"""`--jobs`: workers on this computer.

Each has a pipe of its own, which closes if it dies. The pools of the standard library share one
pipe, and wait for ever on a worker that dies while it writes.
"""

import multiprocessing
import signal
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from multiprocessing.connection import Connection
from queue import Empty, SimpleQueue
from threading import Lock

from marcsmith.running.batches import BATCH_BYTES, Step
from marcsmith.running.work import Result, WorkerFailure, WorkerSetup, work

# The one start method that every platform has, so that all behave alike
_CONTEXT = multiprocessing.get_context("spawn")
_EXIT_SECONDS = 5


class Processes:
    """A process starts only when a task finds all the others busy."""

    task_bytes = BATCH_BYTES

    def __init__(self, setup: WorkerSetup, count: int) -> None:
        self.setup, self.count = setup, count
        # A thread hands over one task, and waits for its results.
        self.threads = ThreadPoolExecutor(count)
        self.idle: SimpleQueue[_Process] = SimpleQueue()
        self.started: list[_Process] = []
        self.lock = Lock()
        self.closed = False

    def capacity(self) -> int:
        return 2 * self.count + 2

    def start(self, task: list[Step]) -> Callable[[], list[Result]]:
        return self.threads.submit(self._carry_out, task).result

    def close(self) -> None:
        with self.lock:
            self.closed = True
        for each in self.started:
            each.process.terminate()
        self.threads.shutdown(cancel_futures=True)
        for each in self.started:
            each.process.join()
            each.pipe.close()

    def _carry_out(self, task: list[Step]) -> list[Result]:
        try:
            worker = self.idle.get_nowait()
        except Empty:
            worker = self._new_process()
            worker.ask(self.setup)
        results = worker.ask(task)
        self.idle.put(worker)
        return results

    def _new_process(self) -> "_Process":
        with self.lock:
            if self.closed:
                raise WorkerFailure("no-process", {"cause": ""})
            try:
                self.started.append(_Process())
            except OSError as error:
                raise WorkerFailure("no-process", {"cause": error.strerror or error}) from None
            return self.started[-1]


class _Process:
    def __init__(self) -> None:
        self.pipe, far_end = _CONTEXT.Pipe()
        self.process = _CONTEXT.Process(target=_serve, args=(far_end,), daemon=True)
        with far_end:
            self.process.start()

    def ask(self, message: WorkerSetup | list[Step]) -> list[Result]:
        try:
            self.pipe.send(message)
            results: list[Result] = self.pipe.recv()
        except (EOFError, OSError):
            self.process.join(_EXIT_SECONDS)
            raise WorkerFailure("process-died", {"status": self.process.exitcode}) from None
        return results


def _serve(pipe: Connection) -> None:
    # Ctrl-C reaches every process of a terminal, and the first one ends the others.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # The pipe closes when the first process has gone.
    with suppress(EOFError, OSError):
        setup = pipe.recv()
        pipe.send(work(setup, []))
        while True:
            pipe.send(work(setup, pipe.recv()))
