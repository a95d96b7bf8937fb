import pytest

from tests.records.samples import book, brief, faulty, findings, mrk_record, read, written

SUBFIELD = "undefinedSubfield", "650"


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("Caf{acute}e", "Café"),
        ("Caf{eacute} {AElig}", "Café Æ"),
        ("Été {dollar}5 {lcub}acute{rcub} {bsol}", "Été $5 {acute} \\"),
        ("{E2}e {zilch}", "é {zilch}"),
        ("{esc}{dollar}1!\\9{esc}(B", "達"),
    ],
)
def test_mnemonics(typed, text):
    (record,) = read(mrk_record(book(title=typed)))
    assert (record.fields, record.faults) == (book(title=text)[1], [])


def test_an_alphabetic_tag_is_local():
    data = mrk_record(book("b1", "ERR ##$aSee the log", "650 #0$aPonds$kx"))
    assert brief(data) == [(1, *SUBFIELD)]
    assert brief(data, report_local=True) == [(1, "localElement", "ERR"), (1, *SUBFIELD)]


@pytest.mark.parametrize("between", [b"\n", b"\n\n\n", b"\n \t\n", b"\n\n\xef\xbb\xbf"])
def test_however_records_are_separated(between):
    assert brief(between.join([mrk_record(faulty())] * 2)) == [(1, *SUBFIELD), (2, *SUBFIELD)]


@pytest.mark.parametrize(
    ("new", "words"),
    [("=245 ", "two spaces"), ("=245\u00a0\u00a0", "no-break space"), ("\u200b=245  ", "U+200B")],
)
def test_a_malformed_line_is_one_finding(new, words):
    data = mrk_record(faulty()).replace(b"=245  ", new.encode())
    assert brief(data) == [(1, "invalidStructure", "245"), (1, *SUBFIELD)]
    assert words in findings(data)[0].message
    assert [each.line for each in findings(data)] == [4, 5]


def test_a_record_without_its_leader_joins_no_other():
    second = mrk_record(faulty("b2")).partition(b"\n")[2]
    data = written("mrk", [faulty("b1"), second, faulty("b3")])
    assert brief(data) == [(1, *SUBFIELD), (2, "invalidStructure", "LDR"), (3, *SUBFIELD)]
    assert (2, *SUBFIELD) in brief(data, format="bibliographic")
