"""Each real consumer enforces the house rules that give an error, and lets the others pass."""

from dataclasses import replace

import pytest

from marcsmith import load_schema
from marcsmith.spec.narrowing import narrowed
from tests.support.house_rules import CASES, PROFILE, Case
from tests.support.json_consumers import CONSUMERS, DRAFT_07_CONSUMERS
from tests.support.rendering import render

# Rule 13 compares two values, which is a declared gap.
BEYOND_JSON_SCHEMA = 13
LINKED = "880 ##$6300-00$a9 страниц"
ON_ALTERNATES = [
    Case(11, (LINKED,), "error missingSubfield 880"),
    Case(11, (f"{LINKED}$c20 см",), None),
    Case(11, (LINKED,), None, "00000nac a2200000 a 4500"),
    Case(10, ("880 08$6776-00$tПруды",), "error missingSubfield 880"),
    Case(10, ("880 08$6776-00$tПруды", "588 ##$aBased on the print version."), None),
    Case(16, ("880 #4$6650-00$aПруды",), "error invalidIndicator 880"),
]
EVERY = [*CASES, *ON_ALTERNATES]
RUNS = {
    **{f"bibliographic.schema.json {name}": run for name, run in CONSUMERS.items()},
    **{f"draft-07/bibliographic.schema.json {n}": run for n, run in DRAFT_07_CONSUMERS.items()},
    "fr/marc21.schema.json jsonschema-rs": CONSUMERS["jsonschema-rs"],
}


@pytest.fixture(scope="module")
def folder(private_cache, tmp_path_factory):
    """With the fields that the cases and the rules name, as some consumers load slowly."""
    schema = load_schema(profiles=[PROFILE])
    schema = replace(schema, formats={"bibliographic": schema.formats["bibliographic"]})
    tags = {tag for case in EVERY for entry in case.record["fields"] for tag in entry}
    return render(narrowed(schema, sorted(tags)), "jsonschema", tmp_path_factory.mktemp("house"))


@pytest.mark.parametrize("name", RUNS)
def test_a_consumer_refuses_a_record_with_an_error_and_no_other(folder, name):
    found = RUNS[name](folder / name.split()[0], [case.record for case in EVERY])
    expected = [
        case
        for case in EVERY
        if (case.expected or "").startswith("error") and case.number != BEYOND_JSON_SCHEMA
    ]
    assert [case for case, errors in zip(EVERY, found, strict=True) if errors] == expected
