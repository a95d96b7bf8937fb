"""The JSON Schema gives the verdict of the Python validator, declared gaps aside."""

import csv
import json
from random import Random

import pytest
from jsonschema import Draft7Validator

from marcsmith.validation.rules import load_rules
from tests.support import ROOT, shared_path
from tests.support.json_consumers import run_ajv, run_jsonschema, run_jsonschema_rs
from tests.support.marc_json import field, mutated, real_records
from tests.targets.jsonschema.test_consumers import RIGHT, WRONG


@pytest.fixture(scope="module")
def rules():
    return load_rules()


def disagreements(rules, records, found):
    """A record whose only errors may be check digits or missing partners can go either way."""
    listed = []
    for record, errors in zip(records, found, strict=True):
        expected = [each for each in rules.validate(record) if each.severity == "error"]
        certain = [
            each for each in expected if each.rule not in ("invalidChecksum", "invalidLinkage")
        ]
        if (certain and not errors) or (errors and not expected):
            listed.append((certain, errors))
    return listed


@pytest.fixture(scope="module")
def damaged():
    random = Random(21)
    seeds = [*RIGHT * 6, *(each for each, _, _ in WRONG[1:])]
    tags = ["006", "008", "041", "045", "100", "110", "245", "590", "782", "880", "951", "952"]
    once = [mutated(each, random, tags) for each in seeds * 20]
    return once + [mutated(each, random, tags) for each in once]


@pytest.mark.parametrize("run", [run_jsonschema_rs, run_ajv])
def test_on_damaged_records_under_a_profile(awkward, awkward_rules, damaged, run):
    found = run(awkward / "marc21.schema.json", damaged)
    assert 0.1 < found.count([]) / len(found) < 0.9
    assert disagreements(awkward_rules, damaged, found) == []
    for errors in found:
        assert {each.path for each in errors if each.title} == {each.path for each in errors}


def test_draft_07_never_rejects_what_2020_12_accepts(awkward, damaged):
    verdicts = run_jsonschema_rs(awkward / "bibliographic.schema.json", damaged)
    valid = [each for each, errors in zip(damaged, verdicts, strict=True) if not errors]
    assert len(valid) > 300
    assert not any(run_jsonschema_rs(awkward / "draft-07/bibliographic.schema.json", valid))
    # An older validator that is handed the newer form passes over the keywords that count.
    newer = json.loads((awkward / "bibliographic.schema.json").read_bytes())
    assert all(map(Draft7Validator(newer).is_valid, valid[:100]))


def test_on_real_records_and_their_mutations(marc21, schema, rules):
    real = list(real_records(shared_path("records"), most_per_file=10))
    random = Random(5)
    tags = list(schema.formats["bibliographic"].by_tag)
    records = real + [mutated(each, random, tags) for each in real]
    found = run_jsonschema_rs(marc21 / "marc21.schema.json", records)
    assert 0.1 < found.count([]) / len(found) < 0.9
    assert disagreements(rules, records, found) == []


@pytest.mark.parametrize("cases", ["time-fields.tsv", "other-fields.tsv"])
def test_each_field_alone_at_its_address(marc21, rules, cases):
    with (ROOT / "tests/fixtures" / cases).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    for row in rows:
        findings = rules.validate_field(row["format"], row["field"])
        errors = {each.rule for each in findings if each.severity == "error"} - {"invalidChecksum"}
        ((tag, body),) = field(row["field"]).items()
        path = marc21 / f"{row['format']}.schema.json"
        if tag in json.loads(path.read_bytes())["$defs"]:
            assert bool(run_jsonschema(path, [body], tag=tag)[0]) == bool(errors), row
        else:
            assert errors <= {"undefinedField"}, row
