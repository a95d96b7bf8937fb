import json
import shutil
import subprocess

import pytest

from marcsmith import load_schema
from marcsmith.diff.compare import compare
from marcsmith.spec.as_of import as_it_stood
from tests.conftest import SMALL
from tests.support import needs
from tests.support.editing import edit, write

X82 = "authority/x82.yaml"
NUMBERS = "bibliographic/numbers.yaml"
DESCRIPTION = "bibliographic/description.yaml"
CONTROL = "bibliographic/control.yaml"
SUBFIELD = "{label: {en: New, fr: Neuf}, repeatable: false}"
FIELD = "{label: {en: New, fr: Neuf}, repeatable: false}"


def differences(old, new):
    return [(each.place, each.change, each.breaking) for each in compare(old, new, "en")]


@pytest.mark.parametrize(
    ("file", "old", "new", "place", "changes", "breaks"),
    [
        (NUMBERS, "      z:", f"      q: {SUBFIELD}\n      z:", "020 $q", "new removed", "undone"),
        (NUMBERS, "      z:", f'      "9": {SUBFIELD}\n      z:', "020 $9", "new removed", "done"),
        (NUMBERS, "fields:", f'fields:\n  "030": {FIELD}', "030", "new removed", "undone"),
        (NUMBERS, "fields:", f'fields:\n  "930": {FIELD}', "930", "new removed", "done"),
        (NUMBERS, "repeatable: true", "repeatable: false", "020", "repeatability", "done"),
        (NUMBERS, "checksum: isbn", "checksum: isbn, required: true", "020 $a", "required", "done"),
        (NUMBERS, ", checksum: isbn", "", "020 $a", "content", "undone"),
        (NUMBERS, "[cd][0-9]{4}", "[cd][0-9]{6}", "045 $b", "content", "done undone"),
        (NUMBERS, "  var:", "  und: {en: a, fr: b}\n          var:", "041 $u und", "new removed", "undone"),
        (NUMBERS, "      - {order", "      - {require: a}\n      - {order", "045", "rule-added rule-removed", "done"),
        (NUMBERS, "      - {order", "      - {order: [a, b]}\n      - {order", "045", "rule-added rule-removed", ""),
        (NUMBERS, "en: Canceled ISBN", "en: Invalid ISBN", "020 $z", "renamed", ""),
        (NUMBERS, "fr: ISBN annulé", "fr: ISBN erroné", "020 $z", "reworded", ""),
        (DESCRIPTION, "    open: true\n", "", "110", "structure", "done"),
        (DESCRIPTION, "2011, change: new", "2011, change: obsolete", "110", "obsolete reinstated", ""),
        (CONTROL, "length: [3, 4]", "length: 4", "006 (Books)", "content", "done"),
        ("codelists/languages.yaml", "  fre: {en: French, fr: Français}\n", "", "fre", "removed new", ""),
    ],
    ids=lambda value: value[:20],
)  # fmt: skip
def test_an_edit_and_its_undoing(small_schema, small_copy, file, old, new, place, changes, breaks):
    shutil.rmtree(small_copy / "profiles")
    edit(small_copy / file, old, new)
    edited, changes, breaks = load_schema(small_copy), changes.split(), breaks.split()
    assert differences(small_schema, edited) == [(place, changes[0], "done" in breaks)]
    assert differences(edited, small_schema) == [(place, changes[-1], "undone" in breaks)]


UNLESS_7 = '{unless: {indicator2: "7"}, forbid: [a]}'
CODES = '{"0": Zero, "7": Seven}'


def with_950(tmp_path, codes=CODES, more="", rule=UNLESS_7):
    """The small schema, whose local indicator value and local subfield code are both 9."""
    field = f"""
      "950":
        label: Local
        repeatable: true
        indicator2: {{label: Source{codes and ", codes: "}{codes}}}
        subfields: {{a: {{label: A, repeatable: true}}{more}}}
        rules: [{rule}]"""
    text = f"profile: own\nformats:\n  bibliographic:\n    fields:{field}\n"
    return load_schema(SMALL, profiles=[write(tmp_path / "own.yaml", text)])


def breaking_places(old, new):
    return [place for place, _, breaking in differences(old, new) if breaking]


@pytest.mark.parametrize(
    ("rule", "codes", "places"),
    [
        (UNLESS_7, '{"0": Zero, "7": Seven, "9": Nine}', ["950 second indicator 9"]),
        (UNLESS_7, '{"0": Zero, "7": Seven, "8-9": High}', ["950 second indicator 8-9"]),
        (UNLESS_7, "", ["950 second indicator"]),
        # 5 was an error already, `when` does not reach 9, and order only warns.
        (UNLESS_7, '{"0": Zero, "7": Seven, "5": Five}', []),
        (UNLESS_7.replace("unless", "when"), '{"0": Zero, "7": Seven, "9": Nine}', []),
        (UNLESS_7.replace("forbid", "order"), '{"0": Zero, "7": Seven, "9": Nine}', []),
    ],
)
def test_unless_comes_to_cover_a_local_indicator_value(tmp_path, rule, codes, places):
    old, new = with_950(tmp_path, rule=rule), with_950(tmp_path, codes, rule=rule)
    assert breaking_places(old, new) == places
    assert not any(change.startswith("rule") for _, change, _ in differences(old, new))


@pytest.mark.parametrize(
    ("before", "after", "defined", "undefined"),
    [
        ("{count: {of: [a], max: 1}}", '{count: {of: [a, "9"], max: 1}}', ["950 $9"], []),
        ("{count: {of: [a], min: 1}}", '{count: {of: [a, "9"], min: 1}}', [], ["950 $9"]),
        ("", '{when: {indicator2: "7"}, forbid: ["9"]}', ["950 $9", "950"], []),
    ],
)
def test_a_rule_comes_to_cover_a_local_subfield(tmp_path, before, after, defined, undefined):
    old = with_950(tmp_path, rule=before)
    new = with_950(tmp_path, more=', "9": {label: Nine, repeatable: true}', rule=after)
    assert (breaking_places(old, new), breaking_places(new, old)) == (defined, undefined)


def test_moving_things_about_shows_nothing(run, small_copy):
    (small_copy / X82).rename(small_copy / "authority/subdivisions.yaml")
    inline = (
        '{label: {en: Undefined, fr: Non défini}, codes: {"#": {en: Undefined, fr: Non défini}}}'
    )
    edit(small_copy / NUMBERS, "{use: undefined}", inline)
    edit(small_copy / NUMBERS, "forbid: [b, c]", "forbid: [c, b]")
    assert run("diff", SMALL, small_copy) == (0, "No changes.\n", "")


def test_values_that_become_obsolete_break_nothing(small_schema):
    found = differences(as_it_stood(small_schema, 1980), small_schema)
    assert ("008 (Books)/20 0-1", "obsolete", False) in found
    assert not any(breaking for _, _, breaking in found)


def test_2022_brings_data_provenance(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, output, _ = run("diff", "2021", "2022")
    assert status == 0
    assert "  782 $7 Data provenance: new, repeatable\n" in output


@pytest.fixture
def edited(small_copy):
    edit(
        small_copy / X82,
        "  y: {",
        '  x: {label: {en: "<b>*x*", fr: Neuf}, repeatable: true}\n  y: {',
    )
    edit(small_copy / NUMBERS, "repeatable: true", "repeatable: false")
    return small_copy


def test_text_in_french(run, edited):
    lines = run("diff", SMALL, edited, "--lang", "fr")[1].splitlines()
    assert "  782 $x Neuf : nouveau, répétable" in lines
    assert "! 020 ISBN : n'est plus répétable [peut rendre invalide une notice valide]" in lines


def test_markdown_keeps_a_label_as_text(run, edited):
    lines = run("diff", SMALL, edited, "--report", "markdown")[1].splitlines()
    assert r"- 782 `$x` \<b\>\*x\*: new, repeatable" in lines


def test_json(run, edited):
    first, *_ = json.loads(run("diff", SMALL, edited, "--report", "json")[1])["changes"]
    assert {key: value for key, value in first.items() if value is not None} == {
        "format": "bibliographic",
        "tag": "020",
        "label": "ISBN",
        "change": "repeatability",
        "breaking": True,
        "message": "020 ISBN: no longer repeatable",
    }


def test_a_git_revision_from_a_subfolder_of_the_repository(run, tmp_path, monkeypatch):
    needs(shutil.which("git"), "git")
    project = shutil.copytree(SMALL, tmp_path / "project/schema").parent
    git = ["git", "-C", tmp_path, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for words in (["init", "-q"], ["add", "."], ["commit", "-qm", "Start"]):
        subprocess.run([*git, *words], check=True)
    monkeypatch.chdir(project)
    edit(project / "schema" / NUMBERS, "repeatable: true", "repeatable: false")
    for revision in ("HEAD", "HEAD:project/schema"):
        assert "! 020 ISBN: no longer repeatable" in run("diff", revision, "schema")[1]
    status, _, error = run("diff", "nowhere", "schema")
    assert status == 2
    assert '"nowhere" is not a schema folder, a year or a git revision' in error


def test_a_profile_lies_over_both_sides_and_a_revision_has_its_own(run, tmp_path, monkeypatch):
    needs(shutil.which("git"), "git")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("marcsmith.diff.sides.PACKAGED_SCHEMA", SMALL)
    monkeypatch.setattr("marcsmith.support.locations.PACKAGED_SCHEMA", SMALL)
    write(tmp_path / "house.yaml", "profile: house\nextends: rules/base.yaml\n")
    fields = 'formats: {bibliographic: {fields: {"020": {required: false}}}}'
    base = write(tmp_path / "rules/base.yaml", f"profile: base\n{fields}\n")
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for words in (["init", "-q"], ["add", "."], ["commit", "-qm", "Start"]):
        subprocess.run([*git, *words], check=True)
    edit(base, "false", "true")
    assert "! 020 ISBN: now required" in run("diff", "HEAD", ".", "--profile", "house.yaml")[1]
    shutil.copytree(SMALL, "schema")
    edit(tmp_path / "schema" / NUMBERS, "repeatable: true", "repeatable: false")
    edit(base, "required: true", "repeatable: false")
    assert "! 020 ISBN: no longer repeatable" in run("diff", "packaged", "schema")[1]
    assert run("diff", "packaged", "schema", "--profile", "house.yaml")[1] == "No changes.\n"


@pytest.mark.parametrize(
    ("old", "new", "unrecorded"),
    [
        ("      z:", f"      q: {SUBFIELD}\n      z:", ["020 $q"]),
        ("      z:", f"      q: {SUBFIELD[:-1]}, history: [{{year: 2001, change: new}}]}}\n      z:", ["020 $q"]),
        ("      z:", f"      q: {SUBFIELD[:-1]}, history: [{{year: 2027, change: new}}]}}\n      z:", []),
        ("repeatable: true", "repeatable: false", ["020"]),
        ("repeatable: true", "repeatable: false\n    add_history: [{year: 2027, change: changed, was: {repeatable: true}}]", []),
        ("en: Canceled ISBN", "en: Invalid ISBN", ["020 $z"]),
        ("checksum: isbn", "checksum: isbn, history: [{change: obsolete}]", ["020 $a"]),
        ("checksum: isbn", "checksum: isbn, history: [{year: 2027, change: obsolete}]", []),
    ],
)  # fmt: skip
def test_a_change_without_its_history_entry(run, small_copy, old, new, unrecorded):
    edit(small_copy / NUMBERS, old, new)
    report = json.loads(run("diff", SMALL, small_copy, "--report", "json")[1])
    assert report["changes"] and len(report["unrecorded"]) == len(unrecorded)
    notes = [
        line for line in run("diff", SMALL, small_copy)[1].splitlines() if "No history" in line
    ]
    assert [line.rpartition(": bibliographic ")[2] for line in notes] == unrecorded


def test_between_years_nothing_is_unrecorded(run):
    output = run("diff", "2021", "2023", "--schema", SMALL)[1]
    assert "Changes: " in output and "No history" not in output
