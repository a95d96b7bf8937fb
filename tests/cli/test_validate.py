import gzip
import io
import json
import os
import signal
import subprocess
import sys

import pytest

from marcsmith.cli import terminal
from tests.conftest import SMALL
from tests.records.samples import LEADER, book, books, faulty, written

KEYS = "file record id offset line format severity rule tag occurrence indicator subfield position value message"
KEYS += " repair repair_on_request"
COMMAND = [sys.executable, "-m", "marcsmith", "validate"]
OBSOLETE = book("b1", "440 #0$aSeries")
VARIED = book(
    "b1",
    "650 #0$aPonds$aLakes$kx",
    "651 #8$aLaval",
    "949 ##$ix",
    leader=LEADER[:17] + "!" + LEADER[18:],
)


@pytest.fixture
def save(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def save_file(records, name="data.dat", layout="iso2709"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        data = records if isinstance(records, bytes) else written(layout, records)
        (tmp_path / name).write_bytes(data)
        return name

    return save_file


@pytest.fixture
def rows(run):
    def run_for_rows(*words):
        return [
            json.loads(line)
            for line in run("validate", *words, "--report", "jsonl")[1].splitlines()
        ]

    return run_for_rows


@pytest.mark.parametrize(
    ("record", "flags", "status"),
    [
        (book(), [], 0),
        (book(), ["--strict", "--level", "notice"], 0),
        (faulty(), [], 1),
        (faulty(), ["--ignore", "650"], 0),
        (OBSOLETE, [], 0),
        (OBSOLETE, ["--strict"], 1),
        (OBSOLETE, ["--strict", "--level", "error"], 1),
        (book(), ["--format", "authority"], 1),
        (book(), ["--format", "novel"], 2),
    ],
)
def test_exit_status(run, save, record, flags, status):
    assert run("validate", save([record]), *flags)[0] == status


@pytest.mark.parametrize(("data", "cause"), [(b"hello", "hello"), (b"", "empty")])
@pytest.mark.parametrize("flags", [[], ["--summary", "--report", "jsonl"], ["--report", "html"]])
def test_what_is_not_marc_is_never_called_valid(run, save, data, cause, flags):
    status, out, err = run("validate", save(data), *flags)
    assert (status, out) == (2, "")
    assert err.startswith("marcsmith: data.dat: ") and cause in err and err.count("\n") == 1


def test_a_file_that_cannot_be_checked_stops_no_other(run, save):
    status, out, err = run("validate", "absent.mrc", save([faulty()]))
    assert status == 2 and "absent.mrc: there is no such file" in err
    assert "1 record checked" in out and "1 file could not be checked" in out


def test_the_keys_of_a_finding(rows, save):
    (row,) = rows(
        save(
            [book("b0", "650 #0$aLakes"), book("b1", "650 #0$aLakes", "650 #0$aPonds$kx")],
            layout="mrk",
        )
    )
    assert list(row) == KEYS.split()
    expected = {"file": "data.dat", "record": 2, "id": "b1", "line": 12, "format": "bibliographic"}
    expected |= {"tag": "650", "occurrence": 2, "subfield": "k", "indicator": None}
    assert expected.items() <= row.items()


@pytest.mark.parametrize(
    ("what", "left"),
    [
        ("650$k", "LDR 650$a 651"),
        ("650", "LDR 651"),
        ("6XX", "LDR"),
        ("6xx$a", "LDR 650$k 651"),
        ("$k", "LDR 650$a 651"),
        ("ldr/17", "650$a 650$k 651"),
        ("LDR/18", "LDR 650$a 650$k 651"),
        ("invalidindicator,LDR", "650$a 650$k"),
        ("undefinedSubfield:6XX", "LDR 650$a 651"),
    ],
)
def test_ignore(rows, save, what, left):
    found = rows(save([VARIED]), "--ignore", what)
    assert [f"{r['tag']}${r['subfield'] or ''}".rstrip("$") for r in found] == left.split()


@pytest.mark.parametrize(
    ("what", "advice"), [("undefinedFeild", "undefinedField?"), ("65", "6XX"), ("", "6XX")]
)
def test_a_wrong_ignore_is_refused(run, save, what, advice):
    status, _, err = run("validate", save([book()]), "--ignore", what)
    assert status == 2 and advice in err


def test_levels_and_local_elements(rows, save):
    name = save([book("b1", "440 #0$aSeries", "650 #0$aPonds$kx", "949 ##$ix")])

    def severities(*flags):
        return {row["severity"] for row in rows(name, *flags)}

    assert severities() == {"error", "warning"}
    assert severities("--level", "error") == {"error"}
    assert severities("--report-local") == {"error", "warning", "notice"}
    assert severities("--report-local", "--level", "warning") == {"error", "warning"}
    assert "949" in {row["tag"] for row in rows(name, "--report-local")}
    assert "949" not in {row["tag"] for row in rows(name, "--level", "notice")}


def test_schema_profile_and_year(rows, save):
    name = save([book("b1", "949 ##$ix")])

    def tags(*flags):
        return {row["tag"] for row in rows(name, "--schema", SMALL, *flags)}

    assert "949" in tags("--profile", "town") - tags()
    name = save([book("b1", "440 #0$aSeries")])
    assert "440" in tags() - tags("--as-of", "2000")


def test_folders_wildcards_and_gzip(run, rows, save):
    save([faulty()], "in/b [1].xml", "xml")
    save(gzip.compress(written("iso2709", [faulty()])), "in/a.mrc.gz")
    save([faulty()], "in/more/c", "mrk")
    save(b"Delivered in May", "in/notes.txt")
    save(b"\0", "in/.DS_Store")
    names = [
        os.path.join("in", each) for each in ("a.mrc.gz", "b [1].xml", os.path.join("more", "c"))
    ]
    assert [row["file"] for row in rows("in", names[0])] == names
    assert [row["file"] for row in rows(os.path.join("in", "b [1].*"))] == names[1:2]
    status, out, err = run("validate", "in")
    assert status == 1 and "3 records checked in 3 files" in out and "notes.txt" in err
    save(b"", "in/empty.mrc")
    assert run("validate", "in")[0] == run("validate", "*.none")[0] == 2


def test_windows_1252_is_said_but_is_no_finding(run, save):
    data = written("mrk", [book(title="Été")] * 2).decode().encode("cp1252")
    status, out, err = run("validate", save(data), "--strict")
    assert status == 0 and "0 warnings" in out and err.count("Windows-1252") == 1


def test_standard_input_and_output_in_a_legacy_code_page():
    done = subprocess.run(
        [*COMMAND, "-"],
        input=written("xml", [faulty(title="Мир")]),
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "cp437"},
    )
    assert (done.returncode, done.stderr) == (1, b"") and "Мир" in done.stdout.decode()


def test_one_record_needs_none_of_the_generator(save, tmp_path):
    # Not even to find that this folder holds something other than a schema
    (tmp_path / "schema" / "database").mkdir(parents=True)
    script = "import sys, marcsmith.cli as c; c.main(sys.argv[1:]); print(*sys.modules)"
    words = [sys.executable, "-c", script, "validate", save([faulty()])]
    loaded = set(subprocess.run(words, capture_output=True, text=True).stdout.split())
    assert {"marcsmith.records.iso2709", "marcsmith.spec.folders"} <= loaded
    assert not loaded & {"yaml", "jinja2", "jsonschema", "black", "pymarc", "dataclasses"}


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
@pytest.mark.parametrize("status", [130, 141])
def test_ctrl_c_and_a_closed_pipe_end_it_quietly(save, status):
    name = save([faulty()] * 5000)
    words = [*COMMAND, name, "--invalid", "bad.mrc"]
    # A shell's background job inherits an ignored Ctrl-C.
    with subprocess.Popen(
        words,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.readline()
        if status == 130:
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", status)
    assert os.listdir() == [name]


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.skipif(sys.platform == "win32", reason="a console cannot be imitated")
def test_colour_and_progress_are_for_a_terminal(run, save, monkeypatch):
    name = save([faulty(), *books(3000)])
    monkeypatch.setattr(terminal, "QUIET_SECONDS", 0)
    monkeypatch.setenv("TERM", "xterm")
    _, out, err = run("validate", name)
    assert "\x1b" not in out and err == ""
    for no_colour in ("", "1"):
        monkeypatch.setenv("NO_COLOR", no_colour)
        monkeypatch.setattr(sys, "stdout", Terminal())
        monkeypatch.setattr(sys, "stderr", Terminal())
        run("validate", name)
        assert ("\x1b[" in sys.stdout.getvalue()) == (not no_colour)
        assert "%" in sys.stderr.getvalue() and sys.stderr.getvalue().endswith(" \r")
