"""Aleph sequential and yaz's line format."""

import shutil
import subprocess

import pytest

from tests.records.samples import LEADER, aleph_record, book, brief, faulty, read, yaz_record
from tests.support import needs, shared_path

ALEPH = """\
000000007 FMT   L BK
000000007 LDR   L -----nam^a22^^^^^^i^4500
000000007 001   L b1
000000007 008   L 240101s2024^^^^quc^^^^^^^^^^^000^0^fre^d
000000007 24500 H $$ax^2 for 5$$$cUS$ 5
000000007 5050  L $$aOne --
000000007 5050  L $$9^^$$atwo
000000007 5050  L $$9^$$uhttp://example.org/
000000007 CAT   L $$aBATCH$$c20240101
000000007 Z30-1 L $$lMAIN
"""


def test_alephs_own_ways():
    (record,) = read(ALEPH.encode())
    assert record.leader == LEADER
    assert record.fields[2:4] == [
        ("245", "0", "0", [("a", "x^2 for 5$"), ("c", "US$ 5")]),
        ("505", "0", " ", [("a", "One -- two"), ("u", "http://example.org/")]),
    ]
    assert brief(ALEPH.encode()) == []


def test_records_under_one_number_or_without_their_first_line():
    assert len(read((ALEPH * 3).encode())) == 3
    bare = [aleph_record(faulty(id)).partition(b"\n")[2] for id in ("b1", "b2")]
    assert [each[0] for each in brief(b"\n".join(bare))] == [1, 2]


def test_a_line_with_another_number_cuts_no_record_in_two():
    data = ALEPH.replace("7 001", "8 001").encode()
    assert brief(data) == [(1, "invalidStructure", "001")]


@pytest.mark.parametrize(
    ("line", "subfields"),
    [
        ("500    $a US$5, $25.00 or $ 3", [("a", "US$5, $25.00 or $ 3")]),
        ("500    $a  two blanks  $5 x", [("a", " two blanks "), ("5", "x")]),
        ("500    $3  $a x $5", [("3", ""), ("a", "x"), ("5", "")]),
        ("500    $aNo spaces$5x", [("a", "No spaces"), ("5", "x")]),
        (
            "500    $a A note that\n    goes on\n    $5 x",
            [("a", "A note that goes on"), ("5", "x")],
        ),
    ],
)
def test_the_subfields_of_yaz(line, subfields):
    (record,) = read(yaz_record(book()) + b"\n" + line.encode())
    assert record.fields[-1] == ("500", " ", " ", subfields)


@pytest.mark.parametrize("name", ["marc2rda_Tuatara.mrc", "gpo_water_utf8.mrc"])
def test_what_yaz_writes_of_real_records(name):
    needs(shutil.which("yaz-marcdump"), "yaz")
    path = shared_path(f"records/bibliographic/{name}")
    lines = subprocess.run(["yaz-marcdump", path], capture_output=True, check=True).stdout
    assert [each[:3] for each in read(lines)] == [each[:3] for each in read(path.read_bytes())]
