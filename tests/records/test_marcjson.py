import json

import pytest

from tests.records.samples import book, brief, faulty, findings, json_record, read, written

SUBFIELD = "undefinedSubfield", "650"
LAYOUTS = ["json-array", "json-lines"]
SECOND = json_record(faulty("b2"))


@pytest.mark.parametrize("indent", [None, 0, 2])
def test_one_object(indent):
    assert brief(json_record(faulty(), indent)) == [(1, *SUBFIELD)]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_keys_in_any_order_and_brackets_in_strings(layout):
    record = book(title='{"leader": [\\')
    value = json.loads(json_record(record))
    data = json.dumps({"_id": 7, "fields": value["fields"], "leader": value["leader"]}).encode()
    assert [each.fields for each in read(written(layout, [data] * 3))] == [record[1]] * 3


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    ("damaged", "words"),
    [
        (SECOND[:90], "not well-formed"),
        (SECOND[:-1], "not well-formed"),
        (SECOND[:15] + SECOND[SECOND.index(b'b2"') :], "not well-formed"),
        (SECOND.replace(b"Title.", b'a "b'), "not well-formed"),
        (SECOND.replace(b'"b2"}', b'"b2"}}}'), "not well-formed"),
        (SECOND.replace(b": [", ":\u00a0[".encode()), "no-break space"),
        (SECOND.replace(b'"b2"', b"[" * 100 + b"]" * 100), "64"),
        (b"not a record", "not well-formed"),
        (b"null", "not a record"),
        (b'{"title": "x"}', "not a record"),
    ],
)
def test_a_record_that_is_not_well_formed_costs_no_other(layout, damaged, words):
    data = written(layout, [faulty("b1"), damaged, faulty("b3")])
    assert brief(data) == [(1, *SUBFIELD), (2, "invalidStructure", None), (3, *SUBFIELD)]
    assert words in findings(data)[1].message
    assert findings(data)[1].line == (2 if layout == "json-lines" else 1)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b'"ind1": "0", ', b""),
        (b'"ind1": "0"', b'"ind1": 0'),
        (b'"ind1": "0"', b'"ind1": "1", "ind1": "0"'),
        (b'"b2"', b"2"),
        (b'{"001": "b2"}', b'"001"'),
        (b'{"a": "Title."}', b'{"a": "Title.", "a": "Again."}'),
    ],
)
def test_a_wrong_shape_is_told_and_the_rest_is_checked(old, new):
    assert [rule for _, rule, _ in brief(SECOND.replace(old, new))] == [
        "invalidStructure",
        SUBFIELD[0],
    ]


def test_half_of_a_surrogate_pair():
    assert brief(SECOND.replace(b"Title.", rb"\ud800"))[0] == (1, "invalidEncoding", "245")


@pytest.mark.parametrize("shape", [b"[%b %b]", b"[%b,%b,]", b"[%b][%b]", b"%b,\n%b", b"[%b,%b"])
def test_punctuation_between_records(shape):
    found = brief(shape % (SECOND, SECOND))
    assert sorted(found, key=str) == [
        (1, *SUBFIELD),
        (2, *SUBFIELD),
        (None, "invalidStructure", None),
    ]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_words_around_the_json_are_no_records(layout):
    found = brief(b"```json\n%b\n```\n" % written(layout, [SECOND, SECOND]))
    assert found[1:3] == [(1, *SUBFIELD), (2, *SUBFIELD)]
    assert {each[0] for each in [found[0], *found[3:]]} == {None}
