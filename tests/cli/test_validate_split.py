import gzip
import json
import os
from xml.etree import ElementTree

import pytest

from marcsmith.records.limits import MAX_RECORD_BYTES
from tests.records.samples import LAYOUTS, SLIM, book, brief, faulty, iso_record, read, written

GOOD = [book("g1", title="Été"), book("g2", "440 #0$aSeries")]
BAD = [faulty("f1", title="Été")]
ALL = [GOOD[0], BAD[0], GOOD[1]]


@pytest.fixture
def split(run, tmp_path):
    def split_files(*contents, flags=()):
        inputs = [tmp_path / f"in{number}" for number in range(len(contents))]
        for path, data in zip(inputs, contents, strict=True):
            path.write_bytes(data)
        outputs = [tmp_path / "good", tmp_path / "bad"]
        status = run("validate", *inputs, "--valid", outputs[0], "--invalid", outputs[1], *flags)[0]
        return status, *(path.read_bytes() if path.exists() else None for path in outputs)

    return split_files


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_record_is_copied_unchanged(split, layout):
    status, good, bad = split(written(layout, ALL))
    assert status == 1
    assert [each.fields for each in read(good)] == [each[1] for each in GOOD]
    assert brief(bad) == [(1, "undefinedSubfield", "650")]
    if layout == "iso2709":
        assert (good, bad) == (written(layout, GOOD), written(layout, BAD))
    elif layout in ("xml", "oai"):
        assert [each.tag for each in ElementTree.fromstring(good)] == [f"{{{SLIM}}}record"] * 2
    elif layout in ("json-array", "json-indented"):
        assert json.loads(good) == json.loads(written(layout, GOOD))


def test_strict_and_damaged_records_go_to_invalid(split):
    broken = iso_record(book())[:50]
    _, good, bad = split(written("iso2709", [*GOOD, broken]), flags=["--strict"])
    assert (good, bad) == (iso_record(GOOD[0]), iso_record(GOOD[1]) + broken)


def test_inputs_in_several_encodings_come_out_as_utf8(split):
    text = written("mrk", GOOD[:1]).decode()
    assert split(text.encode("utf-16"), text.encode("cp1252")) == (0, text.encode() * 2, b"")


def test_an_output_with_no_records_is_well_formed(split):
    assert json.loads(split(written("json-array", GOOD))[2]) == []
    assert len(ElementTree.fromstring(split(written("xml", GOOD))[2])) == 0


def test_nothing_is_written_where_a_record_could_not_be(split, tmp_path):
    assert split(written("mrk", ALL), written("xml", ALL)) == (2, None, None)
    assert split(written("mrk", [book(title="x" * MAX_RECORD_BYTES)])) == (2, None, None)
    assert sorted(os.listdir(tmp_path)) == ["in0", "in1"]


def test_gzip_output(run, tmp_path):
    (tmp_path / "in").write_bytes(written("iso2709", ALL))
    run("validate", tmp_path / "in", "--invalid", tmp_path / "bad.mrc.gz")
    assert gzip.decompress((tmp_path / "bad.mrc.gz").read_bytes()) == written("iso2709", BAD)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["in.mrc", "--valid", "./in.mrc"], "is an input"),
        (["in.mrc", "--invalid", "link.mrc"], "is an input"),
        ([".", "--valid", "in.mrc"], "is an input"),
        (["in.mrc", "--valid", "out", "--invalid", "./out"], "same file"),
        (["in.mrc", "--valid", "absent/out"], "cannot be written"),
        (["in.mrc", "--valid", "."], "name of a file"),
    ],
)
def test_refusals(run, tmp_path, monkeypatch, words, cause):
    monkeypatch.chdir(tmp_path)
    data = written("iso2709", ALL)
    (tmp_path / "in.mrc").write_bytes(data)
    os.link("in.mrc", "link.mrc")
    status, out, err = run("validate", *words)
    assert (status, out) == (2, "") and cause in err
    assert (tmp_path / "in.mrc").read_bytes() == data and len(os.listdir()) == 2
