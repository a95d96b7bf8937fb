import dataclasses
import io
import json
import re

import pytest

from marcsmith import MarcsmithError, validate_file
from tests.records.samples import book, faulty, findings, written
from tests.support import ROOT

DATA = written("xml", [book(), faulty("b2")])


def test_the_function_gives_what_the_command_reports(run, tmp_path):
    path = tmp_path / "data.xml"
    path.write_bytes(DATA)
    (found,) = validate_file(path, lang="fr")
    line = run("validate", path, "--report", "jsonl", "--lang", "fr")[1]
    assert dataclasses.asdict(found) == json.loads(line)
    assert str(found) == found.message


def test_a_file_that_the_caller_opened_stays_open():
    file = io.BytesIO(DATA)
    assert [each.id for each in validate_file(file)] == ["b2"] and not file.closed


def test_one_thing_to_ignore_needs_no_list():
    assert findings(DATA, ignore="650$k") == findings(DATA, ignore=["6XX"]) == []


@pytest.mark.parametrize("option", ["lang", "format", "level", "ignore", "profiles"])
def test_a_wrong_argument_raises_at_once(option):
    with pytest.raises(MarcsmithError, match="nonsense"):
        validate_file(io.BytesIO(DATA), **{option: "nonsense"})


def test_a_missing_file_or_a_folder_raises_at_once(tmp_path):
    with pytest.raises(MarcsmithError, match="absent.mrc: there is no such file"):
        validate_file(tmp_path / "absent.mrc")
    with pytest.raises(MarcsmithError, match="folder"):
        validate_file(tmp_path)


def test_every_message_on_reading_is_one_that_the_code_can_give():
    package = ROOT / "generator" / "marcsmith"
    code = "".join(
        path.read_text("utf-8")
        for name in ("records", "running", "validation")
        for path in (package / name).rglob("*.py")
    )
    messages = (ROOT / "schema" / "messages" / "reading.yaml").read_text("utf-8")
    keys = re.findall(r"(?m)^  ([\w-]+):", messages)
    assert keys and [key for key in keys if f'"{key}"' not in code] == []
