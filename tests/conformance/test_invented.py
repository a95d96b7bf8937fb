"""Seeded profiles that nobody wrote: rules of every kind, and severities for any rule and place."""

import json
from collections import Counter
from random import Random

import pytest

from marcsmith import load_schema
from tests.conformance.cases import CASES
from tests.conformance.conftest import PROFILES, RULES
from tests.conformance.verdicts import IN_FULL, Generated, check
from tests.conftest import SMALL
from tests.support import ROOT
from tests.support.editing import write
from tests.support.marc_json import SMALL_008, book, field, mutated
from tests.validation import invented_records

SEEDS = range(60 if IN_FULL else 4)
QUICK = ("2020-12/jsonschema-rs", "draft-07/jsonschema-rs", "schematron/lxml", "xsd-1.0/lxml")


def generated_with(profile, others, folder):
    profiles = [*others, write(folder / "invented.yaml", json.dumps(profile))]
    return Generated(load_schema(SMALL, profiles=profiles), SMALL, profiles, folder)


def check_all(generated, cases, seed):
    """XSD 1.1 is slow, so it gets the records with the fewest errors, and Xerces few profiles."""
    for consumer in QUICK:
        check(generated, consumer, cases)
    plain = sorted(cases, key=lambda each: max(len(each.breaches), 1))
    check(generated, "xsd-1.1/xmlschema", plain[:15])
    if seed % 8 == 0:
        check(generated, "xsd-1.1/xerces", plain[:200])


def as_json(leader, fields):
    def body(first, second=None, subfields=None):
        parts = [{code: value} for code, value in subfields or ()]
        return {"ind1": first, "ind2": second, "subfields": parts} if subfields else first

    return {"leader": leader, "fields": [{tag: body(*rest)} for tag, *rest in fields]}


@pytest.mark.parametrize("seed", SEEDS)
def test_invented_rules(tmp_path, seed):
    random = Random(seed)
    profile = invented_records.profile(random, ["books", "visual-materials"])
    generated = generated_with(profile, [], tmp_path)
    records = (invented_records.record(random, field(SMALL_008)["008"]) for _ in range(500))
    check_all(generated, [generated.case(as_json(*each)) for each in records], seed)


@pytest.fixture(scope="module")
def findings(with_rules):
    """Records with few faults, and each rule and place at which one of them has a finding."""
    random, written = Random(3), [e.record for e in CASES if e.kind != "structure"]
    tags = list(with_rules.schema.formats["bibliographic"].by_tag)
    records = written + [mutated(random.choice(written), random, tags) for _ in range(500)]
    records = [each for each in records if with_rules.format_of(each["leader"]) == "bibliographic"]
    metaschema = json.loads((ROOT / "schema/metaschema.json").read_bytes())
    names = metaschema["definitions"]["severities"]["propertyNames"]["pattern"]
    found = Counter(
        (each.rule, each.tag, each.subfield, each.position)
        for record in records
        for each in with_rules.rules.validate(record)
        if each.rule in names and (each.subfield or "a").isalnum() and each.tag.isascii()
    )
    return records, list(found)


@pytest.mark.parametrize("seed", SEEDS)
def test_invented_severities(findings, tmp_path, seed):
    random, (records, found), severities = Random(seed), findings, {}
    by_rule = {rule: [each for each in found if each[0] == rule] for rule, *_ in found}
    for rule in random.choices(list(by_rule), k=random.choice([3, 12])):
        _, tag, subfield, position = random.choice(by_rule[rule])
        exact = tag + (f"${subfield}" if subfield else "") + (f"/{position}" if position else "")
        place = random.choice(["", f":{tag}", f":{tag[0]}XX", f":{exact}", f":{exact}"])
        mild = rule.startswith("deprecated") or rule in ("undefinedCode", "subfieldOrder")
        severities[rule + place] = random.choice(["warning", "error" if mild else "notice"])
    print(severities)
    others = [*PROFILES, RULES]
    profile = {"profile": "invented", "extends": [each.as_posix() for each in others]}
    profile["formats"] = {"bibliographic": {"severities": severities}}
    generated = generated_with(profile, others, tmp_path)
    check_all(generated, [generated.case(each) for each in records], seed + 1)


def test_a_lowered_sign_for_a_blank_does_not_hide_another(tmp_path):
    severities = {"severities": {"undefinedCode:008/18": "warning"}}
    generated = generated_with(
        {"profile": "own", "formats": {"bibliographic": severities}}, [], tmp_path
    )
    case = generated.case(book({"008": "260115" + " " * 12 + "^^^eng"}))
    assert [each.fault.position for each in case.breaches] == ["20"]
    for consumer in ("schematron/lxml", "site/node"):
        assert check(generated, consumer, [case])["accepted"] == 0
