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

import openapi_spec_validator
import pytest
import yaml
from openapi_schema_validator import OAS31Validator
from referencing import Registry, Resource

from tests.support import NODE_MODULES, ROOT, needs
from tests.support.editing import write
from tests.support.json_consumers import node_with, perl, ruby, run_jsonschema_rs, run_node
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
def shell(few_fields, tmp_path):
    """Runs a command in a folder with the schemas and a record that has one fault."""
    shutil.copytree(few_fields, tmp_path, dirs_exist_ok=True)
    write(tmp_path / "record.json", json.dumps(sample({"k": "x"})))
    environment = {**os.environ, "NODE_PATH": str(NODE_MODULES), "PYTHONUTF8": "1"}

    def run_command(*words, status=0):
        done = subprocess.run(
            words, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8"
        )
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
    fixed = wrong["fields"][0]["008"]
    wrong["fields"][0]["008"] = f"{fixed[:32]}x{fixed[33:]}"
    right, errors = run_jsonschema_rs(marc21 / "authority.schema.json", [sample(), wrong])
    rows = re.findall(r"^\| `(/fields\S*)` \| (.*) \| `(.*)` \|$", MANUAL, re.MULTILINE)
    definitions = json.loads((marc21 / "authority.schema.json").read_bytes())["$defs"]
    assert right == [] and len(rows) == 4
    for path, title, name in rows:
        assert (path, title.replace("\\|", "|")) in {(each.path, each.title) for each in errors}
        assert definitions[name]["title"] == title.replace("\\|", "|")


def test_python(shell, tmp_path):
    script = write(tmp_path / "check.py", block("python"))
    (line,) = shell(sys.executable, script, "marc21.schema.json", "record.json").splitlines()
    assert line.endswith(f".subfields[1].k {UNDEFINED}")


@pytest.mark.parametrize(
    ("language", "start", "program"),
    [("python", "import fast", lambda: sys.executable), ("perl", "", perl), ("ruby", "", ruby)],
)
def test_the_programs_for_draft_07_print_the_title(shell, tmp_path, language, start, program):
    command = [program(), write(tmp_path / "check", block(language, start))]
    command += ["fr/draft-07/authority.schema.json", "record.json"]
    (line,) = shell(*command).splitlines()
    assert "182" in line and line.endswith(" La zone ne définit pas cette sous-zone.")
    write(tmp_path / "record.json", json.dumps(sample()))
    assert shell(*command) == ""


def test_openapi(shell, tmp_path):
    path = write(tmp_path / "api.yaml", block("yaml"))
    document = yaml.safe_load(block("yaml"))
    openapi_spec_validator.validate(document, base_uri=path.as_uri())
    schema = Resource.from_contents(json.loads((tmp_path / "authority.schema.json").read_bytes()))
    registry = Registry().with_resource("authority.schema.json", schema)
    period, record = (
        OAS31Validator(each, registry=registry)
        for each in document["components"]["schemas"].values()
    )
    for stray in ([], [{"k": "x"}], [{"6": "880-01\n"}]):
        value = sample(*stray)
        assert period.is_valid(value["fields"][2]["182"]) == record.is_valid(value) == (not stray)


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
    assert line == f"/fields/2/182/subfields/1/k {UNDEFINED}"
    write(tmp_path / "record.json", json.dumps(sample()))
    assert shell(*command, "marc21.schema.json", "record.json") == ""


def test_shell(shell):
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
name = authority.Field100(ind1="1", ind2=" ", subfields=[authority.Field100Subfield(a="Roy")])
print(name.ind1, authority.Field100Indicator1("9"))
record["fields"][2]["182"]["ind1"] = "x"
try:
    authority.AuthorityRecord.model_validate(record)
except pydantic.ValidationError as error:
    print(error.errors()[0]["loc"])
"""
    assert shell(sys.executable, write(tmp_path / "use.py", program)).splitlines() == [
        "20th century",
        "Field100Indicator1.Surname Field100Indicator1.Local_value",
        "('fields', 2, '182', 'ind1')",
    ]


def npx(shell, program, package, *others):
    words = others or block("sh", f"npx {program}").split()[2:]
    return shell(node_with(package), NODE_MODULES / ".bin" / program, *words)


@pytest.mark.parametrize(
    ("program", "package", "types"),
    [
        ("json2ts", "json-schema-to-typescript", None),
        ("quicktype", "quicktype", None),
        (
            "openapi-typescript",
            "openapi-typescript",
            """import type { components } from "./api";
            type AuthorityRecord = components["schemas"]["Authority"];
            type Field100HeadingPersonalName = components["schemas"]["100"];""",
        ),
    ],
)
def test_typescript_types_take_a_record(shell, tmp_path, program, package, types):
    write(tmp_path / "api.yaml", block("yaml"))
    npx(shell, program, package)
    imported = 'import type { AuthorityRecord, Field100HeadingPersonalName } from "./authority";'
    source = f"""{types or imported}
export const record: AuthorityRecord = {json.dumps(with_local_parts())};
export const period: string | undefined = record.fields[2]["182"]?.subfields[0].y;
export const name: Field100HeadingPersonalName = {{ind1: "1", ind2: " ", subfields: [{{a: "Roy"}}]}};
// @ts-expect-error
name.ind1 = "x";
"""
    options = ["--strict", "--noEmit", "--lib", "es5", "--skipLibCheck"]
    assert npx(shell, "tsc", "typescript", *options, write(tmp_path / "use.ts", source).name) == ""


def test_quicktype_names_no_type_after_another_field(marc21, shell):
    path = marc21 / "draft-07/bibliographic.schema.json"
    source = npx(shell, "quicktype", "quicktype", "-s", "schema", path, "-l", "ts", "--just-types")
    fields = re.findall(r"^export interface Field(\d{3})\w+ \{(.*?)^\}", source, re.M | re.S)
    assert len(fields) > 250
    for tag, body in fields:
        for name in re.findall(r"^    ind[12]: +(\w+);", body, re.M):
            assert name == "string" or name.startswith("Indicator"), (tag, name)
            assert set(re.findall(r"(?:Of|The|Field)_?(\d{3})", name)) <= {tag}, (tag, name)
