"""The cases that are derived from the model, in a consumer of every target."""

import csv
from itertools import groupby
from random import Random

import pytest

from tests.conformance.derived import EITHER, RIGHT, derived_cases
from tests.conformance.drafts import RecordDrafts
from tests.conformance.verdicts import IN_FULL, check
from tests.support import ROOT, marc_json

# The share of each field's cases that a consumer gets, beyond one right case and one wrong.
SHARES = {
    "python/validate_file": 1,
    "2020-12/jsonschema-rs": 1,
    "draft-07/jsonschema-rs": 1,
    "fr/2020-12": 0.15,
    "schematron/lxml": 0.15,
    "xsd-1.1/xerces": 0,
    "xsd-1.0/lxml": 0.15,
    "site/node": 0.5,
    **dict.fromkeys(["2020-12/ajv", "any-format/jsonschema-rs"] if IN_FULL else [], 1),
}


@pytest.fixture(scope="module", params=["marc21", "profiled"])
def generated(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="module")
def by_field(generated):
    """By format and tag, each derived case beside what Python makes of it."""
    groups = groupby(derived_cases(generated.schema), lambda each: (each.format, each.tag))
    return {key: [(each, generated.case(each.record)) for each in own] for key, own in groups}


def test_every_field_has_right_and_wrong_cases(generated, by_field):
    for name, format in generated.schema.formats.items():
        for field in (format.leader, *format.checked_fields):
            meant = [each.rules for each, _ in by_field.get((name, field.tag), ())]
            assert any(meant), (name, field.tag)
            assert RIGHT in meant or meant == [{"undefinedField"}], (name, field.tag)


def test_python_finds_what_each_case_was_made_to_show(by_field):
    for derived, case in (pair for pairs in by_field.values() for pair in pairs):
        found = {each.fault.rule for each in case.breaches}
        if derived.rules is not EITHER:
            assert found & derived.rules if derived.rules else not found, (derived, case.breaches)


def tabled_cases(marc21):
    """The fields of the case tables, each in a record that is otherwise right."""
    records = {name: RecordDrafts(format) for name, format in marc21.schema.formats.items()}
    for name in ("time-fields.tsv", "other-fields.tsv"):
        with (ROOT / "tests/fixtures" / name).open(encoding="utf-8") as file:
            for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
                case = marc21.case(records[row["format"]].record([marc_json.field(row["field"])]))
                assert {each.fault.rule for each in case.breaches} <= {row["expected"]}, row
                yield case


@pytest.mark.parametrize("consumer", SHARES)
def test_a_consumer_gives_pythons_verdict(generated, by_field, consumer):
    random, sample = Random(5), [] if generated.profiles else list(tabled_cases(generated))
    for pairs in by_field.values():
        right = [case for _, case in pairs if not case.breaches]
        wrong = [case for _, case in pairs if case.breaches]
        random.shuffle(wrong)
        for cases in (right, wrong):
            sample += cases if IN_FULL else cases[: 1 + int(len(cases) * SHARES[consumer])]
    check(generated, consumer, sample)
