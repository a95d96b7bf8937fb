import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")

# A process of its own, since one that has threads, as a test runner may, never forks.
PROGRAM = """
import os
from marcsmith import MarcsmithError
from marcsmith.generation.forking import run_all

def refuse():
    raise MarcsmithError("refused")

os.sched_getaffinity = lambda process: {{0, 1}}
parent = os.getpid()
try:
    print(run_all([lambda: 1, lambda: os.getpid() != parent, {job}]))
except MarcsmithError as error:
    print(error)
"""


@pytest.mark.parametrize(
    ("job", "output"),
    [
        ("lambda: 3", "[1, True, 3]"),
        ("refuse", "refused"),
        ("lambda: os._exit(1)", "a process died while rendering; nothing was written"),
    ],
)
def test_jobs_in_other_processes(job, output):
    command = [sys.executable, "-c", PROGRAM.format(job=job)]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.stdout.strip(), done.stderr) == (output, "")
