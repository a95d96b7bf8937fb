"""What holds in every serialization."""

import gzip
import io
import random

import pytest

from marcsmith import MarcsmithError, validate_file
from marcsmith.records import streams
from marcsmith.records.limits import MAX_RECORD_BYTES
from tests.records.samples import (
    FIXED,
    LAYOUTS,
    LEADER,
    TEXT_LAYOUTS,
    XML_LAYOUTS,
    book,
    brief,
    faulty,
    field,
    findings,
    read,
    written,
    zipped,
)

AUTHORITY = (
    "00000nz  a2200000n  4500",
    [("001", "a1"), ("008", "240101 n azannaabn           a ana     d"), field("150 ##$aÉtang$kx")],
)
MIXED = [faulty(title="L'été d'Œdipe : 5 $ & <plus>"), book("b2"), AUTHORITY]
UNIMARC = (
    "00000nam0 2200000   450 ",
    [("001", "u1"), field("100 ##$a19961119d1996    m  y0frey50      ba"), field("200 1#$aTitre")],
)


def content(data):
    return [(f.record, f.id, f.format, f.rule, f.tag, f.value, f.message) for f in findings(data)]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_serialization_is_recognised_from_the_content(tmp_path, layout):
    path = tmp_path / "data.dat"
    path.write_bytes(written(layout, MIXED))
    assert [
        (each.record, each.format, each.tag, each.subfield) for each in validate_file(path)
    ] == [
        (1, "bibliographic", "650", "k"),
        (3, "authority", "150", "k"),
    ]
    assert [each.fields for each in read(path.read_bytes())] == [each[1] for each in MIXED]


SAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "cr-cr-lf": lambda text: text.replace("\n", "\r\r\n").encode(),
    "blank-lines": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
    "trailing-spaces": lambda text: text.replace("\n", "  \n").encode(),
    "dos-end": lambda text: text.encode() + b"\x1a",
    "no-last-newline": lambda text: text.rstrip("\n").encode(),
    "gzip": lambda text: gzip.compress(text[:99].encode()) + gzip.compress(text[99:].encode()),
}


@pytest.mark.parametrize("layout", TEXT_LAYOUTS)
@pytest.mark.parametrize("way", SAVED)
def test_text_as_people_save_it(layout, way):
    clean = written(layout, MIXED)
    data = SAVED[way](clean.decode())
    found = content(data)
    if layout in XML_LAYOUTS and way in ("windows-1252", "dos-end"):
        (warning,) = (each for each in found if each[0] is None)
        assert "XML parsers" in warning[-1]
        found.remove(warning)
    assert found == content(clean)
    assert [each.fields for each in read(data)] == [each[1] for each in MIXED]


@pytest.mark.parametrize("layout", TEXT_LAYOUTS)
def test_a_bad_byte_in_utf8_is_not_taken_for_a_code_page(layout):
    data = written(layout, [book(title="Été"), book(title="?")]).replace(b"?", b"\xe9")
    assert brief(data) == [(2, "invalidEncoding", "245")]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_control_character_is_named(layout):
    (found,) = findings(written(layout, [book(title="a\tb")]))
    assert (found.rule, found.severity, found.subfield) == ("invalidEncoding", "warning", "a")
    assert "U+0009 (tab)" in found.message


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_blank_type_of_record(layout):
    (found,) = findings(written(layout, [book(leader=LEADER[:6] + " " + LEADER[7:])]))
    assert (found.tag, found.position, found.value) == ("LDR", "06", " ")
    assert all(words in found.message for words in ("Leader/06", "Type of record", "blank", "a, c"))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_collapsed_blanks_in_008(layout):
    (found,) = findings(written(layout, [book(fixed=" ".join(FIXED.split()))]))
    assert (found.rule, found.tag) == ("invalidLength", "008") and "40" in found.message


def test_880_is_judged_as_the_field_that_it_stands_for():
    record = book("b1", "490 0#$6880-01$aSidrah", "880 #0$6490-01$aסדרה")
    found = findings(written("iso2709", [record]))
    assert {each.tag for each in found} == {"880"}
    assert "invalidIndicator" in {each.rule for each in found}
    assert all("490" in each.message for each in found)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf\r\n", "empty"),
        (gzip.compress(b""), "empty"),
        (b"hello", '"hello"'),
        (b"[]", "no records"),
        (b"LEADER 00000nam a2200000 i 4500\n001    12\n245 10 $a Title\n", "text display"),
        (b"Title;Author\r\nEmma;Austen\r\n", "spreadsheet"),
        (zipped({"xl/workbook.xml": b""}), "spreadsheet"),
        (zipped({"word/document.xml": b""}), "word processor"),
        (b"7z\xbc\xaf\x27\x1c", "7-Zip"),
        (b"<!DOCTYPE html><html><title>404 Not Found</title>", "HTML page titled .404 Not Found"),
        (b"<mods><titleInfo/></mods>", '"mods"'),
        (b'<OAI-PMH><error code="x">No match</error></OAI-PMH>', "No match"),
        (b'<?xml version="1.0" encoding="MARC-8"?><record/>', "encoding"),
        (b'{"error": "denied"}', "not MARC-in-JSON"),
        (b"[" * 100_000, "limit of 64"),
        (b"<a>" * 100_000, "limit of 64"),
        (b"%PDF-1.7", "PDF"),
        (written("iso2709", [b"00099" + b"?" * 93 + b"\x1d", UNIMARC]), "UNIMARC"),
        (bytes(range(256)), "binary"),
        (b"\x1f\x8bnot gzip", "gzip"),
        *((written(layout, [UNIMARC] * 30), "UNIMARC") for layout in LAYOUTS),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_marc21_is_refused_as_what_it_seems_to_be(data, words):
    with pytest.raises(MarcsmithError, match=words):
        validate_file(io.BytesIO(data))
    with pytest.raises(MarcsmithError, match="ceci|le fichier|le XML|les |l'imbrication"):
        validate_file(io.BytesIO(data), lang="fr")


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    "title",
    [
        '{"leader": "00000nam a2200000 i 4500", "fields": [{"001": "x"}]}',
        '"fields": [["001", "x"]], "varFields": [{',
        "<!DOCTYPE html><html> <oai_marc> <leader> <?xml",
        "=LDR  *** DOCUMENT BOUNDARY ***",
    ],
)
def test_words_in_a_title_do_not_decide_what_a_file_is(layout, title):
    data = written(layout, [faulty(title=title)])
    assert [each.fields for each in read(data)] == [faulty(title=title)[1]]


def test_many_blank_lines_do_not_make_a_file_empty():
    assert brief(b"\n" * 600_000 + written("mrk", [faulty()])) == [(1, "undefinedSubfield", "650")]


def test_one_unimarc_record_among_others_is_one_finding():
    found = findings(written("iso2709", [UNIMARC, faulty()]))
    assert [(each.record, "UNIMARC" in each.message) for each in found] == [(1, True), (2, False)]


def test_gzip_that_is_cut_off_gives_what_it_can():
    packed = gzip.compress(written("iso2709", [faulty(f"b{n}") for n in range(500)]))
    found = findings(packed[: len(packed) // 2])
    assert found[100].id == "b100" and "gzip" in found[-1].message


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_record_over_the_limit_is_refused_and_the_next_is_read(layout):
    huge = LAYOUTS[layout][0](book(title="?")).replace(b"?", b"x" * (MAX_RECORD_BYTES + 999_999))
    found = findings(written(layout, [faulty(), huge, faulty("b3")]))
    assert [(each.record, each.id) for each in found] == [(1, "b1"), (2, None), (3, "b3")]
    assert "10 MB" in found[1].message


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_file_is_streamed(layout):
    file = io.BytesIO(written(layout, [LAYOUTS[layout][0](faulty())] * 20_000))
    assert next(validate_file(file)).record == 1
    assert file.tell() < len(file.getvalue()) / 4


@pytest.mark.parametrize("layout", LAYOUTS)
def test_where_chunks_end_makes_no_difference(layout, monkeypatch):
    generator = random.Random(layout)
    parts = [LAYOUTS[layout][0](faulty(f"é{number}")) for number in range(150)]
    parts[40], parts[90] = parts[40][:-20], parts[90][20:]
    data = written(layout, parts)
    expected = findings(data)
    for _ in range(6):
        monkeypatch.setattr(streams, "CHUNK_BYTES", generator.randrange(700, 1500))
        assert findings(data) == expected
