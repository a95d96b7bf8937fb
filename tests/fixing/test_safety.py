"""What `fix` keeps, what it leaves alone, and how it tells of it."""

import csv
import errno
import gzip
import io
import json
import os
import shutil
import subprocess

import pymarc
import pytest

from marcsmith.records import marc8
from tests.records.samples import (
    LAYOUTS,
    LEADER,
    SLIM,
    book,
    field,
    findings,
    iso_record,
    mrk_record,
    written,
    zipped,
)

OLD, NEW = "700 2#$aPond Marsh, Alex.", "700 1#$aPond Marsh, Alex."
MARC8_LEADER = LEADER[:9] + " " + LEADER[10:]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.mrc").write_bytes(written("iso2709", [book("b1", OLD), book("b2")]))
    return tmp_path


@pytest.mark.parametrize("layout", [name for name in LAYOUTS if name not in ("aleph", "yaz")])
def test_every_record_comes_out_and_only_the_faulty_field_changes(fix, layout):
    others = ["949 9x$aLocal$!e\u0301", ("500", " ", " ", [("a", "A $5 <note> & more ")])]
    result = fix(written(layout, [book("b1"), book("b2", OLD, *others), book("b3")]))
    expected = [book("b1"), book("b2", NEW, *others), book("b3")]
    assert [each.fields for each in result.records] == [fields for _, fields in expected]
    if layout in ("iso2709", "json-lines", "json-indented", "mrk"):
        assert result.data == written(layout, expected)


@pytest.mark.parametrize(
    "title",
    [
        "\xe2Etangs &#x0153;",
        "\xebt\xecs\xe8\xe5u",
        "\x1b(NPRUD\x1b(B",
        "\x1b$1!0!\x1b(B",
    ],
)
def test_marc8_keeps_its_bytes(fix, title):
    def data(*fields):
        return iso_record(book("b1", *fields, leader=MARC8_LEADER), "latin-1")

    parts = [("a", title), ("p", title)]
    joined = ("490", "1", " ", [("a", f"{title} {title}")])
    assert fix(data(("440", " ", "0", parts))).data == data(joined, ("830", " ", "0", parts))


def test_parts_in_another_script_are_joined_rightly(fix):
    series = ("440", " ", "0", [("a", "\x1b(NPRUD"), ("p", "Pond")])
    (after,) = fix(iso_record(book("b1", series, leader=MARC8_LEADER), "latin-1")).records
    assert after.fields[3] == field("490 1#$aпруд Pond")


@pytest.mark.parametrize(
    "text", ["Étang, œuf, ß", "Người Việt", "пруд 池", "ǖ й", "t\ufe20s\ufe21"]
)
def test_marc8_reads_back_what_it_writes(text):
    decoded, fault = marc8.decode(marc8.encode(text))
    assert (marc8.without_references(decoded), fault) == (text, None)


def test_xml_keeps_its_layout_attributes_and_comments(fix):
    def document(*fields):
        return f"""<m:record xmlns:m="{SLIM}" type="Bibliographic">
  <m:leader>{LEADER}</m:leader>
  <!-- <m:datafield tag="440"/> -->
  <m:datafield ind1='0' ind2='0' tag='245'><m:subfield code='a'>&#201;tangs</m:subfield></m:datafield>
  {"".join(fields)}
</m:record>""".encode()

    def element(attributes):
        return f"""<m:datafield {attributes}>
    <m:subfield code="a"><![CDATA[R&D </m:datafield>]]></m:subfield>
  </m:datafield>"""

    before = document(element('id="n" tag="700" ind1="2" ind2=" "'))
    assert document(element('id="n" tag="700" ind1="1" ind2=" "')) in fix(before).data


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_marcedit_text_keeps_its_mnemonics_and_line_ends(fix, encoding):
    def text(*fields):
        one = mrk_record(book("b1", *fields, title="Étés", leader=MARC8_LEADER))
        return one.decode().replace("\n", "\r\n") + "\r\n\r\n"

    before = text("440 #0$a{acute}Etangs.$pCaf{eacute}").encode(encoding)
    after = text("490 1#$a{acute}Etangs. Caf{eacute}", "830 #0$a{acute}Etangs.$pCaf{eacute}")
    assert fix(before).data.decode() == after


@pytest.mark.parametrize("layout", ["iso2709", "xml", "json-lines", "mrk"])
def test_a_record_is_left_if_it_would_get_an_error_or_grow_too_long(fix, layout):
    notes = [("500", " ", " ", [("a", f"{n}" * 9000)]) for n in range(10)]
    records = [
        book("b1", OLD, "440 #0$aPonds,$x1234-5678"),
        book("b2", OLD, "440 #0$a" + "P" * 6000, *notes),
    ]
    data = written(layout, records)
    result = fix(data)
    assert (result.reasons, result.repairs, result.status) == (["new-error", "too-long"], [], 1)
    assert [each.fields for each in result.records] == [fields for _, fields in records]
    assert [each.repair for each in findings(data) if each.record == 1] == [None] * 3


def test_a_record_that_cannot_be_read_whole_is_copied_and_reported(fix):
    sound = iso_record(book("b1", OLD))
    spare = sound[:-1] + b"spare\x1e\x1d"
    damaged = [sound.replace(b"Title", b"Ti\xff\xffe"), spare, sound[:-30]]
    result = fix(b"".join(damaged))
    assert (result.data, result.reasons, result.status) == (
        b"".join(damaged),
        ["unreadable"] * 3,
        1,
    )
    unterminated = spare[:-1] + iso_record(book())
    assert fix(unterminated).data == unterminated


def test_an_error_that_was_there_does_not_stop_other_repairs(fix):
    result = fix(written("iso2709", [book("b1", OLD, "650 #0$aPonds$kx")]))
    assert (result.repairs, result.status) == (["multiple-surname"], 1)
    assert fix(result.data, "--ignore", "650").status == 0
    assert fix(written("iso2709", [book("b1", OLD)]), "--ignore", "700").repairs == []


@pytest.mark.parametrize(
    ("other", "flags", "words"),
    [
        (b"", ["--out", "in.mrc"], "will not be overwritten"),
        (b"", [], "give --out FILE"),
        (b"", ["--out", "new.xml"], "End it with .mrc"),
        (b"", ["--out", "new", "--also", "utf8"], 'no repair "utf8". Try: utf-8.'),
        (b"", ["missing.mrc", "--out", "new"], "missing.mrc"),
        (written("xml", [book()]), ["other", "--out", "new"], "serialization differs"),
        (written("aleph", [book()]), ["other", "--out", "new"], "fix writes ISO 2709"),
        (written("yaz", [book()]), ["other", "--out", "new"], "fix writes ISO 2709"),
    ],
)
def test_what_cannot_be_done_is_said_before_starting(run, folder, other, flags, words):
    (folder / "other").write_bytes(other)
    status, out, err = run("fix", "in.mrc", *flags)
    assert (status, out) == (2, "")
    assert words in err
    assert sorted(os.listdir()) == ["in.mrc", "other"]


@pytest.mark.parametrize(
    ("failure", "status"), [(KeyboardInterrupt(), 130), (OSError(errno.ENOSPC, "Disk full"), 2)]
)
def test_the_output_appears_whole_or_not_at_all(run, folder, monkeypatch, failure, status):
    def fail(writer):
        raise failure

    (folder / "new.mrc").write_bytes(b"older")
    monkeypatch.setattr("marcsmith.records.writing.FrameWriter.close", fail)
    assert run("fix", "in.mrc", "--out", "new.mrc", "--output", "report.csv")[0] == status
    assert sorted(os.listdir()) == ["in.mrc", "new.mrc"]
    assert (folder / "new.mrc").read_bytes() == b"older"


def test_a_file_that_breaks_off_gives_no_output(run, folder):
    records = written("iso2709", [book(str(number), OLD) for number in range(300)])
    (folder / "cut.gz").write_bytes(gzip.compress(records)[:-200])
    status, _, err = run("fix", "cut.gz", "--out", "new.mrc")
    assert status == 2 and "records may be missing" in err
    assert not os.path.exists("new.mrc")


def test_several_inputs_go_into_one_file(run, folder):
    (folder / "more.zip").write_bytes(zipped({"a.mrc": iso_record(book("b3", OLD)), "a.txt": b"x"}))
    assert run("fix", "in.mrc", "more.zip", "--out", "new.mrc.gz")[0] == 0
    expected = written("iso2709", [book("b1", NEW), book("b2"), book("b3", NEW)])
    assert gzip.decompress((folder / "new.mrc.gz").read_bytes()) == expected


def test_the_reports(run, folder):
    status, text, _ = run("fix", "in.mrc", "--dry-run", "--out", "new.mrc")
    assert status == 0 and os.listdir() == ["in.mrc"]
    assert f"[multiple-surname]\n    - {OLD}\n    + {NEW}\n" in text
    assert "1  multiple-surname" in text and "2 records. Mended: 1." in text
    french = run("fix", "in.mrc", "--dry-run", "--summary", "--lang", "fr")[1]
    assert french.startswith("1  multiple-surname  Indicateur de nom de famille composé")
    lines = run("fix", "in.mrc", "--dry-run", "--report", "jsonl")[1].splitlines()
    change, count = map(json.loads, lines)
    assert (change["id"], change["before"], change["after"]) == ("b1", [OLD], [NEW])
    assert (count["event"], count["repair"], count["count"]) == ("count", "multiple-surname", 1)
    run("fix", "in.mrc", "--dry-run", "--output", "changes.csv")
    with open("changes.csv", encoding="utf-8-sig", newline="") as file:
        change, count = csv.DictReader(file)
    assert (change["before"], change["after"], count["count"]) == (OLD, NEW, "1")


def test_a_dry_run_takes_what_cannot_be_written(run, folder):
    (folder / "in.seq").write_bytes(written("aleph", [book("b1", OLD)]))
    assert f"+ {NEW}" in run("fix", "in.seq", "--dry-run")[1]


def test_validate_marks_what_fix_can_mend(run, folder):
    one = book("b1", "020 ##$a0123456780", OLD, "650 #0$aPonds$kx")
    (folder / "in.mrc").write_bytes(iso_record(one))
    marks = [(each.repair, each.repair_on_request) for each in findings(iso_record(one))]
    assert marks == [("invalid-isbn", True), ("multiple-surname", False), (None, None)]
    for report in ("text", "html"):
        text = run("validate", "in.mrc", "--report", report)[1]
        assert "[fix --also invalid-isbn]" in text and "[fix]" in text
        assert "marcsmith fix can mend 1 of these findings, and 1 more with --also." in text


def test_other_programs_read_the_result(fix, tmp_path):
    data = fix(iso_record(book("b1", "440 #0$aÉtangs.$pRoseaux"))).data
    (record,) = pymarc.MARCReader(io.BytesIO(data))
    assert record["490"]["a"] == "Étangs. Roseaux" and record.as_marc() == data
    if not (shutil.which("yaz-marcdump") or os.environ.get("CI")):
        pytest.skip("yaz is not installed")
    dump = subprocess.run(["yaz-marcdump", "-n", tmp_path / "out"], capture_output=True, check=True)
    assert dump.stdout + dump.stderr == b""
