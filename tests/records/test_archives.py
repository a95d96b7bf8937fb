import bz2
import gzip
import io
import json
import lzma
import random
import sys
import tarfile
import zipfile
from types import SimpleNamespace

import pytest

from marcsmith import MarcsmithError, validate_file
from marcsmith.records import streams
from tests.records.samples import book, brief, faulty, findings, tarred, written, zipped

MEMBERS = {
    "one.mrc": written("iso2709", [book(), faulty("b2")]),
    "été/" + "long " * 30 + "/two.xml": written("xml", [faulty("b3")]),
    "three.mrk.gz": gzip.compress(written("mrk", [faulty("b4")])),
    "read me.txt": b"Dear colleague",
    "empty.log": b"",
    "__MACOSX/._one.mrc": b"\0\5\x16\7",
    ".git/four.mrc": written("iso2709", [faulty("b5")]),
}
PACKERS = {
    "zip": zipped,
    "zip-stored": lambda members: zipped(members, zipfile.ZIP_STORED),
    "zip-bzip2": lambda members: zipped(members, zipfile.ZIP_BZIP2),
    "zip-lzma": lambda members: zipped(members, zipfile.ZIP_LZMA),
    "zip-piped": lambda members: zipped(members, piped=True),
    "zip-piped-stored": lambda members: zipped(members, zipfile.ZIP_STORED, piped=True),
    "zip64": lambda members: zipped(members, large=True),
    "zip64-piped": lambda members: zipped(members, piped=True, large=True),
    "tar": tarred,
    "tar-gnu": lambda members: tarred(members, tarfile.GNU_FORMAT),
    "tar.gz": lambda members: gzip.compress(tarred(members)),
    "tar.bz2": lambda members: bz2.compress(tarred(members)),
    "tar.xz": lambda members: lzma.compress(tarred(members), preset=0),
}
MANY = written("iso2709", [faulty(f"b{number}") for number in range(3000)])


@pytest.mark.parametrize("packer", PACKERS)
def test_members_are_treated_as_the_files_of_a_folder(run, tmp_path, monkeypatch, packer):
    def result(place):
        monkeypatch.chdir(tmp_path / place)
        status, out, err = run("validate", "in", "--report", "jsonl")
        lines = (text.replace("\\\\", "/").replace("\\", "/").splitlines() for text in (out, err))
        return status, *map(sorted, lines)

    for name, data in MEMBERS.items():
        path = tmp_path / "folder" / "in" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    (tmp_path / "in").write_bytes(PACKERS[packer](MEMBERS))
    status, out, err = result(".")
    assert (status, len(out), len(err)) == (1, 3, 2)
    assert (status, out, err) == result("folder")


@pytest.mark.parametrize("packer", ["zip", "zip-piped-stored", "zip64-piped", "tar.xz"])
def test_an_archive_within_an_archive_through_a_pipe(run, monkeypatch, packer):
    data = PACKERS[packer]({"in.zip": zipped(MEMBERS, piped=True), "last.mrc": MEMBERS["one.mrc"]})
    monkeypatch.setattr(streams, "CHUNK_BYTES", random.Random(packer).randrange(700, 900))
    monkeypatch.setattr(
        sys, "stdin", SimpleNamespace(buffer=SimpleNamespace(read=io.BytesIO(data).read))
    )
    rows = [*map(json.loads, run("validate", "-", "--report", "jsonl")[1].splitlines())]
    assert [row["id"] for row in rows] == ["b2", "b3", "b4", "b2"]
    assert (rows[0]["file"], rows[-1]["file"]) == ("-/in.zip/one.mrc", "-/last.mrc")


@pytest.mark.parametrize("compress", [gzip.compress, bz2.compress, lzma.compress])
def test_compressed_streams_one_after_another(compress):
    assert len(findings(compress(MANY[:999]) + compress(MANY[999:]) + b"\0" * 9)) == 3000


@pytest.mark.parametrize("packer", PACKERS)
def test_damage_never_passes_in_silence(packer):
    members = {f"{number}.mrc": written("iso2709", [book(f"b{number}")] * 3) for number in range(4)}
    data, generator = PACKERS[packer](members), random.Random(packer)
    for _ in range(40):
        at = generator.randrange(len(data.rstrip(b"\0")))
        flipped = data[:at] + bytes([data[at] ^ 0x55]) + data[at + 1 :]
        damaged = generator.choice([data[:at], flipped])
        try:
            found = findings(damaged, format="authority")
        except MarcsmithError:
            continue
        checked = {(each.file, each.record) for each in found if each.record}
        assert len(checked) == 12 or any(each.rule == "invalidStructure" for each in found), at


def test_a_wrong_checksum_costs_no_other_member():
    data = zipped({"a.mrc": MEMBERS["one.mrc"], "b.mrc": MEMBERS["one.mrc"]}, zipfile.ZIP_STORED)
    found = findings(data.replace(b"Title", b"Tytle", 1))
    assert [(each.file, each.record) for each in found] == [
        ("-/a.mrc", 2),
        ("-/a.mrc", None),
        ("-/b.mrc", 2),
    ]


@pytest.mark.parametrize(("place", "value", "words"), [(6, 1, "password"), (8, 9, "Deflate64")])
def test_a_member_that_cannot_be_read(place, value, words):
    data = bytearray(zipped({"a.txt": MANY, "b.mrc": MEMBERS["one.mrc"]}))
    data[place] = value
    found = validate_file(io.BytesIO(data))
    assert next(found).file == "-/b.mrc"
    with pytest.raises(MarcsmithError, match=f"a.txt.*{words}"):
        next(found)


@pytest.mark.parametrize("members", [{}, {"notes.txt": b"Dear colleague"}])
def test_an_archive_without_records_is_refused(members):
    with pytest.raises(MarcsmithError, match="no records"):
        validate_file(io.BytesIO(zipped(members)))


def test_nothing_is_unpacked_and_the_records_can_be_split(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    one = MEMBERS["one.mrc"]
    (tmp_path / "in.tar").write_bytes(tarred({"../a.mrc": one, "/b.mrc": one}))
    status, out, _ = run("validate", "in.tar", "--valid", "good")
    assert status == 1 and "4 records checked in 2 files" in out
    assert (tmp_path / "good").read_bytes() == written("iso2709", [book()] * 2)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["good", "in.tar"]


def test_words_in_a_title_make_no_archive():
    data = written("mrk", [faulty(title="?")])
    title = b"x" * (257 - data.index(b"?")) + b"ustar xl/workbook PK"
    assert brief(data.replace(b"?", title)) == [(1, "undefinedSubfield", "650")]
