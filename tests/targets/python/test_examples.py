import sys

import pytest

from marcsmith import load_schema
from marcsmith.lint.examples import example_problems


def problems_with(folder, file, old, new):
    path = folder / "bibliographic" / file
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
    return example_problems(load_schema(folder))


def test_sound_examples_leave_no_problem_and_no_module(small_schema):
    finders = list(sys.meta_path)
    assert example_problems(small_schema) == []
    assert sys.meta_path == finders
    assert not [name for name in sys.modules if name.startswith("marcsmith_rules_examples")]


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("numbers.yaml", "$a9780306406157", "$a9780306406158", "invalidChecksum"),
        ("numbers.yaml", "$aeng$afre", "$aeng$azzq", "undefinedCode"),
        ("numbers.yaml", "##$aeng", "## $aeng", "write it as"),
        ("numbers.yaml", "100 1#$aSand, George", "100 1#$aSand, George$zx", "undefinedSubfield"),
        ("numbers.yaml", "100 1#$aSand, George", "109 1#$aSand, George", 'has no field "109"'),
        ("numbers.yaml", "245-01$aPrud", "245-01$aPrud$zx", "undefinedSubfield"),
        ("description.yaml", "245 #4", "245 #3", "convention"),
        ("control.yaml", "#a##eng", "#x##eng", "008/18-"),
    ],
)
def test_an_example_with_a_finding(small_copy, file, old, new, words):
    (problem,) = problems_with(small_copy, file, old, new)
    lines = (small_copy / "bibliographic" / file).read_text(encoding="utf-8").splitlines()
    assert problem.rule == "invalid-example"
    assert words in problem.message
    assert new in lines[problem.location.line - 1]


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [("control.yaml", "#a##eng", "#090eng"), ("description.yaml", "100 1#", "100 2#")],
)
def test_an_example_may_fit_any_variant_or_be_obsolete(small_copy, file, old, new):
    assert problems_with(small_copy, file, old, new) == []


def test_a_field_that_passed_is_not_tried_again_as_a_companion(small_copy):
    """The examples of 020 need fields that the changed example does not bring along."""
    assert example_problems(load_schema(small_copy)) == []
    alone, together = '"041 ##$aeng$afre"', '{fields: ["041 ##$afre", "020 ##$z1"]}'
    assert problems_with(small_copy, "numbers.yaml", alone, together) == []
