"""The eighteen house rules over MARC 21, in a real consumer of each target."""

import re
from dataclasses import replace

import pytest

from marcsmith import load_schema
from tests.conformance.targets import CONSUMERS
from tests.conformance.verdicts import Generated, check
from tests.support import ROOT, house_rules
from tests.support.editing import write

# By consumer, the rules that lie in its target's gaps
UNSAID = {
    "2020-12/jsonschema-rs": {13},
    "draft-07/jsonschema-rs": {13},
    "schematron/lxml": set(),
    "xsd-1.1/xerces": set(),
}


@pytest.fixture(scope="module", params=["as written", "all errors"])
def house(request, private_cache, tmp_path_factory):
    folder, profile = tmp_path_factory.mktemp("house"), house_rules.PROFILE
    if request.param == "all errors":
        text = re.sub(": warning", ": error", profile.read_text(encoding="utf-8"))
        profile = write(folder / "strict.yaml", text)
    schema = load_schema(profiles=[profile])
    schema = replace(schema, formats={"bibliographic": schema.formats["bibliographic"]})
    generated = Generated(schema, ROOT / "schema", [profile], folder)
    cases = [generated.case(each.record) for each in house_rules.CASES]
    wrong = {w.number for w, case in zip(house_rules.CASES, cases, strict=True) if case.breaches}
    assert wrong == set(range(1, 19)) - ({1, 2, 5} if request.param == "as written" else set())
    return generated, cases


@pytest.mark.parametrize("consumer", UNSAID)
def test_a_consumer_enforces_each_rule(house, consumer):
    generated, cases = house
    check(generated, consumer, cases, one_fault_each=True)
    target = CONSUMERS[consumer].target
    in_gaps = {
        (written.number, *target.gaps_of(breach))
        for written, case in zip(house_rules.CASES, cases, strict=True)
        for breach in case.breaches
        if target.gaps_of(breach)
    }
    assert in_gaps - {(3, "field-repeatability")} == {(n, "comparison") for n in UNSAID[consumer]}
