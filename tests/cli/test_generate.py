import os
import re
import shutil
import signal
import subprocess
import sys
from itertools import takewhile

import pytest

from marcsmith import __version__
from marcsmith.support.locations import PACKAGED_TEMPLATES
from tests.support import ROOT
from tests.support.editing import contents, edit, write


@pytest.fixture(autouse=True)
def project(small_copy, monkeypatch):
    monkeypatch.chdir(small_copy.parent)
    return small_copy.parent


def test_generate_says_which_schema_and_counts_the_files(run, project):
    status, output, error = run("generate", "--target", "jsonschema")
    assert (status, error) == (0, "Using the schema in schema\n")
    count = len(list(project.glob("generated/jsonschema/**/*.json")))
    assert output == f"{count} written, 0 unchanged, 0 removed in generated\n"
    assert [path.name for path in (project / "generated").iterdir()] == ["jsonschema"]


def test_check_finds_drift(run, project):
    run("generate", "--target", "avram")
    assert run("generate", "--target", "avram", "--check")[0] == 0
    edit(project / "schema/authority/x82.yaml", "Form subdivision", "Form")
    status, output, _ = run("generate", "--target", "avram", "--check")
    assert status == 1
    assert re.search(r"out of date: .*authority\.en\.json", output)


def test_nothing_is_written_while_the_schema_has_errors(run, project):
    line = edit(project / "schema/authority/x82.yaml", "use: thesaurus", "use: thesarus")
    status, _, error = run("generate")
    assert status == 2
    assert f"x82.yaml:{line}: unknown-use: " in error
    assert not (project / "generated").exists()
    status, output, _ = run("lint")
    assert (status, output.splitlines()[-1]) == (1, "1 problem")


def test_lint_of_a_sound_schema(run):
    assert run("lint", "--profile", "town")[:2] == (0, "No problems in 18 fields of 2 formats\n")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--target", "htm"], 'did you mean "html"'),
        (["--schema", "nowhere"], "nowhere is not a marcsmith schema: no such folder"),
        (["--templates", "schema"], "holds no templates"),
        (["--as-of", "98"], "not a year"),
        (["--target", "avram", "--out", "schema/schema.yaml"], "cannot be written"),
    ],
)
def test_a_job_that_cannot_be_done(run, words, message):
    status, _, error = run("generate", *words)
    assert status == 2
    assert message in error


def test_a_users_file_overrides_one_built_in_template(run, project):
    (project / "mine/html").mkdir(parents=True)
    run("generate", "--target", "html", "--templates", "mine")
    before = contents(project / "generated")
    (stylesheet,) = [path for path in before if path.endswith(".css")]
    own = next(PACKAGED_TEMPLATES.glob("html/**/*.css")).relative_to(PACKAGED_TEMPLATES)
    write(project / "mine" / own, "body { color: teal }\n")
    assert run("generate", "--target", "html", "--templates", "mine")[1].startswith("1 written")
    assert b"teal" in contents(project / "generated")[stylesheet]


@pytest.mark.parametrize("fault", ["{% if %}", "{{ nothing.here }}", "{{ 1 // 0 }}"])
def test_a_fault_in_a_users_template_names_its_line(run, project, fault):
    own = next(PACKAGED_TEMPLATES.glob("jsonschema/*")).relative_to(PACKAGED_TEMPLATES)
    write(project / "mine" / own, f"fine\n{fault}\n")
    status, _, error = run("generate", "--target", "jsonschema", "--templates", "mine")
    assert status == 2
    assert f"{own}:2: template: " in error
    assert not (project / "generated").exists()


@pytest.mark.skipif(sys.platform == "win32", reason="a test cannot send Ctrl-C on Windows")
def test_watch_runs_again_after_each_edit_and_outlives_a_slip(project):
    base = write(project / "base.yaml", "profile: base\n")
    write(project / "house.yaml", "profile: house\nextends: base.yaml\n")
    words = ["generate", "--target", "avram", "--profile", "house.yaml", "--watch"]
    with subprocess.Popen(
        [sys.executable, "-m", "marcsmith", *words],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        # A background job of a shell inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as watcher:

        def next_run():
            return "".join(takewhile(lambda line: "Watching" not in line, watcher.stdout))

        try:
            assert " 0 unchanged" in next_run()
            write(base, "profile: base\nlable: x\n")
            assert "base.yaml:2: metaschema" in next_run()
            write(base, "profile: base\n")
            assert "0 written" in next_run()
            edit(project / "schema/authority/x82.yaml", "Form subdivision", "Watched")
            next_run()
            assert b"Watched" in contents(project / "generated")["avram/authority.en.json"]
            write(project / "marcsmith.yaml", "uot: public\n")
            assert "marcsmith.yaml:1: metaschema" in next_run()
            write(project / "marcsmith.yaml", "out: public\ntemplates: mine\n")
            assert "mine holds no templates" in next_run()
            write(project / "mine/avram/schema.json.jinja", "{}")
            assert "removed in public" in next_run()
        finally:
            watcher.send_signal(signal.SIGINT)
        assert (watcher.stdout.read(), watcher.wait()) == ("", 130)


@pytest.mark.parametrize(
    "command", ["", "init", "generate", "lint", "validate", "explain", "diff", "import"]
)
def test_help_has_examples(run, command):
    status, output, _ = run(*command.split(), "--help")
    assert status == 0
    assert f"  marcsmith {command}" in output.partition("example")[2]


def test_version(run):
    assert run("--version") == (0, f"marcsmith {__version__}\n", "")


@pytest.mark.parametrize("words", [["--as-of", "2010"], ["--schema", "other"]])
def test_plain_validate_ignores_a_package_that_was_generated_with_options(run, project, words):
    shutil.copytree(project / "schema", project / "other")
    assert run("generate", "--target", "python", *words)[0] == 0
    write(
        project / "one.mrk",
        "=LDR  00000nam\\a2200000\\i\\4500\n=110  2\\$aPonds.\n=245  10$aPonds.\n",
    )
    command = [sys.executable, "-m", "marcsmith", "validate", "one.mrk"]
    folders = [str(project / "generated/python"), str(ROOT / "generator")]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(folders)}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (done.returncode, "0 errors" in done.stdout) == (0, True)


def test_a_template_in_the_wrong_folder_is_not_passed_over(run, project):
    write(project / "mine/html/site.css", "")
    status, _, error = run("generate", "--target", "html", "--templates", "mine")
    assert status == 2
    assert 'overrides no built-in template; did you mean "assets/site.css"?' in error
