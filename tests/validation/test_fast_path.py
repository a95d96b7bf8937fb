"""The fast path must find exactly what the plain one finds."""

import io
import json
import os
import re
from importlib import import_module
from random import Random

import pytest

from marcsmith.records.iso2709 import framing as iso2709_framing
from marcsmith.records.marcjson import framing as json_framing
from marcsmith.records.marcxml import framing as marcxml_framing
from marcsmith.records.model import ReadFault
from marcsmith.records.mrk import framing as mrk_framing
from marcsmith.records.source import Source, raw_batch
from marcsmith.reports.excerpt import excerpt_of
from marcsmith.running.batches import Batch, steps
from marcsmith.running.inputs import Input
from marcsmith.validation.checker import Checker, Options
from marcsmith.validation.verdict import PlacedVerdict, Verdict
from marcsmith_rules._checks.checksums import checksum_fault
from marcsmith_rules._fast.field_patterns import sound_run
from marcsmith_rules._fast.values import uncleared_numbers
from marcsmith_rules._tables import Check, Data, When
from tests.conftest import SMALL
from tests.records.samples import LEADER, book, written
from tests.support import shared_path
from tests.support.standard import marc21
from tests.targets.python.records import fixed as fixed_field
from tests.validation import damage, invented, invented_records

# Raise it for a longer search after a change to either path.
RECORDS = int(os.environ.get("MARCSMITH_TEST_RECORDS", 800))
WRITERS = {
    "iso2709": damage.iso_bytes,
    "xml": damage.xml_bytes,
    "mrk": damage.mrk_bytes,
    "json-array": damage.json_bytes,
    "json-lines": damage.json_bytes,
}
OPTIONS = {
    "default": Options(),
    "everything": Options(level="notice", report_local=True, lang="fr"),
    "one-format": Options(format="authority", strict=True, level="error"),
    "small": Options(schema=SMALL),
    "small-with-profile": Options(schema=SMALL, profiles=("town",), level="notice"),
}


def seen(checker, verdict):
    """All that a report can show of a verdict."""
    rows = checker.wording.rows(PlacedVerdict("file", 1, 0, 1, verdict))
    excerpts = [excerpt_of(each, verdict.record) for each in verdict.faults]
    title = checker.wording.title(verdict)
    return [*rows], excerpts, title, verdict.failed, verdict.hidden, [*verdict.of_file]


def compare(checker, given):
    """Gives the number of records, of those that took the fast path, and of the sound ones."""
    count = fast = sound = 0
    for batch in (each for each in steps(given, marc21()) if isinstance(each, Batch)):
        verdicts = checker.check(batch.frames, batch.dialect)
        for index, frame in enumerate(batch.frames):
            plain = seen(checker, checker.check_in_full(frame, batch.dialect))
            assert seen(checker, verdicts.get(index, Verdict())) == plain, frame.data
        count += len(batch.frames)
        fast += len(raw_batch(batch.frames, batch.dialect).indexes)
        sound += len(batch.frames) - len(verdicts)
    return count, fast, sound


def screen_at_once(checker, monkeypatch, admitting):
    """Rare tags and codes too are to meet their screens."""
    monkeypatch.setattr(f"{checker.rules.__name__}._fast.screening.WORTH_A_SCREEN", 0)
    monkeypatch.setattr(f"{checker.rules.__name__}._fast.columns.WORTH_ADMITTING", admitting)
    monkeypatch.setattr(f"{checker.rules.__name__}._fast.columns.WORTH_LEARNING", 1)


def made_file(layout, seed, schema, count=RECORDS):
    random, examples = Random(f"{layout} {seed}"), damage.examples(schema)
    records = (damage.record(random, examples) for _ in range(count))
    data = written(layout, [book(), *(WRITERS[layout](random, each) for each in records)])
    return data.replace(b"\n", b"\r\n") if layout == "mrk" and random.random() < 0.5 else data


@pytest.mark.parametrize(
    "layout, options",
    [
        (layout, each)
        for layout in WRITERS
        for each in [*OPTIONS][: 5 if layout in ("iso2709", "xml") else 2]
    ],
)
def test_the_same_findings_on_sound_and_damaged_records(
    layout, options, schema, small_schema, monkeypatch
):
    data = made_file(layout, options, small_schema if options.startswith("small") else schema)
    checker = Checker(OPTIONS[options])
    screen_at_once(checker, monkeypatch, admitting=0 if layout == "iso2709" else 4)
    count, fast, sound = compare(checker, Input("made", io.BytesIO(data)))
    # Each path, and the rules behind the fast one, had their share.
    assert 0.3 * count < fast < 0.95 * count and sound < fast
    assert options != "default" or sound > 0.05 * RECORDS


def test_the_same_findings_where_fields_repeat_and_links_stand_anywhere(monkeypatch):
    random, checker = Random(0), Checker(Options())
    screen_at_once(checker, monkeypatch, admitting=0)
    leader, own = book()
    numbers = ["01", "01", "01", "01/(N", "012", "0123", "00", "1", "x"]

    def linked(tag, other):
        subfields = [("6", f"{other}-{random.choice(numbers)}"), ("a", "Note.")]
        return (tag, " ", " ", subfields[:: random.choice([1, 1, -1])])

    def fields():
        area = ("043", " ", " ", [("a", random.choice(["n-cn-qu", "n-cn-qu", "n-cn", "?"]))])
        return [*own, area, linked("500", "880"), linked("880", "500")]

    data = written("iso2709", [(leader, fields()) for _ in range(600)])
    count, fast, sound = compare(checker, Input("made", io.BytesIO(data)))
    assert fast == count and 0.05 * count < sound < 0.5 * count


def test_forgetting_changes_no_finding(schema, monkeypatch):
    memo = import_module("marcsmith_rules._checks.memo")
    checker, data = Checker(Options(level="notice")), made_file("iso2709", "memo", schema, 300)
    (batch,) = (e for e in steps(Input("made", io.BytesIO(data)), marc21()) if isinstance(e, Batch))

    def findings():
        return [seen(checker, each) for each in checker.check(batch.frames, batch.dialect).values()]

    remembering = findings()
    monkeypatch.setattr(memo, "MAX_ANSWERS", 3)
    squares = memo.Memo(lambda number: number**2)
    assert [squares[number] for number in range(9)][-1] == 64 and len(squares) == 3
    assert squares[10**60] == 10**120 and 10**60 not in squares
    assert findings() == remembering


@pytest.mark.parametrize("seed", range(max(3, RECORDS // 1000)))
def test_the_same_findings_under_invented_rules(seed, tmp_path, monkeypatch):
    random, profile = Random(seed), tmp_path / "invented.yaml"
    profile.write_text(json.dumps(invented.profile(random)))
    checker = Checker(Options(schema=SMALL, profiles=(profile,), report_local=seed % 3 == 2))
    screen_at_once(checker, monkeypatch, admitting=seed % 2 * 30)
    title = ("245", " ", "0", [("a", "Title")])
    records = [(LEADER, [title, invented.field(random)]) for _ in range(4000)]
    count, fast, sound = compare(checker, Input("made", io.BytesIO(written("iso2709", records))))
    assert fast == count and 0.15 * count < sound < 0.85 * count


@pytest.mark.parametrize("seed", range(max(6, RECORDS // 500)))
def test_the_same_findings_under_rules_across_fields_in_any_order(
    seed, small_schema, tmp_path, monkeypatch
):
    random, profile = Random(seed), tmp_path / "invented.yaml"
    fixed = small_schema.formats["bibliographic"].by_tag["008"]
    profile.write_text(
        json.dumps(invented_records.profile(random, [v.name for v in fixed.variants]))
    )
    checker = Checker(
        Options(schema=SMALL, profiles=(profile,), level=("warning", "notice")[seed % 2])
    )
    screen_at_once(checker, monkeypatch, admitting=0)
    records = [
        invented_records.record(random, fixed_field()[4:].replace("#", " ")) for _ in range(900)
    ]

    def findings(records):
        (batch,) = (
            e
            for e in steps(Input("made", io.BytesIO(written("iso2709", records))), marc21())
            if isinstance(e, Batch)
        )
        verdicts = checker.check(batch.frames, batch.dialect)
        return [[*verdicts.get(index, Verdict()).faults] for index in range(len(records))]

    count, fast, sound = compare(checker, Input("made", io.BytesIO(written("iso2709", records))))
    assert fast == count and sound < count
    assert findings(records[:200]) == findings(records[199::-1])[::-1]


@pytest.mark.parametrize("name", ["isbn", "issn", "ean"])
@pytest.mark.parametrize("last", ["0123456789", "0123456789Xx"])
def test_the_screen_of_check_digits_clears_no_wrong_number(name, last):
    random = Random(name)
    values = [
        "".join(random.choices("0123456789999-", k=random.choice([0, 7, 8, 9, 10, 12, 13])))
        + random.choice(last)
        + random.choice(["", "", " (pbk.)", "é"])
        for _ in range(5000)
    ]
    wrong = {each for each in values if checksum_fault(name, each)}
    uncleared = {*uncleared_numbers(name, values)}
    assert wrong <= uncleared and len(wrong) < len(set(values))
    assert uncleared == wrong or "X" in last


def test_fields_that_start_beyond_four_digits_take_the_fast_path():
    notes = [f"500 ##$a{'x' * 6000}"] * 5
    data = written("iso2709", [book(), book("long", *notes)])
    assert compare(Checker(Options()), Input("made", io.BytesIO(data)))[:2] == (2, 2)
    start = data.index(b"5006005", data.index(b"long") - 30) + 7
    shifted = data[:start] + b"9" + data[start + 1 :]
    assert compare(Checker(Options()), Input("made", io.BytesIO(shifted)))[:2] == (2, 1)


def test_leaders_that_share_a_fault_keep_their_other_faults_apart():
    random = Random(1)
    leaders = [
        "".join(random.choice("Iz|a") if random.random() < 0.04 else each for each in LEADER)
        for _ in range(1500)
    ]
    data = written("xml", [book(leader=each[:17] + "I" + each[18:]) for each in leaders])
    assert compare(Checker(Options()), Input("made", io.BytesIO(data))) == (1500, 1500, 0)


@pytest.mark.parametrize("folder", ["authority", "classification", "holdings", "irregular"])
def test_the_same_findings_on_real_records(folder):
    checker = Checker(Options())
    paths = [
        each for each in shared_path(f"records/{folder}").iterdir() if each.stat().st_size < 3e5
    ]
    assert sum(compare(checker, Input(str(path)))[1] for path in paths) > 0


@pytest.mark.parametrize("name", ["gpo_nbs_monograph_marc8.mrc", "traject_test_data.utf8.marc.xml"])
def test_ordinary_files_take_the_fast_path(name):
    given = Input(str(shared_path(f"records/bibliographic/{name}")))
    count, fast, _ = compare(Checker(Options()), given)
    assert fast > 0.9 * count


@pytest.mark.parametrize("layout", WRITERS)
def test_the_shortcuts_in_framing_cut_at_the_same_places(layout, schema, monkeypatch):
    # Far more would leave so many elements open that the file is refused.
    data = made_file(layout, "framing", schema, min(RECORDS, 5000))
    quick = [*Source(io.BytesIO(data), marc21())]
    for each in (iso2709_framing, json_framing, mrk_framing):
        monkeypatch.setattr(each.Cutter, "run", lambda *arguments: (b"", []))
    monkeypatch.setattr(marcxml_framing, "_near_boundary", lambda data, index: index)
    assert quick == [*Source(io.BytesIO(data), marc21())]


def test_a_remembered_message_is_that_of_its_own_fault(schema):
    checker = Checker(Options(level="notice", report_local=True))
    afresh = import_module(f"{checker.rules.__name__}._messages.wording").Wording
    given = Input("made", io.BytesIO(made_file("iso2709", "wording", schema)))
    faults = [
        fault
        for batch in steps(given, marc21())
        if isinstance(batch, Batch)
        for verdict in checker.check(batch.frames, batch.dialect).values()
        for fault in verdict.faults
        if not isinstance(fault, ReadFault)
    ]
    assert len(faults) > RECORDS / 2
    for lang in ("en", "fr"):
        assert all(
            checker.engine.message(each, lang) == afresh(each, lang).message() for each in faults
        )


def test_a_test_that_the_fast_path_does_not_know_clears_no_field():
    table = Data(open=True, checks=(Check("novel", "a", when=(When("indicator1", "1"),)),))
    run = re.compile(sound_run(table, None, (), {}).encode()).match
    assert [run(first + b" \x1faText\x1f\x1e").end() for first in (b"0", b"1")] == [10, 0]
