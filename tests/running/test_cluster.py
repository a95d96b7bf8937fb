"""`--scheduler`, on a real Dask cluster. Every one of its sockets is on 127.0.0.1."""

import json
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from importlib.util import find_spec
from types import SimpleNamespace

import pytest

from marcsmith.running import cluster
from marcsmith.running.cluster import Cluster
from tests.records.samples import faulty, iso_record
from tests.running.sharing import (
    PROFILE,
    damaged_file,
    interrupted_input,
    use_small_batches,
    write_folder,
)
from tests.support import needs

# Dask's defaults would listen on every interface, and look up a route to the outside.
LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
MANY = iso_record(faulty(title="x" * 9000)) * 300


@contextmanager
def started(folder, workers):
    needs(find_spec("distributed"), "Dask")
    from distributed import Client

    with ExitStack() as cleanup:

        def start(*words):
            command = [sys.executable, "-m", "dask", *words, *LOCAL]
            log = cleanup.enter_context(open(folder / "log", "ab"))
            process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
            cleanup.callback(process.wait)
            cleanup.callback(process.kill)
            return process

        scheduler = start("scheduler", "--port", "0", "--scheduler-file", "scheduler.json")
        address = _address(folder / "scheduler.json")
        flags = ["--no-nanny", "--nthreads", "2", "--local-directory", str(folder)]
        processes = [start("worker", address, *flags) for _ in range(workers)]
        with Client(address, set_as_default=False) as client:
            client.wait_for_workers(workers, timeout=120)
        yield SimpleNamespace(address=address, scheduler=scheduler, workers=processes)


def _address(path):
    for _ in range(1200):
        try:
            return json.loads(path.read_text())["address"]
        except (OSError, ValueError):
            time.sleep(0.1)
    pytest.fail((path.parent / "log").read_text())


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with started(tmp_path_factory.mktemp("cluster"), workers=2) as running:
        yield running.address


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    """The workers are in another, so a relative path means nothing to them."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "data.mrc").write_bytes(damaged_file("iso2709"))


def test_a_cluster_gives_the_output_of_one_job(run, address, tmp_path, monkeypatch):
    write_folder(tmp_path / "records")
    (tmp_path / "house.yaml").write_text(PROFILE)
    whole_folder = ["validate", "records", "--profile", "house.yaml", "--lang", "fr"]
    expected = run(*whole_folder, "--jobs", 1)
    assert "house" in expected[1]
    use_small_batches(monkeypatch, Cluster)
    monkeypatch.setattr(Cluster, "task_bytes", 20_000)
    assert run(*whole_folder, "--scheduler", address) == expected


def test_and_the_same_summary_and_split_file(run, address, tmp_path, monkeypatch):
    command = ["validate", "data.mrc", "--summary", "--report", "jsonl", "--invalid"]
    expected = run(*command, "one.mrc", "--jobs", 1)
    use_small_batches(monkeypatch, Cluster)
    assert run(*command, "two.mrc", "--scheduler", address) == expected
    assert (tmp_path / "one.mrc").read_bytes() == (tmp_path / "two.mrc").read_bytes() != b""


@pytest.mark.parametrize("copy, words", [(None, "cannot read"), (b"other", "other bytes")])
def test_workers_must_see_the_same_file(run, address, tmp_path, monkeypatch, copy, words):
    if copy:
        (tmp_path / "theirs.mrc").write_bytes(copy)
    as_they_see_it = SimpleNamespace(abspath=lambda path: str(tmp_path / "theirs.mrc"))
    monkeypatch.setattr(cluster, "os", SimpleNamespace(path=as_they_see_it))
    status, out, err = run("validate", "data.mrc", "--scheduler", address)
    assert (status, out) == (2, "") and words in err and "theirs.mrc" in err


def test_workers_must_have_the_same_version(run, address, monkeypatch):
    monkeypatch.setattr(cluster, "VERSION", "0.0")
    status, out, err = run("validate", "data.mrc", "--scheduler", address)
    assert (status, out) == (2, "") and "marcsmith 0.0," in err


def test_a_cluster_with_other_code_under_the_same_version(run, address, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "PACKAGE", tmp_path)
    status, out, err = run("validate", "data.mrc", "--scheduler", address)
    assert (status, out) == (2, "") and "has another version of marcsmith" in err


def test_a_cluster_with_another_python(run, address, monkeypatch):
    from distributed import Client

    def get_versions(client, ask=Client.get_versions):
        told = ask(client)
        told["scheduler"]["packages"]["python"] = "3.99.1.final.0"
        return told

    monkeypatch.setattr(Client, "get_versions", get_versions)
    status, out, err = run("validate", "data.mrc", "--scheduler", address)
    assert (status, out) == (2, "") and "has python 3.99, and this computer has python 3." in err


def test_a_death_gives_the_whole_report_or_a_clear_failure(run, tmp_path, monkeypatch):
    def validate(*flags, event=lambda: None):
        monkeypatch.setattr(sys, "stdin", interrupted_input(MANY, event))
        return run("validate", "-", *flags)

    def fails(words, status, out, err):
        assert status == 2 and words in err and len(err.splitlines()) == 1
        assert "checked" not in out and expected[1].startswith(out)

    expected = validate("--jobs", 1)
    use_small_batches(monkeypatch, Cluster)
    with started(tmp_path, workers=2) as running:
        flags = ["--scheduler", running.address]
        assert validate(*flags, event=running.workers[0].kill) == expected
        monkeypatch.setattr(cluster, "NO_WORKER_SECONDS", 1.5)
        fails("has no workers", *validate(*flags, event=running.workers[1].kill))
        # Now the run does not wait for workers until it has sent everything.
        monkeypatch.setattr(Cluster, "capacity", lambda self: 100)
        monkeypatch.setattr(cluster, "CONNECT_SECONDS", 2)
        monkeypatch.setattr(cluster, "NO_WORKER_SECONDS", 60)
        fails("failed", *validate(*flags, event=running.scheduler.kill))


def test_a_scheduler_that_is_not_there(run, monkeypatch):
    needs(find_spec("distributed"), "Dask")
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.5)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        status, out, err = run(
            "validate", "data.mrc", "--scheduler", f"127.0.0.1:{silent.getsockname()[1]}"
        )
    assert (status, out) == (2, "") and "cannot reach" in err and len(err.splitlines()) == 1


@pytest.mark.parametrize("text", ["", "127.0.0.1", "http://127.0.0.1:1/status"])
def test_what_is_no_address_is_refused_before_dask_sees_it(run, monkeypatch, text):
    monkeypatch.setitem(sys.modules, "distributed", SimpleNamespace(Client=pytest.fail))
    status, _, err = run("validate", "data.mrc", "--scheduler", text)
    assert status == 2 and "is not the address" in err


def test_without_the_extra_the_flag_says_what_to_install(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, out, err = run("validate", "data.mrc", "--scheduler", "127.0.0.1:8786")
    assert (status, out) == (2, "") and "marcsmith[dask]" in err


def test_repeated_control_numbers_are_found_across_workers(run, address, tmp_path):
    (tmp_path / "many.mrc").write_bytes(MANY * 2)
    words = ("validate", "many.mrc", "--unique-ids", "--report", "jsonl")
    here = run(*words, "--jobs", "1")
    assert here[1].count("record 1 has") == 599 and run(*words, "--scheduler", address) == here
