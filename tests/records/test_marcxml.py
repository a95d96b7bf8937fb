import pytest

from marcsmith import MarcsmithError
from tests.records.samples import SLIM, book, brief, faulty, findings, read, written, xml_record

SUBFIELD = "undefinedSubfield", "650"
OWN = xml_record(faulty(), attributes=f' xmlns="{SLIM}"')
EXCHANGE = xml_record(faulty(), "mx:", ' xmlns:mx="info:lc/xmlns/marcxchange-v1" format="MARC21"')
SRU = b"""<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/"><records><record>
<recordSchema>marcxml</recordSchema><recordData>%b</recordData></record></records>
</searchRetrieveResponse>"""
DELETED = b'<record><header status="deleted"/></record><record>'


def edited(old, new):
    """Three faulty records, of which the second is edited."""
    second = xml_record(faulty("b2"))
    assert old in second
    return written("xml", [faulty("b1"), second.replace(old, new, 1), faulty("b3")])


@pytest.mark.parametrize(
    "data",
    [
        OWN,
        EXCHANGE,
        SRU % OWN,
        SRU % EXCHANGE,
        written("oai", [faulty()]).replace(b"<record>", DELETED),
        b'<?xml version="1.0"?>\n<!DOCTYPE record SYSTEM "marc.dtd">\n' + OWN,
        b"<!-- <record><leader>x</leader></record> -->" + OWN,
        OWN.replace(b"Title.", b"<![CDATA[</record>]]><!-- <record> -->"),
    ],
)
def test_envelopes(data):
    assert brief(data) == [(1, *SUBFIELD)]


@pytest.mark.parametrize("namespace", [b"", SLIM.lower().encode()])
def test_without_the_namespace_the_file_gets_one_warning(namespace):
    data = written("xml", [faulty(), faulty()]).replace(SLIM.encode(), namespace)
    assert brief(data) == [(None, "invalidStructure", None), (1, *SUBFIELD), (2, *SUBFIELD)]
    assert findings(data)[0].severity == "warning"


def test_a_missing_indicator_beside_an_unknown_element():
    data = edited(b'<datafield tag="245" ind1="0"', b'<note>x</note><datafield tag="245"')
    found = [each for each in findings(data) if each.record == 2]
    assert [(each.rule, each.tag, each.indicator, each.value) for each in found] == [
        ("invalidStructure", None, None, "note"),
        ("invalidStructure", "245", 1, None),
        (*SUBFIELD, None, None),
    ]


def test_a_long_tag_is_not_cut_to_fit():
    data = written("xml", [book()]).replace(b'"001"', b'"0011"')
    assert brief(data) == [(1, "invalidStructure", "0011")]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"Title.", b"<i>Title</i>."),
        (b'<subfield code="a">Title', b'lost<subfield code="a">Title'),
        (b'<controlfield tag="001"', b"<controlfield"),
        (b"</leader>", b"</leader><leader>x</leader>"),
    ],
)
def test_misplaced_content_is_told_and_the_rest_is_checked(old, new):
    rules = [rule for record, rule, _ in brief(edited(old, new)) if record == 2]
    assert rules == ["invalidStructure", SUBFIELD[0]]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (b"Title.", b"Salt & pepper", "&amp;"),
        (b"Title.", b"&eacute;", "never expanded"),
        (b"Title.", b"\x07", "U+0007"),
        (b"Title.", b"<!-- open", "not well-formed"),
        (b"Title.", b"<a>" * 70 + b"</a>" * 70, "64"),
        (b"</subfield>", b"", "end tag"),
        (b"</record>", b"", "</record>"),
        (b"<record>", b"", "<record>"),
        (b"<record>", b'<recrd xmlns="x">', "<record>"),
    ],
)
def test_a_record_that_is_not_well_formed_costs_no_other(old, new, words):
    data = edited(old, new)
    assert brief(data) == [(1, *SUBFIELD), (2, "invalidStructure", None), (3, *SUBFIELD)]
    assert words in findings(data)[1].message


def test_lines_are_those_of_the_field_or_the_fault():
    data = edited(b"Title.", b"&")
    assert [each.line for each in findings(data)] == [7, 13, 21]
    assert data[findings(data)[2].offset :].startswith(b"<record>")


def test_what_is_wrong_around_the_records():
    whole = written("xml", [book(), book()])
    assert "cut off" in findings(whole[:-14])[0].message
    assert "cut off" in findings(whole[:-40])[0].message
    assert "more than one root" in findings(whole + whole)[0].message
    assert len(read(whole + whole)) == 4


@pytest.mark.parametrize("definition", ['"text"', 'SYSTEM "{}"'])
def test_entities_are_refused(tmp_path, definition):
    secret = tmp_path / "secret.txt"
    secret.write_text("secret")
    doctype = f"<!DOCTYPE record [<!ENTITY e {definition.format(secret.as_uri())}>]>"
    with pytest.raises(MarcsmithError, match="never expanded"):
        findings(doctype.encode() + OWN.replace(b"Title.", b"&e;"))


@pytest.mark.parametrize(
    ("declared", "real", "title", "warnings"),
    [
        ("ISO-8859-1", "latin-1", "Été", 0),
        ("windows-1251", "cp1251", "Мир", 0),
        ("UTF-16", "utf-16", "Été", 0),
        ("UTF-8", "utf-16", "Été", 1),
        ("UTF-16", "utf-8", "Été", 1),
        ("ISO-8859-1", "utf-8-sig", "Été", 1),
        ("UTF-8", "cp1252", "Œuvre", 1),
        ("ISO-8859-1", "utf-8", "Été", 1),
    ],
)
def test_declared_encodings(declared, real, title, warnings):
    body = written("xml", [book(title=title)] * 2).decode()
    data = f'<?xml version="1.0" encoding="{declared}"?>\n{body}'.encode(real)
    assert read(data)[0].fields == book(title=title)[1]
    assert [each.severity for each in findings(data)] == ["warning"] * warnings
