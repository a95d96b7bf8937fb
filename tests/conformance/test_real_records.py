"""Real records in every serialization: as they are, fault by fault, mended, and damaged."""

from random import Random

import pytest

from tests.conformance.real import Mender, read
from tests.conformance.verdicts import IN_FULL, check
from tests.support import shared_path
from tests.support.marc_json import mutated

# How many of each set of records a consumer gets, and how many in a full run. None is all.
SIZES = {
    "any-format/jsonschema-rs": (None, None),
    "draft-07/jsonschema-rs": (500, None),
    "2020-12/ajv": (0, 500),
    "schematron/lxml": (150, None),
    "xsd-1.1/xerces": (8, 250),
    "xsd-1.0/lxml": (200, None),
    "site/node": (100, None),
}
# How many records are mended, and then damaged
CHANGED = None if IN_FULL else 1000


@pytest.fixture(scope="module")
def sets(marc21):
    """Each starts with a record of each file, so that a sample is not all from the large ones."""
    random = Random(5)
    files = [list(read(path)) for path in sorted(shared_path("records").glob("*/*"))]
    for records in files:
        random.shuffle(records)
    random.shuffle(files)
    ranked = sorted(((n, r) for each in files for n, r in enumerate(each)), key=lambda p: p[0])
    real = [marc21.case(record) for _, record in ranked]
    mender = Mender(marc21)
    faults = {repr(each): each for case in real for each in mender.isolated(case)}
    mended = [mender.mended(each) for each in real[:CHANGED]]
    tags = {name: list(format.by_tag) for name, format in marc21.schema.formats.items()}
    return {
        "real": real,
        "one fault": [marc21.case(each) for each in faults.values()],
        "mended": [case for case, old in zip(mended, real, strict=False) if old.breaches],
        "damaged": [marc21.case(mutated(c.record, random, tags[c.format])) for c in mended],
    }


def test_the_sets_are_what_they_are_called(sets):
    def share_wrong(name):
        return sum(bool(each.breaches) for each in sets[name]) / len(sets[name])

    assert len(sets["real"]) > 10_000
    assert 0.1 < share_wrong("real") < 0.9 and 0.1 < share_wrong("damaged") < 0.9
    assert share_wrong("mended") < 0.01 and share_wrong("one fault") > 0.9


@pytest.mark.parametrize("consumer", [name for name in SIZES if SIZES[name][IN_FULL] != 0])
def test_a_consumer_gives_pythons_verdict(marc21, sets, consumer):
    size = SIZES[consumer][IN_FULL]
    samples = [cases[:size] for cases in sets.values()]
    print({name: len(cases) for name, cases in zip(sets, samples, strict=True)})
    check(marc21, consumer, [case for cases in samples for case in cases])
