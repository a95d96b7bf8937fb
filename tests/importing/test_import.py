import json
from random import Random

import pytest

from marcsmith import load_schema
from marcsmith.validation.rules import load_rules
from tests.support.editing import contents, write

DIALECT = {
    "title": "UNIMARC abrégé",
    "language": "fr-CA",
    "fields": {
        "LDR": {"label": "Guide", "pattern": "^.{24}$"},
        "100": {
            "label": 'no: #1, "générales" \\ {x}\n\u2028\x7f\ufeff',
            "indicator1": None,
            "indicator2": {"label": "Chiffre", "pattern": "[0-9]"},
            "subfields": {
                "a": {"label": "Date", "required": True, "pattern": "^\\d{4}", "pica3": "!"},
                "b": {"codes": "http://example.org/Langues", "repeatable": True},
                "c": {"pattern": "(?=x)", "codes": "urn:elsewhere"},
                "d": {"deprecated": True, "created": "1990-01", "modified": "2001"},
                "é": {},
            },
            "rules": ["urn:rule"],
            "examples": ["100 #1$a2026", "100 #1$anot a date"],
        },
        "105": {
            "repeatable": True,
            "types": {
                "Carte": {
                    "positions": {"0": {"codes": {"a": "Carte"}}, "1-2": {"flags": {"x": "X"}}}
                },
                "Texte": {"positions": {"0": {"codes": {"t": "Texte"}}}},
            },
        },
        "106": {"types": {"Inconnu": {"pattern": "x"}}},
        "021A": {},
    },
    "codelists": {"http://example.org/Langues": {"codes": {"fre": "Français"}}},
}


@pytest.fixture
def bring(run, tmp_path):
    """Imports a JSON value, or bytes as they are."""

    def run_import(content, format="unimarc", out="out"):
        data = content if isinstance(content, bytes) else json.dumps(content).encode()
        (tmp_path / "in.json").write_bytes(data)
        return run("import", tmp_path / "in.json", "--format", format, "--out", tmp_path / out)

    return run_import


def test_a_dialect_becomes_a_schema_that_validates(bring, tmp_path):
    assert bring(DIALECT)[0] == 0
    rules = load_rules(tmp_path / "out")

    def found(text):
        return [each.rule for each in rules.validate_field("unimarc", text)]

    assert found("100 #1$a2026-01$bfre") == found("105 axx") == found("105 tzz") == []
    assert found("100 1x$a2026") == ["invalidIndicator"] * 2
    assert found("100 #1$a26") == ["patternMismatch"]
    assert found("100 #1$bfre") == ["missingSubfield"]
    assert found("100 #1$a2026$bxxx$dx") == ["undefinedCode", "deprecatedSubfield"]
    assert found("105 azz") == ["undefinedCode"]
    assert found("LDR short") == ["invalidLength"]


def test_labels_and_dates_are_kept(bring, tmp_path):
    bring(DIALECT)
    field = load_schema(tmp_path / "out").formats["unimarc"].by_tag["100"]
    assert (field.label.fr, field.label.written_in) == (DIALECT["fields"]["100"]["label"], "fr")
    history = [(each.year, each.change) for each in field.subfield("d").history]
    assert history == [(1990, "new"), (2001, "obsolete")]
    assert [each.text for each in field.examples] == ["100 #1$a2026"]


def test_what_is_left_out_is_listed(bring):
    heading, *lines, total = bring(DIALECT)[1].splitlines()
    assert heading == "Not carried over:"
    places = [line.rpartition(": ")[2] for line in lines]
    assert places == [
        "100 $a",
        "100 $c",
        "100 $c",
        "100 $é",
        "100",
        "106 type Inconnu",
        "021A",
        "100",
    ]
    assert total.endswith("7 files written, 8 things left out")


def test_a_control_character_is_taken_out_of_a_label(bring, tmp_path):
    assert 'a control character in "label": 100' in bring({"fields": {"100": {"label": "a\0b"}}})[1]
    assert load_schema(tmp_path / "out").formats["unimarc"].by_tag["100"].label.en == "ab"


def test_the_users_files_are_never_replaced(bring, tmp_path):
    write(tmp_path / "out/notes.txt", "mine")
    assert bring(DIALECT)[0] == 0
    before = contents(tmp_path / "out")
    status, _, error = bring({"fields": {"001": {}}})
    assert (status, "import replaces nothing" in error) == (2, True)
    assert contents(tmp_path / "out") == before
    assert bring({"fields": {"001": {}}}, format="second")[0] == 0
    assert before.items() < contents(tmp_path / "out").items()
    assert list(load_schema(tmp_path / "out").formats) == ["second", "unimarc"]


def test_nothing_is_written_where_the_result_would_not_lint(bring, small_copy):
    before = contents(small_copy)
    status, _, error = bring(DIALECT, out=small_copy)
    assert (status, "missing-language" in error) == (2, True)
    assert contents(small_copy) == before


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "windows-1252"])
def test_however_the_file_was_saved(bring, tmp_path, encoding):
    avram = {"fields": {"100": {"label": "Été"}}}
    bring(avram, out="plain")
    bring(json.dumps(avram, ensure_ascii=False, indent=1).replace("\n", "\r\n").encode(encoding))
    assert contents(tmp_path / "out") == contents(tmp_path / "plain") != {}


@pytest.mark.parametrize(
    ("content", "format", "cause"),
    [
        (b"", "x", "in.json: the file is empty"),
        (b'{\n"fields": }', "x", "in.json:2:11: this is not JSON"),
        (b"[" * 100_000, "x", "nests deeper"),
        ({"leader": "", "fields": []}, "x", "not an Avram schema"),
        ({"fields": {"021A": {}}}, "x", 'three letters or digits; the first is "021A"'),
        (DIALECT, "../x", "cannot be the name of a format"),
        (DIALECT, "common", "cannot be the name of a format"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_gets_a_clear_error(bring, tmp_path, content, format, cause):
    status, _, error = bring(content, format=format)
    assert (status, cause in error) == (2, True), error
    assert not (tmp_path / "out").exists()


def test_a_wrong_value_anywhere_is_listed_or_passed_over(bring):
    random = Random(7)
    oddities = [
        None,
        5,
        "",
        " ",
        "use",
        "\ud800",
        [],
        [5],
        {},
        {"": 5},
        {"9-1": {}},
        {"#": "#"},
        True,
    ]
    for attempt in range(8):
        damaged = json.loads(json.dumps(DIALECT))
        for _ in range(3):
            owners = [damaged["fields"], damaged["codelists"]]
            for owner in owners:
                owners += [each for each in owner.values() if isinstance(each, dict) and each]
            owner = random.choice(owners)
            owner[random.choice(list(owner))] = json.loads(json.dumps(random.choice(oddities)))
        status, _, error = bring(damaged, out=f"out{attempt}")
        assert status == 0, error
