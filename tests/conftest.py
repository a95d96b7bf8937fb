import json
import os
import shutil
import subprocess
import sys
import zipfile
from types import SimpleNamespace

import pytest

from marcsmith import load_schema
from marcsmith.cli import main
from tests.support import ROOT

SMALL = ROOT / "tests" / "fixtures" / "small"


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """Tests neither read nor fill the user's cache."""
    os.environ["MARCSMITH_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session")
def schema(private_cache):
    """The model of MARC 21."""
    return load_schema()


@pytest.fixture(scope="session")
def small_schema(private_cache):
    """The model of a small schema that uses every feature of the language."""
    return load_schema(SMALL)


@pytest.fixture(scope="session")
def installed_wheel(tmp_path_factory):
    """A folder for PYTHONPATH, with marcsmith as a wheel made from its source distribution has it."""
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    zipfile.ZipFile(next(folder.glob("*.whl"))).extractall(folder / "site")
    return folder / "site"


@pytest.fixture
def small_copy(tmp_path):
    """A copy of the small schema's folder, to edit."""
    return shutil.copytree(SMALL, tmp_path / "schema")


@pytest.fixture
def run(capsys):
    """Runs the command in this process, and gives its exit status, output and error output."""

    def run_command(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run_command


@pytest.fixture
def fix(run, tmp_path):
    """Runs `fix` on bytes. Gives its exit status, what it wrote, and the rows of its report."""
    from tests.records.samples import read

    def fix_file(data, *flags):
        source, target = tmp_path / "in", tmp_path / "out"
        source.write_bytes(data)
        target.unlink(missing_ok=True)
        flags = flags if "--jobs" in flags else (*flags, "--jobs", 1)
        status, out, err = run("fix", source, "--out", target, "--report", "jsonl", *flags)
        assert source.read_bytes() == data
        assert target.exists(), err
        rows = [json.loads(line) for line in out.splitlines()]
        return SimpleNamespace(
            status=status,
            data=target.read_bytes(),
            records=read(target.read_bytes()),
            repairs=[row["repair"] for row in rows if row["event"] == "change"],
            reasons=[row["reason"] for row in rows if row["event"] == "left"],
            rows=rows,
        )

    return fix_file
