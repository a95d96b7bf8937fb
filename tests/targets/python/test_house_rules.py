"""The rules that libraries publish, as a profile says them."""

import json
import re

import pytest

from marcsmith.checks.kinds import KINDS
from marcsmith.support.locations import PACKAGED_SCHEMA
from marcsmith.validation.rules import load_rules
from tests.support.house_rules import CASES, PROFILE


@pytest.fixture(scope="module")
def pond():
    return load_rules(profiles=[PROFILE])


def graver(findings):
    return [each for each in findings if each.severity != "notice"]


def test_every_rule_is_both_kept_and_broken():
    assert {each.number for each in CASES if each.expected} == set(range(1, 19))


@pytest.mark.parametrize("case", CASES, ids=lambda case: str(case.number))
def test_a_record_gets_the_one_finding(pond, case):
    found = [f"{f.severity} {f.rule} {f.tag}" for f in graver(pond.validate(case.record))]
    assert found == ([case.expected] if case.expected else [])


def test_the_note_is_the_message(pond):
    (found,) = graver(pond.validate(next(each for each in CASES if each.number == 2).record))
    assert "is missing. Our patrons look for the other edition by its title." in found.message


@pytest.mark.parametrize("text", ["776 08$tPonds", "300 ##$a9 pages"])
def test_a_field_alone_is_not_held_to_what_its_record_may_have(pond, text):
    assert graver(pond.validate_field("bibliographic", text)) == []


def test_a_profile_can_regrade_the_findings_of_all_but_two_rules():
    metaschema = json.loads((PACKAGED_SCHEMA / "metaschema.json").read_text("utf-8"))
    key = re.compile(metaschema["definitions"]["severities"]["propertyNames"]["pattern"])
    refused = {rule for rule, _ in KINDS.values() if not key.match(f"{rule}:650$a")}
    assert refused == {"invalidStructure", "localElement"}
