import json
import tracemalloc
from random import Random

import pytest

from marcsmith.running.unique_ids import _Register
from tests.records.samples import book, faulty, read, written
from tests.support import ROOT

CASE = ROOT / "tests" / "fixtures" / "files" / "dup-001.mrc"


def repeating(count=2300):
    """Several batches, with numbers that come back in sound records and in faulty ones."""
    random = Random(1)
    return [random.choice([book, faulty])(f"b{random.randrange(5000)}") for _ in range(count)]


def rows(run, *words):
    output = run("validate", *words, "--unique-ids", "--report", "jsonl")[1]
    return [json.loads(line) for line in output.splitlines()]


def test_only_on_request_the_second_record_names_the_first(run):
    assert run("validate", CASE, "--report", "jsonl") == (0, "", "")
    (row,) = rows(run, CASE)
    assert (row["record"], row["severity"], row["rule"]) == (2, "warning", "duplicateId")
    assert (row["tag"], row["occurrence"], row["value"], row["offset"]) == ("001", 1, "b1", 117)
    assert "record 1 has" in row["message"]
    assert "la notice 1 a" in rows(run, CASE, "--lang", "fr")[0]["message"]
    assert rows(run, CASE, "--ignore", "duplicateId") == rows(run, CASE, "--level", "error") == []


def test_the_number_counts_with_its_organization_across_files_of_any_kind(run, tmp_path):
    no_number = (book()[0], book()[1][1:])
    files = {
        "iso2709": [book("1"), book("1", "003 A"), no_number, book("2A")],
        "json-lines": [book("1", "003 B"), no_number, book(" 1 ", "003 A"), book("2", "003 A")],
        "xml": [book("1"), book("1", "003 B")],
    }
    for layout, records in files.items():
        (tmp_path / layout).write_bytes(written(layout, records))
    found = [row for row in rows(run, tmp_path) if row["rule"] == "duplicateId"]
    expected = [
        ("json-lines", 3, 2, "iso2709"),
        ("xml", 1, 1, "iso2709"),
        ("xml", 2, 1, "json-lines"),
    ]
    for row, (file, number, first, where) in zip(found, expected, strict=True):
        assert (row["file"], row["record"]) == (str(tmp_path / file), number)
        assert f"record {first} of {tmp_path / where} has" in row["message"]


def test_every_repeat_is_found_once_and_in_order(run, tmp_path):
    records, path = repeating(), tmp_path / "in.mrc"
    path.write_bytes(written("iso2709", records))
    expected, first = [], {}
    for number, (_, fields) in enumerate(records, 1):
        if first.setdefault(fields[0][1], number) != number:
            expected.append((number, "duplicateId"))
        expected += [(number, "undefinedSubfield")] * (len(fields) > 3)
    assert [(row["record"], row["rule"]) for row in rows(run, path)] == expected
    (summary,) = rows(run, path, "--summary")
    assert summary["warnings"] == len(records) - len(first)
    assert summary["errors"] + summary["warnings"] == len(expected)


@pytest.mark.parametrize("report", ["text", "html"])
def test_the_same_report_with_any_number_of_jobs(report, run, tmp_path):
    path = tmp_path / "in.mrc"
    path.write_bytes(written("iso2709", repeating()))
    one, two = (
        run("validate", path, "--unique-ids", "--report", report, "--jobs", n) for n in "12"
    )
    assert one == two and "duplicateId" in one[1]


def test_under_strict_the_repeat_fails(run, tmp_path):
    valid, invalid = tmp_path / "valid", tmp_path / "invalid"
    words = ("validate", CASE, "--unique-ids", "--valid", valid, "--invalid", invalid)
    assert run(*words)[0] == 0 and len(read(valid.read_bytes())) == 2
    assert run(*words, "--strict", "--level", "error")[0] == 1
    assert b"Ponds" in valid.read_bytes() and b"Lakes" in invalid.read_bytes()


def test_a_record_takes_under_100_bytes_even_as_the_table_grows():
    random, register, count = Random(1), _Register(), 2**13 + 1
    tracemalloc.start()
    try:
        assert not any(register.add(random.randbytes(16)) for _ in range(count))
        assert tracemalloc.get_traced_memory()[1] < 100 * count
    finally:
        tracemalloc.stop()
