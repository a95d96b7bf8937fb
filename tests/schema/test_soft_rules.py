"""The warnings and notices of the standard: each finds its fault once, and spares what is right."""

import csv
import re
from pathlib import Path

import pytest

from marcsmith.validation.rules import load_rules
from tests.support import ROOT
from tests.support.editing import write
from tests.support.marc_json import record

SOUND = {
    "bibliographic": [
        "LDR 00000nam#a2200000#c#4500",
        "008 260105s2020####nyu|||||||||||||||||eng#d",
        "245 00$aPonds",
    ],
    "authority": [
        "LDR 00000nz##a2200000n##4500",
        "003 CaQMU",
        "005 20260105120000.0",
        "008 260105|||a||||||||##########||#|||####||",
        "040 ##$aCaQMU$cCaQMU",
        "150 ##$aPonds",
    ],
    "holdings": [
        "LDR 00000ny##a22000001n#4500",
        "004 2",
        "008 2601050|####|###|001||eng|260105",
        "852 ##$aCaQMU",
    ],
    "classification": [
        "LDR 00000nw##a2200000n##4500",
        "008 260105a|||||||",
        "153 ##$a577.63$jPonds",
    ],
    "community": ["LDR 00000nqo#a2200000###4500", "008 260105||||||eng"],
}
CHOICE = re.compile(r"\{([^{}|]*)\|([^{}|]*)\}")


def cases():
    text = Path(__file__).with_name("soft_rule_cases.txt").read_text(encoding="utf-8")
    for line in (each for each in text.splitlines() if each and not each.startswith("#")):
        if line.startswith("["):
            format = line.strip("[]")
        else:
            yield format, line


def changed(format, changes):
    sound, added = {each[:3]: each for each in ["001 1", *SOUND[format]]}, []
    for change in changes.split(" ¦ "):
        if place := re.fullmatch("(...)/(..)=(.*)", change):
            old, start = sound[place[1]], 4 + int(place[2])
            sound[place[1]] = old[:start] + place[3] + old[start + len(place[3]) :]
        elif change.startswith("-"):
            del sound[change[1:]]
        else:
            sound.pop(change[:3], None)
            added.append(change)
    leader = sound.pop("LDR")[4:].replace("#", " ")
    return record(*sound.values(), *added, leader=leader)


def findings(validator, format, changes):
    return [
        each for each in validator.validate(changed(format, changes)) if each.rule != "convention"
    ]


@pytest.mark.parametrize(("format", "line"), list(cases()))
def test_a_fault_gives_one_finding_and_no_error(validator, format, line):
    wrong, right = (findings(validator, format, CHOICE.sub(side, line)) for side in (r"\1", r"\2"))
    assert [each.message for each in right] == []
    assert [each.severity != "error" for each in wrong] == [True], [each.message for each in wrong]


def test_every_such_rule_has_a_note_that_some_case_gets(schema, validator):
    told = " ".join(
        each.message
        for format, line in cases()
        for each in findings(validator, format, CHOICE.sub(r"\1", line))
    )
    owners = [owner for each in schema.formats.values() for owner in (each, *each.by_tag.values())]
    notes = {rule.note for owner in owners for rule in owner.rules if rule.severity}
    assert sorted(note.en for note in notes if note.en not in told) == []


@pytest.mark.parametrize(
    ("tag", "kind"), [("336", "content"), ("337", "media"), ("338", "carrier")]
)
def test_every_rda_term_is_compared_with_every_code(schema, validator, tag, kind):
    """The rule names the codes again, so as not to report an unknown one twice."""
    codes = schema.codelists[f"rda-{kind}-types"].codes
    for code, other in zip(codes, codes[1:] + codes[:1], strict=True):
        for term, expected in ((code.label.fr, []), (other.label.en, ["valueConflict"])):
            text = f"{tag} ##$a{term}$b{code.code}$2rda{kind}"
            assert [each.rule for each in findings(validator, "bibliographic", text)] == expected


def test_an_obsolete_language_in_041_is_not_also_a_conflict(schema, validator):
    for code in (each.code for each in schema.codelists["languages"].codes if each.obsolete):
        found = findings(validator, "bibliographic", f"041 0#$a{code}")
        assert [each.rule for each in found] == ["deprecatedCode"], code


@pytest.mark.parametrize("format", SOUND)
def test_a_deletion_needs_only_its_number(validator, format):
    leader = SOUND[format][0][4:].replace("#", " ")
    assert validator.validate(record("001 1", leader=f"{leader[:5]}d{leader[6:]}")) == []


def whole_records():
    with (ROOT / "tests/fixtures/records.tsv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


@pytest.mark.parametrize("row", whole_records(), ids=lambda row: row["why"] or row["fields"][-30:])
def test_a_whole_record(validator, row):
    given = record(*row["fields"].split(" ¦ "), leader=row["leader"].replace("#", " "))
    severities = [each.severity for each in validator.validate(given)]
    if row["expected"] == "no error":
        assert "error" not in severities
    else:
        assert severities == ([] if row["expected"] == "ok" else [row["expected"]])


NARROWING = """\
profile: narrow
formats:
  bibliographic:
    fields:
      "008": {variants: {without: [maps]}}
      "245": {required: false, subfields: {without: [k]}}
      "510": {indicator1: {codes: {without: ["3"]}}}
      "655": {subfields: {without: [a]}}
  holdings:
    fields:
      "041": {use: bibliographic/041}
"""


def test_a_profile_may_take_away_what_such_a_rule_is_about(tmp_path):
    narrowed = load_rules(ROOT / "schema", [write(tmp_path / "narrow.yaml", NARROWING)])
    for changes in ("-245", "245 00$cJo Roe", "510 2#$aGoff$cA-1", "655 #4$xMaps"):
        assert findings(narrowed, "bibliographic", changes) == []
    assert findings(narrowed, "holdings", "041 0#$afre") == []
    assert [each.tag for each in findings(narrowed, "bibliographic", "245 10$aPonds")] == ["245"]
