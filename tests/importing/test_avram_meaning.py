"""An imported schema gives the verdicts that Avram gives, or the command says where it cannot."""

import json

import pytest

from marcsmith import load_schema
from marcsmith.importing import import_avram
from marcsmith.validation.rules import load_rules
from tests.support import ROOT
from tests.support.editing import write

# By what a field starts with: the values that Avram takes, then those that it refuses.
VERDICTS = {
    "001 ": (["anything"], []),
    "245 ": (["10$aPonds$zany$a", "##$9x"], []),
    "002 ": (["01", "11"], ["02", "0"]),
    "003 ": (["abcd", "cdcd"], ["acbd", "ab", "abcx"]),
    "004 ": (["ab...z"], ["ab...y", "ba...z", "ab"]),
    "500 ": (["0#$ax", "1#$ax"], ["2#$ax", "##$ax"]),
    "501 ##$a": (["1-3", "x"], ["2"]),
    "502 ##$a": (["0", "1"], ["2"]),
    "503 ##$a": (["a b", "a\xa0b", "a\u2003b"], ["ab"]),
    "504 ##$a": (["ax", "xb"], ["xa", "bx"]),
    "507 ##$a": (["ab"], ["12", "cd"]),
    "508 ##$a": (["a-b_1"], ["a b", "é"]),
    "509 ##$a": (["5", "-", "z"], ["a"]),
    "510 ##$a": (["ab"], ["a b", "a\xa0b"]),
    "511 ##$a": (["a#b", "c d"], ["a b", "c#d"]),
    "513 ##$a": (["aa"], ["a"]),
    "514 ##$a": (["?"], ["a"]),
    "515 ##$a": (["a", "a?"], ["a??"]),
}


@pytest.fixture(scope="module")
def edges(tmp_path_factory):
    out = tmp_path_factory.mktemp("edges")
    return import_avram(ROOT / "tests/fixtures/files/avram-edges.json", "edges", out), load_rules(
        out
    )


def is_valid(rules, field, format="edges"):
    return not [each for each in rules.validate_field(format, field) if each.severity == "error"]


@pytest.mark.parametrize("start", VERDICTS)
def test_verdicts(edges, start):
    right, wrong = VERDICTS[start]
    assert [value for value in right + wrong if is_valid(edges[1], start + value)] == right


def test_a_number_sign_is_itself(edges):
    assert [is_valid(edges[1], {"005": value}) for value in "# x"] == [True, False, False]


def test_the_rest_is_listed_as_lost(edges):
    assert [note.place for note in edges[0].lost] == ["505 $a", "506 $a", "512 $a"]


def test_a_leader_by_its_long_name_and_codes_of_several_characters(tmp_path):
    sets = {"codes": {"01": "ISO 646", "50": "Unicode", "  ": "None"}, "repeatableContent": True}
    fields = {
        "LEADER": {"label": "Record label", "positions": {"05": {"codes": {"n": "New"}}}},
        "100": {
            "indicator1": {"codes": {"#": "x"}},
            "subfields": {"a": {"positions": {"0-3": sets}}},
        },
    }
    avram = write(tmp_path / "in.json", json.dumps({"fields": fields}))
    (lost,) = import_avram(avram, "other", tmp_path / "out").lost
    assert lost.place == '100 indicator1 code "#"'
    assert load_schema(tmp_path / "out").formats["other"].leader.label.en == "Record label"
    rules = load_rules(tmp_path / "out")
    values = ("0150", "50##", "5#0#", "0250")
    assert [is_valid(rules, f"100 ##$a{v}", "other") for v in values] == [True, True, False, False]
