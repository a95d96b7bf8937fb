"""What `validate` does so that no Windows shell gets in the way."""

import gzip
import os

import pytest

from tests.records.samples import book, faulty, written

RECORDS = written("iso2709", [book(), faulty("b2", title="Étangs 池")])


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.mrc").write_bytes(RECORDS)
    return tmp_path


@pytest.mark.parametrize("report", ["text", "jsonl", "csv", "html"])
def test_the_file_holds_what_standard_output_would(report, run, folder):
    status, expected, _ = run("validate", "in.mrc", "--report", report)
    assert run("validate", "in.mrc", "--report", report, "--output", "-") == (status, expected, "")
    for words in (["--report", report, "--output", "out.csv"], ["--output", f"o.{report.upper()}"]):
        assert run("validate", "in.mrc", *words) == (1, "", "")
        assert (folder / words[-1]).read_bytes().decode().splitlines() == expected.splitlines()
    run("validate", "in.mrc", "--output", f"out.{report}.gz")
    assert gzip.decompress((folder / f"out.{report}.gz").read_bytes()) == (
        (folder / words[-1]).read_bytes()
    )


@pytest.mark.parametrize("flag", ["--output", "--valid", "--invalid"])
@pytest.mark.parametrize("name", ["absent/out", ".", "in.mrc", "x" * 300, "new/", "in.mrc/out"])
def test_a_file_that_cannot_be_written_stops_the_run_before_it_starts(flag, name, run, folder):
    status, output, error = run("validate", "absent.mrc", "in.mrc", flag, name)
    assert (status, output, error.count("\n")) == (2, "", 1) and "absent.mrc" not in error
    assert os.listdir() == ["in.mrc"] and (folder / "in.mrc").read_bytes() == RECORDS


def test_a_file_that_another_program_holds(run, folder, monkeypatch):
    def refuse(path, *arguments, real=os.open):
        if path == "out.csv":
            raise PermissionError(13, "Permission denied")
        return real(path, *arguments)

    (folder / "out.csv").write_text("older")
    monkeypatch.setattr(os, "open", refuse)
    status, output, error = run("validate", "in.mrc", "--output", "out.csv")
    assert (status, output) == (2, "") and "out.csv: the file cannot be written" in error


def test_two_flags_may_not_name_one_file(run):
    status, _, error = run("validate", "in.mrc", "--output", "out", "--invalid", "./out")
    assert status == 2 and "--output and --invalid name the same file" in error


def test_a_run_that_checks_nothing_leaves_the_older_report(run, folder):
    (folder / "out.txt").write_text("older")
    assert run("validate", "absent.mrc", "--output", "out.txt")[0] == 2
    assert (folder / "out.txt").read_text() == "older" and len(os.listdir()) == 2


def test_the_report_may_lie_in_the_folder_that_is_checked(run):
    for _ in range(2):
        assert run("validate", ".", "--output", "report.html") == (1, "", "")


@pytest.mark.parametrize("what", ["'650$k'", '"650$k"', "'100','650$k'", "'100, 650$k'", "‘650’"])
def test_ignore_takes_the_quotes_that_cmd_passes_on(what, run):
    assert run("validate", "in.mrc", "--ignore", what)[0] == 0
    assert run("validate", "in.mrc", "--ignore", what.replace("650", "651"))[0] == 1
