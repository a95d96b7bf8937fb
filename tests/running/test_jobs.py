import multiprocessing
import subprocess
import sys

import pytest

from marcsmith.running import batches, processes, sharing
from marcsmith.running.processes import Processes
from tests.records.samples import faulty, iso_record
from tests.running.sharing import (
    PROFILE,
    damaged_file,
    interrupted_input,
    use_small_batches,
    write_folder,
)

MANY = iso_record(faulty(title="x" * 900)) * 3000


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    yield
    assert multiprocessing.active_children() == []


@pytest.mark.parametrize(
    "flags",
    [
        ["--lang", "fr"],
        ["--report", "jsonl", "--level", "notice", "--report-local"],
        ["--report", "csv", "--summary"],
        ["--report", "html", "--ignore", "650"],
    ],
    ids=" ".join,
)
def test_the_output_depends_neither_on_jobs_nor_on_where_batches_end(
    run, tmp_path, monkeypatch, flags
):
    folder = write_folder(tmp_path / "records")
    expected = run("validate", folder, *flags, "--jobs", 1)
    assert (
        expected[0] == 2
        and "Windows-1252" in expected[2]
        and "windows.mrk" in expected[1] + expected[2]
    )
    use_small_batches(monkeypatch, Processes)
    assert run("validate", folder, *flags, "--jobs", 3) == expected


def test_a_profile_and_the_split_files_are_the_same_too(run, tmp_path, monkeypatch):
    (tmp_path / "data.mrc").write_bytes(damaged_file("iso2709"))
    (tmp_path / "house.yaml").write_text(PROFILE.replace('"040": {required', '"650": {forbidden'))
    use_small_batches(monkeypatch, Processes)

    def split(jobs):
        files = [tmp_path / f"{name}{jobs}" for name in ("valid", "invalid")]
        flags = ["--profile", "house.yaml", "--valid", files[0], "--invalid", files[1]]
        return *run("validate", "data.mrc", *flags, "--jobs", jobs), *(
            f.read_bytes() for f in files
        )

    one = split(1)
    assert one == split(2) and "house" in one[1] and all(one[3:])


@pytest.mark.parametrize("lang, words", [("en", "is incomplete"), ("fr", "incomplet")])
def test_the_death_of_a_worker_is_a_clear_failure(run, tmp_path, monkeypatch, lang, words):
    use_small_batches(monkeypatch, Processes)
    stdin = interrupted_input(MANY, lambda: multiprocessing.active_children()[0].kill())
    monkeypatch.setattr(sys, "stdin", stdin)
    status, out, err = run("validate", "-", "--jobs", 2, "--lang", lang, "--invalid", "bad.mrc")
    assert status == 2 and words in err and len(err.splitlines()) == 1
    # No closing count, and no split file
    assert out.endswith("^\n\n") and [*tmp_path.iterdir()] == []


def test_so_is_a_process_that_cannot_start(run, tmp_path, monkeypatch):
    def refuse(self):
        raise OSError(11, "Resource temporarily unavailable")

    monkeypatch.setattr(processes._CONTEXT.Process, "start", refuse)
    (tmp_path / "data.mrc").write_bytes(MANY)
    status, out, err = run("validate", "data.mrc", "--jobs", 2, "--summary")
    assert (status, out) == (2, "") and "--jobs 1" in err


@pytest.mark.parametrize("through_pipe", [False, True])
@pytest.mark.parametrize("bytes_a_job, counts", [(len(MANY), []), (len(MANY) // 10, [2])])
def test_the_cores_are_used_only_for_a_large_input(
    run, tmp_path, monkeypatch, through_pipe, bytes_a_job, counts
):
    started = []
    start = Processes._new_process
    monkeypatch.setattr(
        Processes, "_new_process", lambda own: started.append(own.count) or start(own)
    )
    monkeypatch.setattr(sharing, "_cores", lambda: 2)
    monkeypatch.setattr(sharing, "BYTES_A_JOB", bytes_a_job)
    monkeypatch.setattr(sys, "stdin", interrupted_input(MANY, lambda: None))
    (tmp_path / "data.mrc").write_bytes(MANY)
    out = run("validate", "-" if through_pipe else "data.mrc", "--summary")[1]
    assert "3,000 records checked" in out and [*set(started)] == counts


def test_the_command_runs_as_a_module_and_stops_quietly_when_its_reader_does(tmp_path):
    (tmp_path / "data.mrc").write_bytes(MANY * 2)
    command = [sys.executable, "-m", "marcsmith", "validate", "data.mrc", "--jobs", "2"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().strip() == b"data.mrc"
        process.stdout.close()
        # The pipe ends only when the workers, which hold it too, have gone.
        assert process.stderr.read() == b""
    assert process.returncode == 141 and len(MANY) > batches.BATCH_BYTES


@pytest.mark.parametrize(
    "flags", [["--jobs", "0"], ["--jobs", "two"], ["--jobs", "2", "--scheduler", "127.0.0.1:1"]]
)
def test_a_wrong_request_is_refused(run, flags):
    status, _, err = run("validate", "data.mrc", *flags)
    assert status == 2 and "argument --" in err
