"""marcsmith as a user gets it: from a wheel, far from the checkout."""

import os
import subprocess
import sys

import pytest

from marcsmith import MarcsmithError, artefact_path
from tests.support import ROOT
from tests.support.editing import contents


def test_a_wheel_reproduces_the_committed_artefacts(installed_wheel, tmp_path):
    def python(*words):
        environment = {**os.environ, "PYTHONPATH": str(installed_wheel)}
        command = [sys.executable, *words]
        return subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    where = "import marcsmith as m, marcsmith_rules as r; print(m.artefact_path('xsd'), r.__file__)"
    assert python("-c", where).stdout.count(str(installed_wheel)) == 2
    done = python("-m", "marcsmith", "generate")
    assert (done.returncode, done.stderr) == (0, "Using the packaged schema\n")
    made = contents(tmp_path / "generated")
    committed = {p: data for p, data in contents(ROOT / "generated").items() if ".pyc" not in p}
    assert [path for path in made | committed if made.get(path) != committed.get(path)] == []


@pytest.mark.parametrize("name", ["xsd/authority/782.xsd", "generated\\xsd\\authority\\782.xsd"])
def test_artefact_path(name):
    assert artefact_path(name) == ROOT / "generated/xsd/authority/782.xsd"


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("jsonschema/authority.json", 'did you mean "jsonschema/authority.schema.json"'),
        ("xsd/../../README.md", "no artefact"),
    ],
)
def test_an_artefact_that_is_not_there(name, words):
    with pytest.raises(MarcsmithError, match=words):
        artefact_path(name)
