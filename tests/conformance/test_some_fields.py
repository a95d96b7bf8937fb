"""Under `--fields`, every target checks the leader and those fields, and lets the others pass."""

import json
import subprocess
import sys
from random import Random

import pytest

from marcsmith import generate
from marcsmith.spec.narrowing import narrowed
from marcsmith.support.memory_package import MemoryPackage, compiled
from marcsmith.targets.python import unformatted_artefacts
from marcsmith.targets.templates import Templates
from marcsmith.validation.rules import engine_of
from tests.conformance.verdicts import Generated, check
from tests.conftest import SMALL
from tests.support.editing import write
from tests.support.json_consumers import run_jsonschema_rs
from tests.support.marc_json import mutated, record

FORMAT = "bibliographic"
FIXED = "008 260105s2020####nyu###########000#0#eng#d"
ALTERNATES = ("880 00$6245-00$aПруды", "880 ##$6500-00$aПруды")
CHOSEN = ["008", "100", "245", "65X", "880"]
CONSUMERS = {
    **dict.fromkeys(["2020-12/jsonschema-rs", "any-format/jsonschema-rs", "fr/2020-12"], None),
    **dict.fromkeys(["draft-07/jsonschema-rs", "fr/draft-07", "schematron/lxml"], None),
    **{"2020-12/ajv": 600, "xsd-1.0/lxml": 600, "xsd-1.1/xmlschema": 60, "site/node": 600},
}


class Narrowed(Generated):
    def __init__(self, schema, tags, root):
        self.schema, self.root = narrowed(schema, tags), root
        renders = {
            a.path: a.render for a in unformatted_artefacts(self.schema, Templates("python"))
        }
        name = f"marcsmith_rules_{root.name}"
        self.rules = MemoryPackage(name, renders, lambda p: compiled(p, renders[p]())).open()
        self.format_of = engine_of(self.rules).format_of


@pytest.fixture(scope="module")
def some(schema, tmp_path_factory):
    return Narrowed(schema, CHOSEN, tmp_path_factory.mktemp("some"))


@pytest.fixture(scope="module")
def cases(schema, some):
    """Made of the examples of the chosen fields and of some others, then damaged or not."""
    random, format = Random(15), schema.formats[FORMAT]
    examples = {
        tag: [e.text for e in format.by_tag[tag].examples if not e.companions]
        for tag in ("020", "100", "245", "246", "600", "650", "651", "655")
    }
    records = []
    for _ in range(1500):
        tags = ["245", *random.sample(sorted(examples.keys() - {"245"}), 3)]
        each = record(FIXED, *(random.choice(examples[tag]) for tag in tags), *ALTERNATES)
        for _ in range(random.choice([0, 1, 1, 2])):
            each = mutated(each, random, ["110", "601", "650", "652", "659"])
        records.append(each)
    return [some.case(each) for each in records]


def test_python_finds_in_the_chosen_fields_what_it_finds_without_the_flag(marc21, cases):
    def told(case):
        faults = (each.fault for each in case.breaches if each.fault.rule != "invalidStructure")
        return {(f.rule, f.tag, f.subfield, f.position) for f in faults if f.tag != "880"}

    def is_chosen(tag):
        return tag in (*CHOSEN, "LDR") or (tag or "").startswith("65")

    spared = 0
    for case in cases:
        whole = told(marc21.case(case.record))
        assert told(case) <= whole, case
        # Whether a field has company, or a partner, depends on the fields that are left out.
        own = {each for each in whole if is_chosen(each[1])}
        assert {each[0] for each in own - told(case)} <= {"nonrepeatableField", "invalidLinkage"}
        spared += bool(whole) and not case.breaches
    assert spared > 20


@pytest.mark.parametrize("consumer", CONSUMERS)
def test_a_consumer_gives_pythons_verdict(some, cases, consumer):
    own = [each for each in cases if each.format == FORMAT][: CONSUMERS[consumer]]
    counts = check(some, consumer, own)
    assert counts["accepted"] and counts["refused"]


def test_two_fields_take_under_50_kilobytes_and_the_others_pass(tmp_path):
    generate(out=tmp_path, targets=["jsonschema"], fields=["245", "100"])
    paths = list(tmp_path.rglob("bibliographic.schema.json"))
    assert len(paths) == 4
    right = record("245 00$aPonds", "100 1#$aRoy", "020 xx$Qx", "123 ##$ax", "008 short")
    wrong = [
        record("245 x0$aPonds"),
        record("245 00$aA", "100 1#$Qx"),
        record(),
        {**right, "leader": "x"},
    ]
    for path in paths:
        assert path.stat().st_size < 50_000
        assert [bool(each) for each in run_jsonschema_rs(path, [right, *wrong])] == [False] + [
            True
        ] * 4


def test_the_flag_and_the_key_narrow_every_target_and_stand_in_headers(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("generate", "--schema", SMALL, "--fields", "245, 04x", "--fields", "245")[0] == 0
    files = [path for path in (tmp_path / "generated").rglob("*") if path.is_file()]
    assert not [path for path in files if b"Personal name" in path.read_bytes()]
    header = json.loads((tmp_path / "generated/jsonschema/marc21.schema.json").read_bytes())
    assert '--fields "04X,245"' in header["$comment"]
    code = "from marcsmith_rules import validate_field as v; print([len(v('bibliographic', f'{t} xx$Qx')) > 0 for t in (245, 100)])"
    done = subprocess.run(
        [sys.executable, "-Bc", code], cwd="generated/python", capture_output=True
    )
    assert done.stdout.strip() == b"[True, False]", done.stderr
    write(tmp_path / "marcsmith.yaml", 'fields: ["245", 04X]')
    assert run("generate", "--schema", SMALL, "--check")[0] == 0


@pytest.mark.parametrize(
    ("tags", "language", "words"),
    [("24", "en", "no format has a field 24;"), ("245,5X9", "fr", "n'a de zone 5X9;")],
)
def test_a_tag_that_names_nothing_is_refused(run, tmp_path, monkeypatch, tags, language, words):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "marcsmith.yaml", f"lang: {language}")
    status, _, told = run("generate", "--schema", SMALL, "--fields", tags)
    assert (status, words in told, (tmp_path / "generated").exists()) == (2, True, False)
