import json

from marcsmith.targets.json_text import json_text


def test_what_is_short_stays_on_one_line():
    value = {"title": "x" * 95, "enum": ["a", "é"], "not": {"min": 1, "open": True, "to": None}}
    assert json_text(value, depth=1).splitlines() == [
        "{",
        f'\t\t"title":"{"x" * 95}",',
        '\t\t"enum":["a","é"],',
        '\t\t"not":{"min":1,"open":true,"to":null}',
        "\t}",
    ]


def test_any_value_reads_back():
    value = {'"\\\n\x00\u2028': [{}, [], 0, 1, False, ["long " * 30] * 2, {"𝔸": [{"a": ""}] * 40}]}
    assert json.loads(json_text(value)) == value
