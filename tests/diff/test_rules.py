"""Each kind of rule, and a profile's severities, in `diff` and `--as-of`."""

import pytest

from marcsmith import load_schema
from marcsmith.diff.compare import compare
from marcsmith.spec.as_of import as_it_stood
from tests.conftest import SMALL
from tests.support.editing import edit, write
from tests.support.rendering import render


@pytest.fixture
def under(tmp_path):
    def load(text, folder=SMALL):
        profile = f"profile: own\nformats: {{bibliographic: {{{text}}}}}"
        return load_schema(folder, profiles=[write(tmp_path / "own.yaml", profile)] if text else [])

    return load


def changes(old, new):
    return [(each.change, each.breaking) for each in compare(old, new, "en")]


@pytest.mark.parametrize(
    "rule",
    [
        'require: {tag: "041", subfield: {a: eng}}',
        "forbid: {tag: 9XX}",
        'count: {of: {tag: "020", subfield: z}, max: 1}',
        'when: {field: {tag: "041", indicator2: "7"}}, require: "045"',
        'check: {of: "001", avoids: "ocm.*"}',
        "check: {of: LDR/18, values: i}",
        'each: "245", check: {of: indicator2, values: "0"}',
        'each: "245", when: {subfield: {a: {pattern: "A.*"}}}, require: c',
        'each: "245", unless: {position: {LDR/06: g}}, require: c',
        *(f"{each}: [041$a, 008/21-23]" for each in ("equal", "different", "ascending", "among")),
    ],
)
def test_a_rule_is_breaking_only_as_an_error(under, small_schema, rule):
    strict, mild = (under(f"rules: [{{{rule}{more}}}]") for more in ("", ", severity: warning"))
    assert changes(small_schema, strict) == [("rule-added", True)]
    assert changes(small_schema, mild) == [("rule-added", False)]
    assert changes(strict, small_schema) == [("rule-removed", False)]
    assert changes(mild, strict) == [("severity", True)]
    assert changes(strict, mild) == [("severity", False)]
    assert compare(mild, strict, "fr")[0].words.endswith("Tout écart est une erreur.")


@pytest.mark.parametrize(
    ("old", "new", "done", "undone"),
    [
        ("", "deprecatedField:440: error", True, False),
        ("", "nonrepeatableField:245: warning", False, True),
        ("", "deprecatedCode: notice", False, False),
        ("missingField: warning", "missingField: notice", False, False),
        ("missingField: warning", "missingField: error", True, False),
        (
            "missingField:245: error, missingField: warning",
            "missingField: warning, missingField:245: error",
            True,
            False,
        ),
    ],
)
def test_a_changed_severity(under, old, new, done, undone):
    before, after = (under(each and f"severities: {{{each}}}") for each in (old, new))
    assert changes(before, after) == [("severity", done)]
    assert changes(after, before) == [("severity", undone)]


@pytest.mark.parametrize(
    ("file", "old", "new", "text"),
    [
        ("bibliographic/description.yaml", "2011, change: new", "2011, change: obsolete", "severities: {deprecatedField: error}"),
        ("bibliographic/numbers.yaml", "      - {order", "      - {require: a, severity: warning}\n      - {order", "severities: {missingSubfield:0XX: error}"),
        ("codelists/languages.yaml", "  fre: {en: French, fr: Français}\n", "", "severities: {undefinedCode: error}"),
        ("codelists/languages.yaml", "  fre: {en: French, fr: Français}\n", "", "rules: [{check: {of: 245$c, codelist: languages}, severity: error}]"),
    ],
)  # fmt: skip
def test_a_mild_change_is_breaking_where_a_profile_raises_it(
    under, small_copy, file, old, new, text
):
    (small_copy / "profiles/town.yaml").unlink()
    edit(small_copy / file, old, new)
    for profile, breaking in (("", False), (text, True)):
        assert [each for _, each in changes(under(profile), under(profile, small_copy))] == [
            breaking
        ]


@pytest.mark.parametrize(
    "rule",
    [
        'require: {tag: "110", indicator1: "#"}',
        'require: {tag: "041", subfield: n}',
        'require: {tag: "041", subfield: {n: x}}',
        'when: {position: {003/00: a}}, require: "045"',
        'each: "245", unless: {field: "110"}, require: c',
        "among: [245$a, 110$a]",
        "among: [LDR/18, 003/00]",
        "check: {of: 041$n, avoids: x}",
    ],
)
def test_a_rule_on_what_came_later_does_not_hold_before(under, small_schema, tmp_path, rule):
    new = "label: New, repeatable: true, history: [{year: 2015, change: new}]"
    fields = f'"003": {{{new}, control: true}}, "041": {{subfields: {{n: {{{new}}}}}}}'
    schema = under(
        f"fields: {{{fields}}}, rules: [{{{rule}}}], severities: {{deprecatedField: error}}"
    )

    def own_rules(year):
        format = as_it_stood(schema, year).formats["bibliographic"]
        assert [each.key for each in format.regradings] == ["deprecatedField"]
        return [r for each in (format, *format.by_tag.values()) for r in each.rules if r.profile]

    assert (len(own_rules(2010)), len(own_rules(2015))) == (0, 1)
    assert list(render(as_it_stood(schema, 2010), "schematron", tmp_path / "past").iterdir())
