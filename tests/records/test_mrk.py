import pytest

from tests.records.samples import book, brief, faulty, findings, mrk_record, read, written

SUBFIELD = "undefinedSubfield", "650"


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("Caf{acute}e", "Café"),
        ("Caf{eacute} {AElig}", "Café Æ"),
        ("Été {dollar}5 {lcub}ring{rcub} {bsol}", "Été $5 {ring} \\"),
        ("{E2}e {zilch}", "é {zilch}"),
        ("{esc}{dollar}1!\\9{esc}(B", "達"),
        ("{esc}{cyril}mIR{esc}{latin} H{esc}{sub}2{esc}s m{sup2}", "Мир H₂ m²"),
        ("{SHCHcy}{ucy}{kcy}{acy} {DJEcy} {Jcy}{ecy} {Idot}", "Shchuka Đ Ĭė İ"),
        ("{TScy} {ZHuacy}", "T\ufe20S\ufe21 Z\ufe20h\ufe21"),
        ("{laquo}{frac12}{mdash}{ayn}{alif}{trade}{space}{a}{raquo}", '"1/2--ʻʼ(Tm) a"'),
        ("{hookl}s {Scommab} e{acute}{macr}æ", "ș Ș e\u01fd\u0304"),
    ],
)
def test_mnemonics(typed, text):
    (record,) = read(mrk_record(book(title=typed)))
    assert (record.fields, record.faults) == (book(title=text)[1], [])


@pytest.mark.parametrize(
    ("typed", "findings_of"),
    [
        ("One\n two\n\tthree\n$5x", []),
        ("One \ntwo \nthree$5x", [(None, "warning")]),
        ("One\ntwo three$5x", [(1, "warning")]),
    ],
)
def test_wrapped_lines(typed, findings_of):
    data = mrk_record(book()) + b"\n=500  \\\\$a" + typed.encode()
    assert read(data)[0].fields[-1][3] == [("a", "One two three"), ("5", "x")]
    assert [(each.record, each.severity) for each in findings(data)] == findings_of


def test_a_field_without_its_sign_continues_no_other():
    data = mrk_record(faulty()).replace(b"=650", b"650")
    assert brief(data) == [(1, "invalidStructure", "650")]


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
