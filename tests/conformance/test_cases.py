"""The written cases, and seeded damage to them, in every consumer of every target."""

from random import Random

import pytest

from tests.conformance.cases import CASES
from tests.conformance.kinds import KINDS
from tests.conformance.targets import CONSUMERS, JSON_SCHEMA, TARGETS
from tests.conformance.verdicts import IN_FULL, check
from tests.support.marc_json import mutated
from tests.support.xml_consumers import fits_xml

# How many damaged records a consumer gets. The others share an engine with one of these.
DAMAGED = {
    "python/validate_file": 2000,
    "2020-12/ajv": 2000,
    "any-format/jsonschema-rs": 4000,
    "draft-07/jsonschema-rs": 4000,
    "schematron/lxml": 1500,
    "xsd-1.1/xmlschema": 100,
    "xsd-1.0/lxml": 2000,
    "site/node": 4000,
    **({"xsd-1.1/xerces": 4000} if IN_FULL else {}),
}


@pytest.fixture(scope="module")
def cases(with_rules):
    return [with_rules.case(each.record) for each in CASES]


def test_python_gives_each_case_its_one_finding(with_rules, cases):
    for written, case in zip(CASES, cases, strict=True):
        findings = with_rules.rules.validate(written.record)
        errors = [each.rule for each in findings if each.severity == "error"]
        warnings = [f"warning {each.rule}" for each in findings if each.severity == "warning"]
        assert (errors or warnings or [None]) == [written.finding], written
        assert all(written.kind in each.kinds for each in case.breaches), written


def test_every_kind_has_right_and_wrong_cases(cases):
    found = {(each.kind, bool(case.breaches)) for each, case in zip(CASES, cases, strict=True)}
    assert found == {(kind, wrong) for kind in KINDS for wrong in (False, True)}


@pytest.mark.parametrize("consumer", CONSUMERS)
def test_a_consumer_refuses_all_that_is_wrong_but_for_its_gaps(with_rules, cases, consumer):
    check(with_rules, consumer, cases, one_fault_each=True)


@pytest.mark.parametrize(
    ("gaps", "verdict"),
    [
        ({k: why for k, why in JSON_SCHEMA.gaps.items() if k != "checksum"}, "wrongly accepted"),
        ({**JSON_SCHEMA.gaps, "indicator": "it was so once"}, "refused in a gap"),
    ],
)
def test_an_undeclared_gap_fails_and_so_does_a_closed_one(
    with_rules, cases, monkeypatch, gaps, verdict
):
    name = "2020-12/jsonschema-rs"
    monkeypatch.setitem(
        CONSUMERS, name, CONSUMERS[name]._replace(target=JSON_SCHEMA._replace(gaps=gaps))
    )
    with pytest.raises(AssertionError, match=verdict):
        check(with_rules, name, cases, one_fault_each=True)


def test_schematron_flags_each_error_with_pythons_rule(with_rules, cases):
    """But for an empty value, which it flags by what the value fails to be."""
    schematron = CONSUMERS["schematron/lxml"]
    for case in (each for each in cases if fits_xml(each.record)):
        (errors,) = schematron.run(with_rules, case.format, [case.record])
        faults = [each.fault for each in case.breaches if not schematron.target.gaps_of(each)]
        rules = {each.rule for each in faults if each.kind != "value-needed"}
        # An obsolete code that is an error may be left out of a position's codes.
        flags = {each.rule for each in errors}
        assert rules <= flags | {"deprecatedCode" for each in flags if each == "undefinedCode"}, (
            case,
            errors,
        )


@pytest.mark.parametrize("target", TARGETS, ids=lambda target: target.name)
def test_the_cases_show_each_gap_and_each_check(cases, target):
    """So that the test above fails on a gap that has closed, and the manual's table is earned."""
    breaches = [breach for case in cases for breach in case.breaches]
    missed = {kind for each in breaches for kind in target.gaps_of(each)}
    found = {kind for each in breaches if not target.gaps_of(each) for kind in each.kinds}
    assert missed == set(target.gaps)
    assert found == KINDS.keys() - set(target.gaps) | set(target.partly)


@pytest.fixture(scope="module")
def damaged(with_rules, cases):
    """Right cases, with a change or two."""
    random = Random(21)
    right = [each.record for each in cases if not each.breaches]
    tags = [tag for format in with_rules.schema.formats.values() for tag in format.by_tag]
    records = []
    for _ in range(max(DAMAGED.values())):
        record = random.choice(right)
        for _ in range(random.choice([1, 1, 2])):
            record = mutated(record, random, tags)
        records.append(record)
    return [with_rules.case(each) for each in records]


@pytest.mark.parametrize("consumer", DAMAGED)
def test_on_damaged_records(with_rules, damaged, consumer):
    counts = check(with_rules, consumer, damaged if IN_FULL else damaged[: DAMAGED[consumer]])
    assert min(counts["accepted"], counts["refused"]) > counts.total() / 10
