"""A damaged record never costs another record."""

import os
import random

import pytest

from tests.records.samples import LAYOUTS, faulty, findings, written

ROUNDS = int(os.environ.get("MARCSMITH_ROUNDS", "250"))
RECORDS = [faulty(f"b{number}", title=f"Été {number}") for number in range(1, 6)]
MARKS = [*(bytes([byte]) for byte in b'\x1d\x1e\x1f\x1b\0\xff\xc3\n\r"\\{}[]<>&/=$,0 '), b"<!--"]


def damaged(data, generator):
    start = generator.choice([generator.randrange(len(data)), generator.randrange(30)])
    start = generator.choice([start, len(data) - 1 - start])
    length = generator.choice([1, 1, 2, 8, 60])
    new = generator.choice([generator.choice(MARKS), generator.randbytes(length)])
    return generator.choice(
        [
            data[:start] + new + data[start + len(new) :],
            data[:start] + new + data[start:],
            data[:start] + data[start + length :],
            data[:start],
            data[:start] + data[start : start + length] + data[start:],
        ]
    )


def of_others(found, id):
    return [
        (each.id, each.rule, each.tag, each.subfield, each.message)
        for each in found
        if each.id != id and each.id in {fields[0][1] for _, fields in RECORDS}
    ]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_findings_of_the_other_records_never_change(layout):
    generator = random.Random(layout)
    parts = [LAYOUTS[layout][0](record) for record in RECORDS]
    sound = findings(written(layout, parts))
    assert len(sound) == len(parts)
    for _ in range(ROUNDS):
        index = generator.randrange(len(parts))
        broken = damaged(parts[index], generator)
        id = RECORDS[index][1][0][1]
        if any(f"b{number}".encode() in broken for number in range(1, 6) if number != index + 1):
            continue
        found = findings(written(layout, [*parts[:index], broken, *parts[index + 1 :]]))
        assert of_others(found, id) == of_others(sound, id), (index, broken)
