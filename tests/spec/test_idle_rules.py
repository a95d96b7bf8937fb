import pytest

from marcsmith.lint.idle_rules import idle_rules
from marcsmith.spec.load import load
from tests.conftest import SMALL
from tests.support.editing import write


@pytest.mark.parametrize(
    ("when", "is_idle"),
    [
        ("{subfield: {u: var}}", False),
        ("{subfield: {u: '12'}}", False),
        ("{subfield: {u: other}}", True),
        ("{subfield: {u: {pattern: '1.*'}}}", False),
        ("{subfield: {a: x}}, unless: {subfield: {a: x}}", True),
        ("{subfield: {a: x}}, unless: {subfield: a}", True),
        ("{position: {LDR/06: g}}", False),
        ("{position: {LDR/06: x}}", True),
        ("{position: {LDR/06: {pattern: '[ag]'}}}", False),
        ("{field: '950'}", False),
        ("{field: '245'}, unless: {field: '245'}", True),
        ("{field: {tag: '245', indicator2: '4'}}, unless: {field: 2XX}", True),
        ("{field: '245'}, unless: {field: {tag: '245', indicator2: '4'}}", False),
        ("{field: {tag: '100', indicator1: '7'}}", True),
        ("{field: {tag: 1XX, indicator1: '7'}}", False),
        ("{field: {tag: '045', subfield: {b: '1999'}}}", True),
        ("{field: {tag: '006', position: {006/00: z}}}", True),
    ],
)
def test_a_condition_on_values_or_on_the_record(private_cache, tmp_path, when, is_idle):
    rule = f"{{each: '041', when: {when}, require: a}}"
    text = f"profile: own\nformats: {{bibliographic: {{rules: [{rule}]}}}}"
    loaded = load(SMALL, profiles=[write(tmp_path / "own.yaml", text)])
    assert len(list(idle_rules(loaded))) == is_idle
