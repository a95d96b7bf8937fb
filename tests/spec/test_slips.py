"""What loads but is seldom meant gets one warning, at its line and with its cure."""

import shutil

import pytest

from marcsmith import load_schema
from marcsmith.lint import lint
from marcsmith.spec.messages import packaged_message
from tests.support import ROOT
from tests.support.editing import edit, write

CASES = ROOT / "tests/fixtures/files"
X82 = "schema/authority/x82.yaml"
FIELD = 'tag: "599"\nlabel: {en: Note, fr: Note générale}\nrepeatable: true\n'
PROFILE = "profile: house\nformats:\n  bibliographic:\n    fields:\n"
DATED = """\
subfields:
  dated:
    label: {en: Dated, fr: Daté}
    repeatable: true
    history: [{year: 2001, change: new}, {year: 2010, change: renamed}, {year: 2020, change: changed}]
"""


@pytest.fixture(autouse=True)
def project(small_copy, monkeypatch):
    monkeypatch.chdir(small_copy.parent)
    return small_copy.parent


@pytest.fixture
def warning(run):
    def only_warning(*words):
        status, output, _ = run("lint", *words)
        *lines, total = output.splitlines()
        assert (status, len(lines), total.endswith("; 1 warning")) == (0, 1, True), output
        return lines[0].replace("\\", "/")

    return only_warning


@pytest.mark.parametrize(
    ("name", "rule", "cure"),
    [
        ("599.yaml", "misplaced-file", "format.yaml"),
        ("bibliografic/599.yaml", "misplaced-file", "format.yaml"),
        ("profiles/old/599.yaml", "misplaced-file", "format.yaml"),
        ("bibliographic/599.yaml.txt", "misnamed-file", "name it 599.yaml"),
        ("bibliographic/599.YML.TXT", "misnamed-file", "name it 599.yaml"),
        ("bibliographic/599.yalm", "misnamed-file", "name it 599.yaml"),
        ("bibliographic/598.yaml", "tag-and-name", "named 598.yaml, but defines 599"),
        ("bibliographic/6xx.yaml", "tag-and-name", "defines 599"),
    ],
)
def test_a_file_in_the_wrong_place(warning, project, name, rule, cure):
    write(project / "schema" / name, FIELD)
    found = warning()
    assert found.startswith(f"schema/{name}:1: warning: {rule}: ") and cure in found


def test_other_files_are_no_slip(project):
    for name in ("notes.txt", "ci/build.yaml", "bibliographic/.599.yaml", "bibliographic/a.yaml~"):
        write(project / "schema" / name, "steps: []\n")
    write(project / "schema/bibliographic/5xx.yaml", FIELD)
    assert lint("schema")[1] == []


def test_a_profile_that_notepad_renamed(run, project):
    write(project / "house.yaml.txt", "profile: house\n")
    assert "saved as house.yaml.txt" in run("lint", "--profile", "house.yaml")[2]


def test_a_year_far_in_the_future(warning, project):
    line = edit(project / X82, "{year: 2023", "{year: 2203")
    assert warning().startswith(f"{X82}:{line}: warning: future-year: 2203 ")


@pytest.mark.parametrize("space", ["\xa0", "\u202f", " \xa0"])
@pytest.mark.parametrize("key", ['"599"', "label", "fr", '"a"'])
def test_a_no_break_space_before_a_colon(warning, project, key, space):
    text = f'{PROFILE}      "599":\n        label: {{en: N, fr: "Note\xa0: x"}}\n        repeatable: true\n'
    path = write(
        project / "house.yaml", text + '        subfields: {"a": {label: A, repeatable: no}}\n'
    )
    plain = load_schema("schema", profiles=path).formats
    line = edit(path, f"{key}:", f"{key}{space}:")
    assert warning("--profile", "house.yaml").startswith(
        f"house.yaml:{line}: warning: no-break-space"
    )
    assert load_schema("schema", profiles=path).formats == plain


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        ("label: Titre\xa0: sous-titre\n", "in quotes"),
        ("label: Un long\n  titre\xa0: sous-titre\n", "in quotes"),
        ("label:\xa0Titre\nversion: 1\n", "type a plain space"),
        ("label:\xa0Titre\n", "type a plain space"),
    ],
)
def test_a_no_break_space_that_cannot_be_passed_over(run, project, text, cure):
    write(project / "house.yaml", f"profile: house\n{text}")
    status, output, _ = run("lint", "--profile", "house.yaml")
    assert (status, cure in output, "indentation" in output) == (1, True, False), output


def test_windows_1252_is_said_to_be_assumed(warning, run, project):
    (project / "schema/bibliographic/599.yaml").write_bytes(FIELD.encode("cp1252"))
    assert warning().startswith("schema/bibliographic/599.yaml:2: warning: assumed-encoding: ")
    assert "Windows-1252" in run("generate", "--target", "avram")[2]
    write(project / "marcsmith.yaml", "lang: fr\n")
    assert "avertissement : assumed-encoding : ce fichier" in run("lint")[1]


@pytest.mark.parametrize(
    ("overlay", "element"),
    [
        ('"245": {subfields: {"c": {label: Shelf, repeatable: true}}}', "245 $c"),
        ('"245": {label: Shelf, repeatable: true}', "245"),
    ],
)
def test_a_local_element_that_the_standard_now_defines(warning, project, overlay, element):
    write(project / "house.yaml", f"{PROFILE}      {overlay}\n")
    expected = f"house.yaml:5: warning: now-standard: the standard defines {element} as "
    assert warning("--profile", "house.yaml").startswith(expected)


def test_a_profile_may_reword_and_narrow(project):
    overlay = '"245": {label: Title proper, subfields: {"c": {repeatable: true}}}'
    assert lint("schema", [write(project / "house.yaml", f"{PROFILE}      {overlay}\n")])[1] == []


def with_dated(project, keys):
    write(project / "schema/common/dated.yaml", DATED)
    write(
        project / "schema/bibliographic/599.yaml",
        f"{FIELD}subfields:\n  a: {{use: dated, {keys}}}\n",
    )


def test_a_history_that_erases_the_inherited_one(warning, project):
    with_dated(project, "history: [{year: 2027, change: obsolete}]")
    found = warning()
    assert "599.yaml:5: warning: erased-history: " in found and "2001, 2010, 2020" in found


@pytest.mark.parametrize(
    ("keys", "years"),
    [
        ("add_history: [{year: 2027, change: obsolete}]", [2001, 2010, 2020, 2027]),
        ("add_history: [{year: 2015, change: obsolete}]", [2001, 2010, 2015]),
        ("add_history: [{year: 2015, change: new}]", [2015, 2020]),
        ("add_history: [{year: 1999, change: new}]", [1999, 2010, 2020]),
        ("add_history: [{year: 2015, change: changed}]", [2001, 2010, 2015, 2020]),
        ("add_history: [{change: obsolete}]", [2001, 2010, 2020, None]),
        ("history: [{year: 2027, change: new}]", [2027]),
        ("history: []", []),
    ],
)
def test_the_right_ways(project, keys, years):
    with_dated(project, keys)
    schema, slips = lint("schema")
    subfield = schema.formats["bibliographic"].by_tag["599"].subfields[0]
    assert ([change.year for change in subfield.history], slips) == (years, [])
    assert subfield.obsolete == ("obsolete" in keys)


def test_a_profile_can_still_accept_what_was_made_obsolete(project):
    with_dated(project, "add_history: [{year: 2027, change: obsolete}]")
    path = write(project / "house.yaml", PROFILE + '      "599": {subfields: {a: {history: []}}}\n')
    field = load_schema("schema", profiles=path).formats["bibliographic"].by_tag["599"]
    assert field.subfields[0].history == ()


def test_a_shared_subfield_that_takes_its_date_along(warning, project):
    shutil.rmtree(project / "schema")
    shutil.copytree(ROOT / "schema", project / "schema")
    path = project / "schema/bibliographic/263.yaml"
    line = edit(path, "\nsubfields:\n", '\nsubfields:\n  "7": {use: data-provenance}\n') + 2
    found = warning()
    assert f"263.yaml:{line}: warning: backdated: 263 $7 " in found and "2022" in found
    edit(path, "data-provenance}", "data-provenance, add_history: [{year: 2027, change: new}]}")
    schema, slips = lint("schema", as_of=2026)
    assert (slips, schema.formats["bibliographic"].by_tag["263"].subfield("7")) == ([], None)


def test_the_warnings_have_the_same_placeholders_in_both_languages(small_schema):
    class Seen(dict):
        def __missing__(self, key):
            return self.setdefault(key, key)

    for key, text in small_schema.messages.items():
        if key.startswith(("lint.", "commands.")):
            english, french = Seen(), Seen()
            text.en.format_map(english)
            assert text.fr.format_map(french) == packaged_message(key, "fr", **english)
            assert english == french, key


@pytest.mark.parametrize(
    ("overlay", "is_idle"),
    [
        ('rules: [{when: {position: {LDR/06: "Z"}}, require: ["020"]}]', True),
        ('rules: [{when: {position: {LDR/06: [a, "Z"]}}, require: ["020"]}]', False),
        ('rules: [{when: {position: {LDR/06: a}}, unless: {position: {LDR/06: a}}, require: "020"}]', True),
        ('rules: [{when: {field: "020"}, unless: {field: ["020", "041"]}, require: "045"}]', True),
        ('rules: [{when: {field: ["020", "041"]}, unless: {field: "020"}, require: "045"}]', False),
        ('fields: {"045": {rules: [{when: {indicator1: "2"}, unless: {indicator1: "2"}, require: a}]}}', True),
        ('fields: {"045": {rules: [{when: {subfield: {b: x}}, require: a}]}}', True),
        ('fields: {"045": {rules: [{when: {subfield: {b: d1990}}, require: a}]}}', False),
        ('rules: [{when: {field: {tag: "045", subfield: {b: x}}}, require: "020"}]', True),
        ('rules: [{when: {field: {tag: "045", indicator1: "2"}}, require: "020"}]', False),
        ('fields: {"045": {rules: [{unless: {indicator2: "#"}, require: a}]}}', True),
        ('fields: {"045": {indicator1: {restrict: ["#"]}, rules: [{when: {indicator1: "2"}, require: a}]}}', True),
        ('fields: {"045": {indicator1: {restrict: ["#"]}}}', False),
        ('fields: {"020": {subfields: {z: {forbidden: true}}, rules: [{when: {subfield: z}, require: a}]}}', True),
    ],
)  # fmt: skip
def test_a_rule_that_can_never_apply(project, overlay, is_idle):
    path = write(
        project / "house.yaml", f"profile: house\nformats:\n  bibliographic:\n    {overlay}\n"
    )
    found = [(slip.rule, slip.location.line) for slip in lint("schema", [path])[1]]
    assert found == [("idle-rule", 4)] * is_idle


def test_a_pattern_that_backtracks_never_hangs_validate(warning, run, project):
    profile = write(project / "house.yaml", (CASES / "backtrack.yaml").read_text(encoding="utf-8"))
    assert "house.yaml:11: warning: backtracking: the pattern ([A-Za-z]+ ?)+ " in warning(
        "--profile", profile
    )
    records = write(project / "one.mrk", (CASES / "backtrack.mrk").read_text(encoding="utf-8"))
    words = ["validate", records, "--schema", "schema", "--profile", profile]
    assert "[patternMismatch]" in run(*words)[1]
    edit(records, "reader.", "reader")
    assert "[patternMismatch]" not in run(*words)[1]

    edit(profile, '?)+"}', '?){1,200}"}\n        examples: ["949 ##$n' + "a" * 70 + '."]')
    assert "warning: endless-pattern: " in warning("--profile", profile)
    status, _, error = run(*words)
    assert (
        status,
        "house.yaml:11: endless-pattern: the pattern ([A-Za-z]+ ?){1,200}" in error,
    ) == (2, True)
