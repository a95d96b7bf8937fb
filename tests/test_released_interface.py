"""What was written against the first release keeps working. Add to these lists; never take away."""

import inspect
import io
import json
import re
import subprocess
import zipfile

import pytest

import marcsmith
import marcsmith_rules
from tests.support import ROOT
from tests.support.editing import write

RELEASE = "2b93872"
FLAGS = {
    "generate": "schema profile as-of target templates out check watch",
    "lint": "schema profile",
    "validate": "schema profile as-of format lang report summary level strict ignore report-local "
    "valid invalid jobs scheduler",
    "explain": "lang schema profile as-of",
    "diff": "report lang",
    "import": "format out",
}
# Each function's positional arguments, then its keywords.
FUNCTIONS = {
    (marcsmith, "artefact_path"): ("name", ""),
    (marcsmith, "generate"): ("schema out", "profiles as_of targets templates check"),
    (marcsmith, "load_schema"): ("path", "profiles as_of"),
    (marcsmith, "validate_file"): (
        "file",
        "lang format level ignore report_local schema profiles as_of",
    ),
    (marcsmith_rules, "validate"): ("record", "lang format report_local"),
    (marcsmith_rules, "validate_field"): ("format text_or_field", "lang"),
}
RULES = """convention deprecatedCode deprecatedField deprecatedSubfield invalidChecksum
invalidEncoding invalidIndicator invalidLength invalidLinkage invalidStructure localElement
missingField missingSubfield nonrepeatableField nonrepeatableSubfield patternMismatch subfieldCount
subfieldOrder undefinedCode undefinedField undefinedSubfield unexpectedSubfield"""
FINDING = "format severity rule tag occurrence indicator subfield position value message"
ROW = f"file record id offset line {FINDING}"


def from_git(*words):
    try:
        return subprocess.run(["git", *words], cwd=ROOT, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        pytest.skip(f"release {RELEASE} is out of reach: no git, or a clone without its history")


def lacking(found, names):
    return set(names.split()) - set(found)


@pytest.fixture
def records(tmp_path):
    return write(
        tmp_path / "one.mrk",
        "=LDR  00000nam\\a2200000\\i\\4500\n=008  260105s2020||||quc|||||||||||||||||eng\\d\n=245  00$aPonds$aLakes.\n",
    )


def test_the_released_schema_and_profiles_load_whole(run, tmp_path, records):
    zipfile.ZipFile(io.BytesIO(from_git("archive", "--format=zip", RELEASE, "schema"))).extractall(
        tmp_path
    )
    folder = tmp_path / "schema"
    assert run("lint", "--schema", folder)[0] == 0
    found = marcsmith.validate_file(records, schema=folder)
    assert [each.rule for each in found] == ["nonrepeatableSubfield"]
    for name in ("example", "oclc"):
        assert name in marcsmith.load_schema(profiles=folder / f"profiles/{name}.yaml").profiles


def test_paths_under_generated():
    paths = from_git("ls-tree", "-r", "--name-only", RELEASE, "generated").decode().splitlines()
    public = [path for path in paths if not re.search(r"/_(?!_init)|/_.*/|/assets/", path)]
    assert len(public) > 2000
    assert [path for path in public if not (ROOT / path).is_file()] == []


@pytest.mark.parametrize("command", FLAGS)
def test_flags(run, command):
    usage = run(command, "--help")[1].partition("\n\n")[0]
    assert not lacking(re.findall("--([a-z-]+)", usage), FLAGS[command])


def test_names_and_arguments(records):
    for (package, name), (positional, keywords) in FUNCTIONS.items():
        assert name in package.__all__
        signature = inspect.signature(getattr(package, name))
        signature.bind(*positional.split())
        signature.bind(**dict.fromkeys(f"{positional} {keywords}".split()))
        assert list(signature.parameters)[: len(positional.split())] == positional.split()
    assert not lacking(marcsmith.__all__, "MarcsmithError __version__")
    (finding,) = marcsmith_rules.validate_field("bibliographic", "245 00$aPonds$aLakes.")
    assert isinstance(finding, marcsmith_rules.Finding)
    assert not lacking(dir(finding), f"{FINDING} allowed")
    assert not lacking(dir(next(marcsmith.validate_file(records))), ROW)


def test_the_model(schema):
    format = schema.formats["bibliographic"]
    field = format.by_tag["650"]
    element = "label definition obsolete history"
    for node, names in [
        (format, f"name leader fields {element}"),
        (field, f"tag repeatable required {element}"),
        (field.subfields[0], f"code repeatable required {element}"),
        (field.indicators[1].codes[0], f"code {element}"),
        (schema.codelists["languages"].codes[0], f"code {element}"),
        (field, "positions variants codes rules_in_words"),
        (format.by_tag["008"].variants[0], "name positions when_in_words"),
        (format.leader.positions[0], f"place start stop codes {element}"),
        (field.label, "en fr"),
        (format.by_tag["264"].history[0], "year change"),
    ]:
        assert not lacking(dir(node), names)


def test_rule_names(run, records):
    assert run("validate", records, "--ignore", ",".join(RULES.split()))[0] == 0


def test_report_keys(run, records):
    assert not lacking(json.loads(run("validate", records, "--report", "jsonl")[1]), ROW)
    summary = json.loads(run("validate", records, "--report", "jsonl", "--summary")[1])
    assert not lacking(summary, "records records_with_errors errors warnings")
    assert not lacking(summary["counts"][0], "count records " + ROW.replace("occurrence", ""))
    header = run("validate", records, "--report", "csv")[1].splitlines()[0]
    assert re.findall(r"\w+", header)[:17] == f"{ROW} title field".split()
    diff = json.loads(run("diff", "2021", "2022", "--report", "json")[1])
    assert not lacking(diff, "old new")
    address = "format codelist tag variant indicator subfield position code"
    assert not lacking(diff["changes"][0], f"{address} label change breaking message")
