"""The envelopes around records: OAI-PMH, SRU, other XML, and the JSON of library systems."""

import json
from xml.etree import ElementTree
from xml.sax.saxutils import escape

import pytest

from tests.records.samples import (
    LEADER,
    SLIM,
    book,
    brief,
    faulty,
    iso_record,
    json_record,
    own_xml,
    read,
)

SOUND = own_xml(book()).decode()
DUBLIN_CORE = '<dc xmlns="urn:dc"><title>The "leader": {"100": "x"}</title></dc>'
DELETED = '<record><header status="deleted"><identifier>oai:x:9</identifier></header></record>'
DIAGNOSTIC = (
    '<diagnostic xmlns="http://www.loc.gov/zing/srw/diagnostic/"><uri>info:srw/diagnostic/1/64</uri>'
    "<message>Record temporarily unavailable</message></diagnostic>"
)


def oai(body, request=""):
    return (
        '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>2024</responseDate>'
        f"<request {request}>http://127.0.0.1/oai</request>{body}</OAI-PMH>"
    )


def listed(*items, request=""):
    return oai(f"<ListRecords>{''.join(items)}</ListRecords>", request)


def item(metadata, about=""):
    header = "<header><identifier>oai:x:1</identifier><setSpec>a</setSpec></header>"
    return f"<record>{header}<metadata>{metadata}</metadata>{about}</record>"


def sru(total, *contents, more=""):
    records = "".join(f"<record><recordData>{each}</recordData></record>" for each in contents)
    return (
        '<searchRetrieveResponse xmlns="http://docs.oasis-open.org/ns/search-ws/sruResponse">'
        f"<numberOfRecords>{total}</numberOfRecords><records>{records}</records>{more}"
        "</searchRetrieveResponse>"
    )


@pytest.fixture
def validate(run, tmp_path):
    def validate_text(text, *flags):
        (tmp_path / "reply").write_text(text, "utf-8")
        status, out, err = run("validate", tmp_path / "reply", *flags)
        assert run("validate", tmp_path / "reply", *flags, "--lang", "fr")[1:] != (out, err)
        return status, out, err

    return validate_text


@pytest.mark.parametrize(
    "text",
    [
        listed(item(SOUND, "<about><any>thing</any></about>"), "<resumptionToken/>"),
        listed(item(f'<collection xmlns="{SLIM}">{SOUND}</collection>')),
        oai(f"<GetRecord>{item(SOUND)}</GetRecord>"),
        sru(1, SOUND, more="<extraResponseData><any>thing</any></extraResponseData>"),
        sru(1, f"<metadata>{SOUND}</metadata>"),
        sru(1, "\n " + escape('<?xml version="1.0" encoding="UTF-16"?>' + SOUND)),
        sru(1, f"<![CDATA[{SOUND}]]>"),
    ],
)
def test_what_the_specifications_allow_is_no_finding(validate, text):
    assert validate(text) == (0, "1 record checked: 0 errors, 0 warnings.\n", "")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (listed(DELETED, item(SOUND), DELETED, DELETED), "(number: 3)"),
        (listed(item(SOUND), "<resumptionToken>abc</resumptionToken>"), "one page"),
        (listed(item(SOUND), "<resumptionToken/>", request='resumptionToken="z"'), "one page"),
        (oai('<error code="noRecordsMatch">Nothing new</error>'), "no record matches"),
        (sru(0), "no record matches"),
        (sru(2500, SOUND, SOUND), "2 of 2,500"),
        (sru(7), "0 of 7"),
    ],
)
def test_a_note_is_no_failure(validate, text, words):
    status, out, err = validate(text, "--strict")
    assert status == 0 and out.endswith("checked: 0 errors, 0 warnings.\n")
    assert words in err and err.count("\n") == 1


@pytest.mark.parametrize("report", ["text", "jsonl", "csv", "html"])
def test_an_empty_reply_in_every_report(run, tmp_path, report):
    (tmp_path / "reply").write_text(sru(0))
    (tmp_path / "good").write_text("from an earlier run")
    flags = ["--report", report, "--summary", "--valid", tmp_path / "good"]
    status, out, _ = run("validate", tmp_path / "reply", *flags)
    assert status == 0 and out
    assert len(ElementTree.parse(tmp_path / "good").getroot()) == 0


@pytest.mark.parametrize(
    ("text", "status", "words"),
    [
        (listed(item(SOUND), item(DUBLIN_CORE)), 1, 'oai:x:1 of the reply holds "<dc>"'),
        (listed(item(SOUND), item("")), 1, "holds no record"),
        (listed(item(SOUND), "<record><header/></record>"), 1, "Item 2 of the reply"),
        (listed(item(SOUND + DUBLIN_CORE)), 0, "beside the record"),
        (listed(item(SOUND), "<warning>disk full</warning>"), 1, "disk full"),
        (oai(f'<ListRecords>{item(SOUND)}</ListRecords><error code="x">Late</error>'), 1, "Late"),
        (sru(2, SOUND, DIAGNOSTIC), 1, "in place of a record: Record temporarily unavailable"),
        (sru(2, SOUND, "not found"), 1, '"not found"'),
        (sru(1, SOUND, more=f"<diagnostics>{DIAGNOSTIC}</diagnostics>"), 0, "adds a diagnostic"),
        (f"<bibs><bib><id>1</id>{SOUND}</bib><bib><id>2</id></bib></bibs>", 0, '"bibs"'),
        (f'<collection xmlns="{SLIM}">{SOUND}{DUBLIN_CORE}</collection>', 1, "<dc>"),
    ],
)
def test_one_finding_on_the_file(validate, text, status, words):
    code, out, err = validate(text, "--report", "jsonl")
    (row,) = map(json.loads, out.splitlines())
    assert (code, row["record"], err) == (status, None, "") and words in row["message"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (oai('<error code="badResumptionToken">Expired</error>'), "badResumptionToken; Expired"),
        (oai('<error code="cannotDisseminateFormat"/>'), "cannotDisseminateFormat"),
        (oai("<Identify><repositoryName>x</repositoryName></Identify>"), "Identify"),
        (listed(DELETED, *[item(DUBLIN_CORE)] * 50), "metadataPrefix"),
        (listed(), "no MARC records"),
        (sru(0, more=f"<diagnostics>{DIAGNOSTIC}</diagnostics>"), "temporarily unavailable"),
        (sru(1, escape(DUBLIN_CORE)), "recordSchema"),
        ('<present><record><metadata><oai_marc><fixfield id="LDR"/>', "OAI MARC"),
        ('{"type": "marc-hash", "leader": "x", "fields": [["001", "b1"]]}', "MARC-HASH"),
        ('{"_id": "1", "record": [["LDR", " ", " ", "_", "x"]]}', "catmandu convert JSON"),
        ('{"leader": "x", "controlfield": [{"tag": "001", "data": "b1"}]}', "MARC-JSON"),
        (json.dumps({"entries": [{"leader": LEADER, "fields": [{"tag": "001"}]}]}), "Sierra"),
        (json.dumps({"data": [{"leader": LEADER, "fields": [["001", "b1"]]}]}), "marcjs"),
        ("*** DOCUMENT BOUNDARY ***\nFORM=MARC\n.245. 10|aPonds\n", "Symphony flat"),
        ("LDR00000nam  2200000 a 4500^\n001b1^\n24500_aPonds^`\n", "MicroLIF"),
        (json.dumps({"raw": iso_record(book()).decode()}), "ISO 2709 within strings"),
        ('{"team": {"leader": "Jo", "fields": {"a": 1}}}', "not MARC-in-JSON"),
    ],
)
def test_refused_once(validate, text, words):
    status, out, err = validate(text)
    assert (status, out, err.count("\n")) == (2, "", 1) and words in err


OBJECT = json.loads(json_record(faulty(title='Été "<leader>" {"leader": 1}')))
MARKUP = own_xml(faulty(title='Été "<leader>" {"leader": 1}')).decode()


@pytest.mark.parametrize(
    "reply",
    [
        {"records": [OBJECT, OBJECT]},
        {"b": {"deep": [[{"x": OBJECT}]]}, "a": {"fields": ["title"], "y": OBJECT}},
        {"hits": [{"leader": OBJECT["leader"], "marc": OBJECT}] * 2},
        {"hits": [{"leader": OBJECT["leader"], "xml": MARKUP}] * 2},
        {"hits": [dict(reversed(OBJECT.items()))] * 2},
        [{"id": 1, "marc": OBJECT}, {"id": 2, "marc": MARKUP}],
        {"docs": [{"full": json.dumps(OBJECT)}] * 2},
        {"all": f'<collection xmlns="{SLIM}">{MARKUP}{MARKUP}</collection>'},
        [MARKUP, MARKUP],
        {"facets": [{"name": "x" * 50}] * 8000, "records": [OBJECT, OBJECT]},
    ],
)
@pytest.mark.parametrize("options", [{}, {"indent": 1, "ensure_ascii": False}])
def test_records_anywhere_in_json(reply, options):
    data = json.dumps(reply, **options).encode()
    for each in (data, data.replace(b"<", rb"\u003c")):
        assert brief(each) == [(number, "undefinedSubfield", "650") for number in (1, 2)]
    assert {each.fields[2][3][0][1] for each in read(data)} == {'Été "<leader>" {"leader": 1}'}


def test_a_reply_on_each_line():
    line = json.dumps({"id": 1, "marc": OBJECT}).encode() + b"\n"
    assert [each[0] for each in brief(line * 3)] == [1, 2, 3]


def test_an_item_without_a_record_is_told(validate):
    status, out, _ = validate(json.dumps({"bib": [{"error": "timeout"}, {"xml": SOUND}, None]}))
    assert status == 0 and "(number: 2)" in out and "timeout" in out


def test_damage_to_the_envelope_costs_no_record():
    data = json.dumps({"took": float("nan"), "hits": [{"marc": OBJECT}] * 2}).encode()
    assert [each[:2] for each in brief(data)] == [
        (None, "invalidStructure"),
        *((number, "undefinedSubfield") for number in (1, 2)),
    ]


def test_a_reply_that_is_cut_off(validate):
    text = json.dumps({"bib": [{"xml": SOUND}] * 2})
    for end in (-1, -3, -50):
        status, out, _ = validate(text[:end])
        assert status == 1 and "cut off" in out


def test_a_key_beside_the_fields_is_told_once():
    data = json.dumps([{"_id": 1, **OBJECT}, {"_id": 2, "feilds": [], **OBJECT}]).encode()
    assert [each[0] for each in brief(data)] == [None, 1, None, 2]
