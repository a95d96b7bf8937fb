"""One slip gives one problem, at its line."""

import copy
import json
import random

import pytest
import yaml

from marcsmith import MarcsmithError
from marcsmith.lint import checked_schema
from marcsmith.spec.load import load
from marcsmith.spec.problems import SchemaError
from tests.support.editing import edit, write

X82 = "authority/x82.yaml"
NUMBERS = "bibliographic/numbers.yaml"
CONTROL = "bibliographic/control.yaml"
FORMAT = "bibliographic/format.yaml"

SLIPS = [
    (X82, "use: thesaurus", "use: thesarus", "unknown-use", 'did you mean "thesaurus"?'),
    (X82, "use: source,", "use: undefined,", "unknown-use", "one of the indicators"),
    (X82, 'source, only: ["782"]', 'source, only: ["782", "783"]', "only-outside-family", "783"),
    (X82, "repeatable: false", "repeatible: false", "metaschema", 'did you mean "repeatable"?'),
    (X82, "repeatable: false", "repeatable: maybe", "metaschema", "true or false"),
    (X82, "change: new", "change: nwe", "metaschema", 'did you mean "new"?'),
    (X82, "[no-final-period]", "[{without: [no-period]}]", "unknown-key", "to go without"),
    (X82, "[no-final-period]", "[{without: a, use: b}]", "metaschema", 'unknown key "use"'),
    (X82, "  y: {", "  $y: {", "metaschema", "without its $"),
    (X82, ", fr: Subdivision de forme}", "}", "missing-language", "French"),
    (X82, "{year: 2023", "{year: 2021", "history-order", "2021 comes after 2022"),
    (X82, "Subdivision de forme}, repeatable: true", "x}", "missing-key", '"repeatable"'),
    (X82, "  a: {en: Link", "  ab: {en: Link", "invalid-code", "one character"),
    (X82, '"182 ##$y1981-', '"183 ##$y1981-', "invalid-example", "182, 782"),
    (X82, "782 #7$wa", "782 #0$wa", "invalid-example", "$2"),
    (X82, '- "182 ##$y', '- fields: "183 ##$y', "invalid-example", "182, 782"),
    (X82, '- "182 ##$y', '- comment: "182 ##$y', "metaschema", 'lacks "fields"'),
    (NUMBERS, "forbid: [b, c]", "forbid: [b, d]", "undefined-subfield", "045 has no subfield $d"),
    (NUMBERS, 'indicator1: "2"}', 'indicator1: "3"}', "undefined-code", '"3"'),
    (NUMBERS, '"[0-9]+"}', "'\\d+'}", "unportable-pattern", "write [0-9]"),
    (NUMBERS, "codelist: languages", "codelist: language", "unknown-codelist", '"languages"?'),
    (NUMBERS, "min: 2, max: 2", "min: 3, max: 2", "contradiction", '"min" is 3'),
    (NUMBERS, "{subfield: u}", "{variant: books}", "misplaced-key", '"variant"'),
    (NUMBERS, "{subfield: u}", '{field: "123"}', "undefined-field", "no field 123"),
    (NUMBERS, "forbid: [b, c]", 'forbid: {tag: "245"}', "misplaced-key", "format's rules"),
    (NUMBERS, "forbid: [b, c]", 'forbid: "245"', "undefined-subfield", "no subfield code"),
    (NUMBERS, "forbid: [b, c]", "equal: [245$a, $b]", "invalid-position", "such as $a"),
    (NUMBERS, "forbid: [b, c]", "equal: [$b, 245$z]", "undefined-subfield", "245 has no $z"),
    (NUMBERS, "forbid: [b, c]", "equal: [$b, 245/01]", "undefined-field", "control field 245"),
    (NUMBERS, "forbid: [b, c]", "forbid: b, part: x", "misplaced-key", "goes with equal"),
    (NUMBERS, "forbid: [b, c]", "forbid: b, each: 6XX", "misplaced-key", '"each"'),
    (FORMAT, 'require: ["008"]', "check: {of: a, values: x}", "invalid-position", "with its tag"),
    (FORMAT, 'require: ["008"]', "check: {of: 008/00-02, values: xy}", "invalid-code", "3 char"),
    (FORMAT, 'require: ["008"]', "each: 2XX, require: '!'", "undefined-subfield", "no field here"),
    (FORMAT, 'require: ["008"]', "forbid: 9XX", "undefined-field", '{tag: "9XX"}'),
    (FORMAT, 'require: ["008"]', 'require: "008", severity: grave', "metaschema", "warning"),
    (FORMAT, 'require: ["008"]', 'require: ["123"]', "undefined-field", "123"),
    (FORMAT, "{LDR/06: g}", "{LDR/36: g}", "invalid-position", "LDR has no position 36"),
    (CONTROL, "shift: -17", "shift: -19", "invalid-position", "before 00"),
    (CONTROL, "{use: control-number}", "{use: bibliographic/001}", "use-cycle", "001 uses"),
    ("authority/control.yaml", "[a, b, g]", "[a, b, g, q]", "unknown-key", '"q"'),
]


def problems_of(folder):
    with pytest.raises(SchemaError) as refusal:
        checked_schema(folder)
    return refusal.value.problems


@pytest.mark.parametrize(("file", "old", "new", "rule", "words"), SLIPS, ids=[s[2] for s in SLIPS])
def test_a_slip(small_copy, file, old, new, rule, words):
    line = edit(small_copy / file, old, new)
    (problem,) = problems_of(small_copy)
    assert str(problem).startswith(f"{small_copy / file}:{line}: {rule}: ")
    assert words in problem.message


def test_problems_of_every_stage_come_in_one_run(small_copy):
    edit(small_copy / X82, "repeatable: false", "repeatible: false")
    edit(small_copy / X82, "use: thesaurus", "use: thesarus")
    edit(small_copy / NUMBERS, "forbid: [b, c]", "forbid: [b, d]")
    edit(small_copy / NUMBERS, "9780306406157", "9780306406158")
    write(small_copy / "authority/broken.yaml", "{")
    assert {problem.rule for problem in problems_of(small_copy)} == {
        "metaschema",
        "undefined-subfield",
        "invalid-example",
        "syntax",
    }
    (small_copy / "authority/broken.yaml").unlink()
    assert "unknown-use" in {problem.rule for problem in problems_of(small_copy)}


@pytest.mark.parametrize(
    ("file", "old", "new", "rule"),
    [
        (CONTROL, "{LDR/06: g}", "{LDR/06: [a, g]}", "variants-overlap"),
        (CONTROL, "21-23:", "23-25:", "invalid-position"),
        (NUMBERS, "fields:", 'fields:\n  "245": {use: bibliographic/020}', "duplicate-tag"),
        (NUMBERS, "fields:", "fields:\n  NUL: {use: bibliographic/020}", "invalid-name"),
        ("authority/control.yaml", "[a, b, g]", "[b, g]", "contradiction"),
    ],
)
def test_slips_between_two_places(small_copy, file, old, new, rule):
    edit(small_copy / file, old, new)
    assert rule in {problem.rule for problem in load(small_copy).problems}


def test_a_message_may_be_reworded_but_not_given_new_placeholders(small_copy):
    path = write(small_copy / "messages/words.yaml", "messages:\n  was: {en: 'once {label}'}\n")
    schema = checked_schema(small_copy)
    assert schema.say("words.was", "en", label="x") == "once x"
    assert schema.say("words.was", "fr", label="x") == "anciennement «\xa0x\xa0»"
    edit(path, "{label}", "{label.__class__}")
    assert [problem.rule for problem in problems_of(small_copy)] == ["invalid-message"]


def nodes_of(tree):
    for key, child in tree.items() if isinstance(tree, dict) else enumerate(tree):
        yield tree, key
        if not isinstance(child, str):
            yield from nodes_of(child)


def test_no_damage_to_a_file_ends_in_a_traceback(small_copy):
    chance = random.Random(2709)
    files = sorted(small_copy.rglob("*.yaml"))
    trees = {path: yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader) for path in files}
    donors = [parent[key] for tree in trees.values() for parent, key in nodes_of(tree)]
    keys = [key for tree in trees.values() for _, key in nodes_of(tree) if isinstance(key, str)]
    refused = 0
    for _ in range(40):
        path = chance.choice(files)
        original, tree = path.read_bytes(), copy.deepcopy(trees[path])
        parent, key = chance.choice(list(nodes_of(tree)))
        value = parent.pop(key)
        if isinstance(parent, dict):
            key = chance.choice([key, key, chance.choice(keys)])
            parent[key] = chance.choice([value, "", [], {}, chance.choice(donors)])
        write(path, json.dumps(tree, ensure_ascii=False))
        try:
            checked_schema(small_copy, as_of=2000)
        except MarcsmithError:
            refused += 1
        path.write_bytes(original)
    assert refused > 10
