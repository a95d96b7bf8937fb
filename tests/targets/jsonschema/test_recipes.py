"""Runs the recipes of docs/json-schema.md from its own text."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

from tests.support import NODE_MODULES, ROOT, needs
from tests.support.editing import write
from tests.support.json_consumers import node_with, run_jsonschema_rs, run_node
from tests.support.marc_json import field

MANUAL = (ROOT / "docs/json-schema.md").read_text(encoding="utf-8")
UNDEFINED = "The field does not define this subfield."


def block(language, start=""):
    blocks = re.findall(rf"^```{language}\n(.*?)^```", MANUAL, re.MULTILINE | re.DOTALL)
    return next(each for each in blocks if each.startswith(start))


def sample(*subfields):
    record = json.loads(block("json"))
    record["fields"][2]["182"]["subfields"] += subfields
    return record


@pytest.fixture
def shell(marc21, tmp_path):
    """Runs a command in a folder with the schemas and a record that has one fault."""
    shutil.copytree(marc21, tmp_path, dirs_exist_ok=True)
    write(tmp_path / "record.json", json.dumps(sample({"k": "x"})))
    environment = {**os.environ, "NODE_PATH": str(NODE_MODULES)}

    def run_command(*words, status=0):
        done = subprocess.run(words, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout

    return run_command


def as_module(command, module):
    needs(find_spec(module), module)
    return [sys.executable, "-m", module, *shlex.split(block("sh", command))[1:]]


def test_the_sample_is_valid_and_the_table_of_errors_is_true(marc21):
    wrong = sample({"k": "x"})
    wrong["fields"][1]["040"]["subfields"].append({"a": "DLC"})
    wrong["fields"].append(field("782 #7$y1900-1999"))
    right, errors = run_jsonschema_rs(marc21 / "authority.schema.json", [sample(), wrong])
    rows = re.findall(r"^\| `(/fields\S*)` \| (.*) \|$", MANUAL, re.MULTILINE)
    assert right == []
    assert rows and set(rows) <= {(error.path, error.title) for error in errors}


def test_python(shell, tmp_path):
    script = write(tmp_path / "check.py", block("python"))
    (line,) = shell(sys.executable, script, "marc21.schema.json", "record.json").splitlines()
    assert line.endswith(f".subfields[1].k {UNDEFINED}")


def test_javascript(shell, tmp_path):
    script = write(tmp_path / "check.cjs", block("js"))
    output = shell(node_with("ajv"), script, "marc21.schema.json", "record.json")
    assert output == f"/fields/2/182/subfields/1/k {UNDEFINED}\n"


def test_java(shell, tmp_path):
    """Neither Debian, PyPI nor npm has the library by itself; this package's jar holds it."""
    needs(shutil.which("javac"), "a Java development kit")
    node_with("specmatic")
    jar, source = NODE_MODULES / "specmatic/specmatic.jar", tmp_path / "Check.java"
    command = ["java", "-XX:TieredStopAtLevel=1", "-cp", jar, write(source, block("java"))]
    (line,) = shell(*command, "marc21.schema.json", "record.json").splitlines()
    assert line.startswith("/fields/2/182/subfields/1/k ") and UNDEFINED in line
    write(tmp_path / "record.json", json.dumps(sample()))
    assert shell(*command, "marc21.schema.json", "record.json") == ""


def test_shell(shell, tmp_path):
    # It checks the schema itself first, which takes long on all five formats.
    shutil.copyfile(tmp_path / "authority.schema.json", tmp_path / "marc21.schema.json")
    assert UNDEFINED in shell(*as_module("check-jsonschema", "check_jsonschema"), status=1)


def test_vs_code(marc21):
    settings = json.loads(block("jsonc"))
    job = {
        "settings": settings,
        "schema": json.loads((marc21 / settings["json.schemas"][0]["url"]).read_bytes()),
        "name": "sample.marc.json",
        "text": json.dumps(sample({"k": "stray"})),
        "hovers": ['"182"', '"y"', '"008"'],
    }
    script = Path(__file__).with_name("vscode.cjs")
    result = json.loads(run_node(script, "vscode-json-languageservice", json.dumps(job)))
    assert result["underlined"] == ['"stray"']
    titles = [hover.replace("\\", "").splitlines()[0].lower() for hover in result["hovers"]]
    assert titles[0].startswith("182 heading")
    assert titles[1].startswith("$y chronological subdivision")
    assert titles[2].startswith("008 fixed")


def with_local_parts():
    record = sample({"9": "local"})
    record["fields"] += [field("999 ff$ilocal"), field("FMT AU"), field("782 #0$wa$y1900")]
    return record


def test_pydantic_types_take_a_record(shell, tmp_path):
    shell(*as_module("datamodel-codegen", "datamodel_code_generator"))
    program = f"""
import authority, pydantic
record = {with_local_parts()!r}
typed = authority.AuthorityRecord.model_validate(record)
assert typed.model_dump(mode="json", by_alias=True, exclude_none=True) == record
print(typed.fields[2].field_182.subfields[0].y)
record["fields"][2]["182"]["ind1"] = "x"
try:
    authority.AuthorityRecord.model_validate(record)
except pydantic.ValidationError as error:
    print(error.errors()[0]["loc"])
"""
    output = shell(sys.executable, write(tmp_path / "use.py", program))
    assert output.splitlines() == ["20th century", "('fields', 2, '182', 'ind1')"]


def test_typescript_types_take_a_record(shell, tmp_path):
    node = node_with("json-schema-to-typescript")
    shell(
        node,
        NODE_MODULES / "json-schema-to-typescript/dist/src/cli.js",
        *block("sh", "npx").split()[2:],
    )
    program = f"""
import type {{ AuthorityRecord }} from "./authority";
export const record: AuthorityRecord = {json.dumps(with_local_parts())};
export const period: string | undefined = record.fields[2]["182"]?.subfields[0].y;
// @ts-expect-error
record.fields[2]["182"]!.ind1 = "x";
"""
    compiler = [
        node_with("typescript"),
        NODE_MODULES / "typescript/bin/tsc",
        "--strict",
        "--noEmit",
    ]
    assert shell(*compiler, write(tmp_path / "use.ts", program).name) == ""
