import gc
import gzip
import lzma
import zipfile

import pytest

from marcsmith import MarcsmithError
from marcsmith.records import streams
from marcsmith.records.limits import MAX_FINDINGS, MAX_LAYERS, MAX_MARKS, MAX_PARTS
from marcsmith.running import batches
from tests.records.samples import (
    LAYOUTS,
    LEADER,
    book,
    brief,
    faulty,
    findings,
    iso_record,
    tarred,
    written,
    zipped,
)

SOUND = written("mrk", [faulty()])


@pytest.mark.parametrize(
    "pack",
    [
        gzip.compress,
        lambda data: lzma.compress(data, preset=0),
        lambda data: zipped({"a.txt": data, "b.mrk": SOUND}),
        lambda data: gzip.compress(tarred({"passed over.bin": data[999:], "b.mrk": SOUND})),
        lambda data: gzip.compress(zipped({f"{n}.mrk": data[:300_000] for n in range(10)})),
    ],
)
def test_how_far_a_file_may_expand(monkeypatch, pack):
    data = pack(SOUND + b"\n" * 3_000_000)
    assert findings(data)
    monkeypatch.setattr(streams, "FREE_EXPANSION", 1_000_000)
    with pytest.raises(MarcsmithError, match="expands beyond the limit, which is 500 times"):
        findings(data)


def test_a_large_file_may_expand_as_records_do(monkeypatch):
    monkeypatch.setattr(streams, "FREE_EXPANSION", 1000)
    assert len(findings(gzip.compress(SOUND * 2000))) == 2000


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped({"a.txt": data})])
def test_archives_within_archives(pack):
    data = SOUND
    for _ in range(MAX_LAYERS):
        data = pack(data)
    assert brief(data) == [(1, "undefinedSubfield", "650")]
    with pytest.raises(MarcsmithError, match="limit of 6 layers"):
        findings(pack(data))


def test_the_memory_that_a_decompressor_asks_for():
    member = zipped({"a.mrk": SOUND}, zipfile.ZIP_LZMA)
    start = member.index(b"a.mrk") + len("a.mrk") + 5
    with pytest.raises(MarcsmithError, match="more memory than the limit"):
        findings(member[:start] + b"\0\0\0\x40" + member[start + 4 :])


@pytest.mark.parametrize("layout", ["iso2709", "xml", "mrk"])
def test_findings_for_one_record(layout):
    record = book("b1", *["650 #0$aPonds$kx"] * (MAX_FINDINGS + 7))
    *listed, last, other = findings(written(layout, [record, faulty("b2")]))
    assert len(listed) == MAX_FINDINGS and other.id == "b2"
    assert (last.record, last.severity) == (1, "error")
    assert "limit of 1,000" in last.message and "(number: 7)" in last.message


@pytest.mark.parametrize("layout", ["xml", "json-lines", "json-reply", "mrk", "aleph", "yaz"])
def test_fields_and_subfields_of_one_record(layout, run, tmp_path):
    huge = LAYOUTS[layout][0](book("b1", ("650", " ", "0", [("k", "x")] * (MAX_PARTS + 1))))
    (tmp_path / "in").write_bytes(written(layout, [huge, book("b2")]))
    _, out, _ = run("validate", tmp_path / "in", "--invalid", tmp_path / "bad")
    assert "limit of 200,000" in out and "2 records checked: 1 error in" in out
    assert huge in (tmp_path / "bad").read_bytes()


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_batch_is_left_to_the_cycle_collector(layout, monkeypatch):
    """The command holds the collector back, so a cycle would make memory grow with the file."""

    def garbage(count):
        more = ("041 0#$afre", "490 1#$aPonds", "830 #0$aPonds.", "650 #7$aPonds$kx$2rvm")
        data = zipped({f"{n}.mrc": written(layout, [book("b1", *more)] * 8) for n in range(count)})
        gc.collect()
        assert findings(data)
        return gc.collect()

    monkeypatch.setattr(batches, "BATCH_RECORDS", 4)
    gc.disable()
    try:
        garbage(1)
        assert garbage(12) <= garbage(2)
    finally:
        gc.enable()


def stacked(form, count):
    """Of two kinds in turn, which is what takes long to put in order."""
    if form == "marc8":
        title = ("\xe2\xf2" * count)[:count] + "e"
        return iso_record(book(title=title, leader=LEADER[:9] + " " + LEADER[10:]), "latin-1")
    if form == "mnemonics":
        return written("mrk", [book(title="{acute}{dotb}" * (count // 2) + "é")])
    return written(form, [book(title="e" + "\u0301\u0323" * (count // 2))])


@pytest.mark.parametrize("form", ["marc8", "mnemonics", "iso2709", "xml", "json-lines"])
def test_marks_on_one_letter(form):
    assert findings(stacked(form, MAX_MARKS - 2)) == []
    (found,) = findings(stacked(form, MAX_MARKS + 4))
    assert (found.severity, found.tag, found.subfield) == ("error", "245", "a")
    assert "more diacritics than the limit of 1,000" in found.message


def test_a_long_text_in_another_script_is_no_stack_of_marks():
    assert findings(written("xml", [book(title="किताब" * 1000)]), ignore="excessiveLength") == []
