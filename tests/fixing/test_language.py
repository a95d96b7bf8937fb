"""Repairs in a profile, and what lint says of wrong ones."""

import pytest

from marcsmith import MarcsmithError
from marcsmith.lint import checked_schema
from tests.conftest import SMALL
from tests.records.samples import book, written

HOUSE = """
profile: house
common:
  repairs:
    current-code:
      label: Code brought up to date
      set: successor
      examples: [{before: "949 ##$lOLD", after: "949 ##$lMAIN"}]
formats:
  bibliographic:
    rules:
      - forbid: "999"
        repair:
          name: no-999
          label: Vendor's field removed
          on_request: true
          remove: field
          examples: [{before: "999 ##$ax", after: []}]
    fields:
      "949":
        label: Item
        repeatable: true
        subfields:
          "l":
            label: Location
            repeatable: false
            codes:
              MAIN: Main library
              ÉTANG: Pond branch
              OLD:
                label: Old building
                history: [{change: obsolete, successor: MAIN, repair: current-code}]
        repairs:
          - name: locations
            label: Location renamed
            mends: undefinedCode
            of: l
            replace: {pond: ÉTANG, ping: pong, pong: ping}
            examples: [{before: "949 ##$lpond", after: "949 ##$lÉTANG"}]
"""


def test_a_profile_adds_repairs(fix, run, tmp_path):
    profile = tmp_path / "house.yaml"
    profile.write_text(HOUSE, "utf-8")
    in_marc8 = "00000nam  2200000 i 4500"
    before = book("b1", "949 ##$lOLD", "949 ##$lpond", "999 ##$ax", leader=in_marc8)
    data = written("iso2709", [before, book("b2", "949 ##$lping")])
    result = fix(data, "--schema", SMALL, "--profile", profile, "--also", "no-999")
    assert result.records[0].fields == book("b1", "949 ##$lMAIN", "949 ##$lÉTANG")[1]
    assert b"\xe2ETANG" in result.data
    assert (result.repairs, result.reasons) == (
        ["current-code", "locations", "no-999"],
        ["endless"],
    )
    assert run("lint", "--schema", SMALL, "--profile", profile)[0] == 0


RIGHT = {
    "name": "mine",
    "label": "Mine",
    "mends": "undefinedSubfield",
    "move": "a",
    "examples": '[{before: "949 ##$zx", after: "949 ##$ax"}]',
}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, None),
        (
            {"examples": '[{before: "949 ##$zx", after: "949 ##$bx"}]'},
            'gives 949 ##$ax, and not "after"',
        ),
        ({"examples": '[{before: "949 ##$ax", after: "949 ##$ax"}]'}, "finds nothing to mend"),
        ({"examples": '[{before: "949 ##$ax$zy", after: "949 ##$ax$ay"}]'}, "is refused: 949 $a"),
        ({"examples": '[{before: "949 $zx", after: "949 ##$ax"}]'}, "not a field as a cataloguer"),
        ({"examples": '[{before: "111 ##$zx", after: []}]'}, "has all of these fields"),
        ({"examples": None}, 'a repair needs "examples"'),
        ({"mends": None}, 'a repair needs "mends"'),
        ({"mends": "undefinedSubfeld"}, 'did you mean "undefinedSubfield"'),
        ({"set": "x"}, "exactly one of"),
        ({"move": "successor"}, "needs a history entry"),
        ({"move": None, "convert": '{tag: "111"}'}, "has no field 111"),
        ({"name": "lengths"}, "of its own"),
        ({"use": "nothing"}, "not among the common repairs"),
    ],
)
def test_lint_tries_each_repair(tmp_path, changes, words):
    keys = ", ".join(f"{key}: {value}" for key, value in (RIGHT | changes).items() if value)
    profile = tmp_path / "house.yaml"
    profile.write_text(f"""
profile: house
formats:
  bibliographic:
    fields:
      "949":
        label: Item
        repeatable: true
        subfields: {{a: {{label: Code, repeatable: false}}}}
        repairs: [{{{keys}}}]
""")
    if words is None:
        assert checked_schema(SMALL, [profile]).formats["bibliographic"].by_tag["949"].repairs
        return
    with pytest.raises(MarcsmithError) as raised:
        checked_schema(SMALL, [profile])
    assert words in str(raised.value) and "house.yaml:10" in str(raised.value)
